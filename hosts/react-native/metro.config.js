const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');

module.exports = mergeConfig(getDefaultConfig(__dirname), {
  resolver: {
    resolveRequest: (context, name, platform) =>
      name.startsWith('elkjs/')
        ? { type: 'empty' }
        : context.resolveRequest(context, name, platform),
  },
});
