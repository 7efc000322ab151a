// Each code, and then its name without spaces. Autofill often gives the name.
const NAMES =
  'ALabama AKAlaska AZArizona ARkansas CAlifornia COlorado CTConnecticut DElaware FLorida GAGeorgia HIHawaii IDaho ILlinois INdiana IAIowa KSKansas KYKentucky LALouisiana MEMaine MDMaryland MAssachusetts MIchigan MNMinnesota MSMississippi MOMissouri MTMontana NEbraska NVNevada NHNewhampshire NJNewjersey NMNewmexico NYNewyork NCNorthcarolina NDNorthdakota OHio OKlahoma ORegon PAPennsylvania RIRhodeisland SCSouthcarolina SDSouthdakota TNTennessee TXTexas UTah VTVermont VAVirginia WAshington WVWestvirginia WIsconsin WYoming DCDistrictofcolumbia DCWashingtondc ASAmericansamoa GUam MPNorthernmarianaislands PRPuertorico VIrginislands VIUsvirginislands';

/** The code of a state whose name is given in capitals, without spaces. */
export const codeOfState = (name: string): string | undefined =>
  NAMES.split(' ')
    // A name that starts with its code is written once.
    .find((entry) => entry.replace(/^..(?=[A-Z])/, '').toUpperCase() === name)
    ?.slice(0, 2);
