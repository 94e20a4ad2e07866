export const siteRoot = (): URL => new URL(document.documentElement.dataset['root'] ?? './', location.href);
