<script setup lang="ts">
import { useMachine } from '@treestate/vue';
import { accountOptions } from '../../options.js';
import { Account } from './context.js';
import ExpiredPage from './ExpiredPage.vue';
import LoginPage from './LoginPage.vue';
import ProfilePage from './ProfilePage.vue';
import SecurityPage from './SecurityPage.vue';
import SignedInPage from './SignedInPage.vue';

// `matches` narrows the snapshot: a state's data can be read only where it is known to exist.
const { snapshot } = useMachine(Account.provide(accountOptions));
</script>

<template>
  <LoginPage v-if="snapshot.matches('login')" :form="snapshot.data.login" />
  <SignedInPage v-else-if="snapshot.matches('signedIn')" :user="snapshot.data.signedIn" />
  <ExpiredPage v-else-if="!snapshot.matches('registration')" />
  <SecurityPage
    v-else-if="snapshot.matches('security')"
    :form="snapshot.data.registration"
    :password="snapshot.data.security.password"
  />
  <ProfilePage v-else :form="snapshot.data.registration" />
</template>
