// Imported first, as on an old Node any other module may fail as it loads. act runs actions on the image's own Node.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 12)) {
  console.error(`upbuild: Node 20.12 or later is needed, and this is Node ${process.versions.node}`);
  process.exit(1);
}

export {};
