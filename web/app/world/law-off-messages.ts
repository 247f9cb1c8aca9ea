import { catalog } from '../../i18n/language.ts';

export const lawOffMessages = catalog(
  {
    contact: (name: string) =>
      `“${name}” reaches for a neighbour’s memory, but the law Contact is off in this world.`,
    swimming: (name: string) =>
      `“${name}” tries to swim, but the law Swimming is off in this world.`,
    needsHosts: 'It will also need hosts: release the ancestor beside it.',
    turnOn: 'Turn it on',
  },
  {
    contact: (name) =>
      `「${name}」は隣のメモリに手を伸ばしていますが、このワールドでは法則「接触」がオフです。`,
    swimming: (name) =>
      `「${name}」は泳ごうとしていますが、このワールドでは法則「遊泳」がオフです。`,
    needsHosts: '宿主も必要なので、祖先も一緒に放してください。',
    turnOn: 'オンにする',
  },
);
