import { byId, h } from './dom.js';

/** Fills the tab list, and gives the function that marks a tab as chosen. */
export function createTabs<Name extends string>(
  labels: Record<Name, string>,
  onChoose: (name: Name) => void,
) {
  const names = Object.keys(labels) as Name[];
  const tabs = names.map((name, index) => {
    const onkeydown = ({ key }: KeyboardEvent) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
      const next = step && tabs.at((index + step) % tabs.length);
      if (!next) return;
      next.focus();
      next.click();
    };
    const attributes = { type: 'button', role: 'tab', id: `tab-${name}`, 'aria-controls': 'tool' };
    return h('button', { ...attributes, onclick: () => onChoose(name), onkeydown }, labels[name]);
  });
  byId('tabs').replaceChildren(...tabs);

  return (chosen: Name) => {
    tabs.forEach((tab, index) => {
      tab.ariaSelected = `${names[index] === chosen}`;
      tab.tabIndex = names[index] === chosen ? 0 : -1;
    });
    byId('tool').setAttribute('aria-labelledby', `tab-${chosen}`);
  };
}
