// The script of every page. It runs in the head, so that the theme and language are right at first paint.
import { setUpCitation } from './citation.ts';
import { setUpLanguage, wantsOtherLanguage } from './language.ts';
import { setUpLayout } from './layout.ts';
import { setUpRequests } from './requests.ts';
import { applyTheme, setUpTheme } from './theme.ts';
import { setUpTree } from './tree.ts';

const { classList } = document.documentElement;
classList.add('scripted');
classList.toggle('translating', wantsOtherLanguage());
applyTheme();

// This comes before deferred scripts run, which DOMContentLoaded does not.
document.addEventListener(
  'readystatechange',
  () => {
    setUpLanguage();
    classList.remove('translating');
    setUpTheme();
    setUpLayout();
    setUpCitation();
    setUpRequests();
    setUpTree();
  },
  { once: true },
);
