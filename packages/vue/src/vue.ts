// All that the package uses of Vue. A bundler that leaves Vue out then writes one import, not eight.
export {
  computed,
  effect,
  effectScope,
  getCurrentInstance,
  hasInjectionContext,
  inject,
  isProxy,
  markRaw,
  onMounted,
  onScopeDispose,
  provide,
  shallowRef,
  ssrContextKey,
  stop,
  toValue,
  watch,
} from 'vue';
export type {
  ComputedRef,
  InjectionKey,
  MaybeRefOrGetter,
  ShallowRef,
  WritableComputedRef,
} from 'vue';
