// The page's own words. The Romanian ones are model-translated.

const ROMANIAN = {
  'Open…': 'Deschide…',
  'Check an answer…': 'Verifică un răspuns…',
  'Copy link': 'Copiază linkul',
  'My files': 'Fișierele mele',
  'Cancel': 'Renunță',
  'Close': 'Închide',
  'Send': 'Trimite',
  'Done': 'Gata',
  'Save': 'Salvează',
  'Remove': 'Șterge',
  'Replace': 'Înlocuiește',
  'For ^N and the like, hold Alt.': 'Pentru ^N și celelalte, ține apăsat Alt.',
  'Working…': 'Se lucrează…',
  'Your answer': 'Răspunsul tău',
  'Open it as a grammar': 'Deschide-l ca gramatică',
  'Check it as an answer': 'Verifică-l ca răspuns',
  'Save progress': 'Salvează progresul',
  'Load progress…': 'Încarcă progresul…',
  'Open an exercise first.': 'Deschide mai întâi un exercițiu.',
  'The link is copied.': 'Linkul a fost copiat.',
  'Copy this link': 'Copiază acest link',
  'lrtutor could not go on': 'lrtutor nu a putut continua',
  'Progress files in this browser: {}': 'Fișiere de progres în acest browser: {}',
  'This browser has other progress in {}.': 'Acest browser are alt progres în {}.',
  'Remove {} from this browser?': 'Ștergi {} din acest browser?',
  '{} is past the limit of 8 MiB.': '{} depășește limita de 8 MiB.',
  'This browser keeps nothing now. Save your work under "My files".':
      'Acest browser nu mai păstrează nimic. Salvează-ți munca din „Fișierele mele”.',
  'This browser is too old for lrtutor. Use one from 2023 or later.':
      'Acest browser este prea vechi pentru lrtutor. Folosește unul din 2023 sau mai nou.',
  'The keys of lrtutor. ? lists them, Alt stands for Ctrl, and F6 goes to the buttons.':
      'Tastele lrtutor. ? le arată, Alt ține loc de Ctrl, iar F6 duce la butoane.',
};

function chosenLanguage() {
  return storedSetting('language') || (/^ro\b/.test(navigator.language) ? 'ro' : 'en');
}

function say(english, filling) {
  const words = chosenLanguage() === 'ro' && ROMANIAN[english] || english;
  return words.replace('{}', () => filling);
}
