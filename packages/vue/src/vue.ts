// All that the package uses of Vue. A bundler that leaves Vue out then writes one import, not one for each file.
export {
  computed,
  effect,
  effectScope,
  getCurrentInstance,
  hasInjectionContext,
  inject,
  onBeforeMount,
  onScopeDispose,
  provide,
  shallowReactive,
  shallowRef,
  ssrContextKey,
  toValue,
  toRaw,
  watchPostEffect,
  watchSyncEffect,
} from 'vue';
export type {
  ComputedRef,
  InjectionKey,
  MaybeRefOrGetter,
  Ref,
  ShallowRef,
  WritableComputedRef,
} from 'vue';
