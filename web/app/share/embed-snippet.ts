function escapeAttribute(text: string): string {
  return text.replace(/[&<>"'\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function embedSnippet(link: string, title: string): string {
  const attributes = `src="${escapeAttribute(link)}" title="${escapeAttribute(title)}"`;
  return `<iframe ${attributes} width="100%" height="560" style="border:0" loading="lazy"></iframe>`;
}
