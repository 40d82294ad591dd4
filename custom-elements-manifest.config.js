const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The analyzer cannot see into components/shared/attributes.ts, and would list private members. */
const publicSurface = {
  name: 'public-surface',
  moduleLinkPhase({ moduleDoc }) {
    for (const declaration of moduleDoc.declarations) {
      for (const attribute of declaration.attributes ?? []) attribute.name = kebab(attribute.name);
      for (const member of declaration.members ?? []) {
        if (member.attribute) Object.assign(member, { attribute: kebab(member.attribute), reflects: true });
      }
    }
  },
  packageLinkPhase({ customElementsManifest: manifest }) {
    manifest.modules = manifest.modules.flatMap(({ declarations }) =>
      declarations
        .filter(({ tagName }) => tagName)
        .map((element) => {
          const path = `dist/modules/${element.tagName.replace('vm-', '')}.js`;
          const declaration = { name: element.name, module: path };
          const members = element.members.filter((member) => !member.privacy || member.privacy === 'public');
          const events = element.events.filter(({ name }) => name.startsWith('vm-'));
          return {
            kind: 'javascript-module',
            path,
            declarations: [{ ...element, members: members.filter((member) => !member.static), events }],
            exports: [
              { kind: 'js', name: element.name, declaration },
              { kind: 'custom-element-definition', name: element.tagName, declaration },
            ],
          };
        }),
    );
  },
};

export default {
  globs: ['components/**/*.ts'],
  litelement: true,
  packagejson: false,
  plugins: [publicSurface],
};
