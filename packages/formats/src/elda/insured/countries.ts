// ELDA names a nationality by ISO alpha-3 and a residence by the vehicle code.

const CODES = `
  AD AND AND, AE ARE UAE, AF AFG AFG, AL ALB AL, AM ARM AM, AR ARG RA, AT AUT A, AU AUS AUS,
  AZ AZE AZ, BA BIH BIH, BD BGD BD, BE BEL B, BG BGR BG, BO BOL BOL, BR BRA BR, BY BLR BY,
  CA CAN CDN, CD COD CGO, CH CHE CH, CL CHL RCH, CM CMR CAM, CN CHN CHN, CO COL CO, CU CUB C,
  CY CYP CY, CZ CZE CZ, DE DEU D, DK DNK DK, DO DOM DOM, DZ DZA DZ, EC ECU EC, EE EST EST,
  EG EGY ET, ER ERI ER, ES ESP E, ET ETH ETH, FI FIN FIN, FR FRA F, GB GBR GB, GE GEO GE,
  GH GHA GH, GM GMB WAG, GR GRC GR, HR HRV HR, HU HUN H, ID IDN RI, IE IRL IRL, IL ISR IL,
  IN IND IND, IQ IRQ IRQ, IR IRN IR, IS ISL IS, IT ITA I, JO JOR HKJ, JP JPN J, KE KEN EAK,
  KG KGZ KG, KR KOR ROK, KZ KAZ KZ, LB LBN RL, LI LIE FL, LK LKA CL, LT LTU LT, LU LUX L,
  LV LVA LV, LY LBY LAR, MA MAR MA, MC MCO MC, MD MDA MD, ME MNE MNE, MK MKD NMK, MN MNG MGL,
  MT MLT M, MX MEX MEX, MY MYS MAL, NG NGA WAN, NL NLD NL, NO NOR N, NP NPL NEP, NZ NZL NZ,
  PE PER PE, PH PHL RP, PK PAK PK, PL POL PL, PT PRT P, RO ROU RO, RS SRB SRB, RU RUS RUS,
  SA SAU KSA, SD SDN SUD, SE SWE S, SG SGP SGP, SI SVN SLO, SK SVK SK, SM SMR RSM, SN SEN SN,
  SO SOM SO, SY SYR SYR, TH THA T, TJ TJK TJ, TN TUN TN, TR TUR TR, TW TWN RC, UA UKR UA,
  UG UGA EAU, US USA USA, UZ UZB UZ, VE VEN YV, VN VNM VN, XK XKX RKS, YE YEM YAR, ZA ZAF ZA`;

const BY_ALPHA_2 = new Map(
  CODES.split(',').map((entry) => {
    const [alpha2, alpha3, vehicle] = entry.trim().split(' ');
    return [alpha2, { alpha3, vehicle }];
  }),
);

export function nationalityCode(country: string | null): string | undefined {
  return BY_ALPHA_2.get(country ?? '')?.alpha3;
}

export function vehicleCode(country: string): string | undefined {
  return BY_ALPHA_2.get(country)?.vehicle;
}
