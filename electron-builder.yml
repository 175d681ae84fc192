appId: app.scriptorium.studio
productName: Scriptorium
directories:
  output: release
# Every library is bundled into these, so there is nothing to install or rebuild.
files:
  - dist/package.json
  - dist/electron.js
  - dist/preload.cjs
  - dist/renderer/**
  - dist/templates/**
asar: true
npmRebuild: false
publish: null
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  # Flipping a fuse breaks the signature without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true
win:
  target: [nsis, portable]
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
mac:
  target: dmg
  category: public.app-category.developer-tools
linux:
  target: AppImage
  category: Development
