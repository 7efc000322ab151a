/** Between them they have each kind of separator, digit, date order and calendar. */
export const LOCALES = (
  'en-US en-GB en-IN en-ZA en-CA de-DE de-AT de-CH fr-FR fr-CH fr-CA es-ES es-MX pt-BR pt-PT it nl ' +
  'pl cs hu ro bg ru uk el tr sv nb da fi is lt ca he ar-EG ar-SA ar-MA fa-IR ur hi bn mr ne my ' +
  'th-TH vi id ja ko zh-CN zh-TW sw'
).split(' ');
