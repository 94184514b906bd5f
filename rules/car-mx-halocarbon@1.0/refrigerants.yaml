# Physical data. A species that is not here earns nothing and counts as high pressure.
format: 1
constants:
  species:
    value:
      CFC-11: {boils_c: 23.7, fluid: R11}
      CFC-12: {boils_c: -29.8, fluid: R12}
      CFC-13: {boils_c: -81.4, fluid: R13}
      CFC-113: {boils_c: 47.6, fluid: R113}
      CFC-114: {boils_c: 3.6, fluid: R114}
      CFC-115: {boils_c: -39.2, fluid: R115}
      HCFC-21: {boils_c: 8.9, fluid: R21}
      HCFC-22: {boils_c: -40.8, fluid: R22}
      HCFC-123: {boils_c: 27.8, fluid: R123}
      HCFC-124: {boils_c: -12.0, fluid: R124}
      HCFC-141b: {boils_c: 32.0, fluid: R141b}
      HCFC-142b: {boils_c: -9.1, fluid: R142b}
      HFC-23: {boils_c: -82.0, fluid: R23}
      HFC-32: {boils_c: -51.7, fluid: R32}
      HFC-125: {boils_c: -48.1, fluid: R125}
      HFC-134a: {boils_c: -26.1, fluid: R134a}
      HFC-143a: {boils_c: -47.2, fluid: R143a}
      HFC-152a: {boils_c: -24.0, fluid: R152A}
      HFC-227ea: {boils_c: -16.3, fluid: R227EA}
      HFC-236fa: {boils_c: -1.5, fluid: R236FA}
      HFC-245fa: {boils_c: 15.0, fluid: R245fa}
      HFC-365mfc: {boils_c: 40.2, fluid: R365MFC}
      HFO-1234yf: {boils_c: -29.5, fluid: R1234yf}
      HFO-1234ze(E): {boils_c: -19.0, fluid: R1234ze(E)}
      HCFO-1233zd(E): {boils_c: 18.1, fluid: R1233zd(E)}
      PFC-116: {boils_c: -78.1, fluid: R116}
      PFC-218: {boils_c: -36.8, fluid: R218}
      R-40: {boils_c: -24.0, fluid: R40}
      HC-170: {boils_c: -88.6, fluid: Ethane}
      HC-290: {boils_c: -42.1, fluid: n-Propane}
      HC-600: {boils_c: -0.5, fluid: n-Butane}
      HC-600a: {boils_c: -11.7, fluid: IsoButane}
      HC-601: {boils_c: 36.1, fluid: n-Pentane}
      HC-601a: {boils_c: 27.8, fluid: Isopentane}
      HC-1270: {boils_c: -47.6, fluid: Propylene}
      R-717: {boils_c: -33.3, fluid: Ammonia}
    title: {en: Boiling points at 101.325 kPa, es: Puntos de ebullición a 101.325 kPa}
    source: {document: coolprop, section: {en: Pure fluids, es: Fluidos puros}}
  blends:
    value:
      R-404A: {HFC-125: 0.44, HFC-143a: 0.52, HFC-134a: 0.04}
      R-407A: {HFC-32: 0.20, HFC-125: 0.40, HFC-134a: 0.40}
      R-407C: {HFC-32: 0.23, HFC-125: 0.25, HFC-134a: 0.52}
      R-407F: {HFC-32: 0.30, HFC-125: 0.30, HFC-134a: 0.40}
      R-410A: {HFC-32: 0.50, HFC-125: 0.50}
      R-417A: {HFC-125: 0.466, HFC-134a: 0.50, HC-600: 0.034}
      R-422D: {HFC-125: 0.651, HFC-134a: 0.315, HC-600a: 0.034}
      R-448A: {HFC-32: 0.26, HFC-125: 0.26, HFO-1234yf: 0.20, HFC-134a: 0.21, HFO-1234ze(E): 0.07}
      R-449A: {HFC-32: 0.243, HFC-125: 0.247, HFO-1234yf: 0.253, HFC-134a: 0.257}
      R-500: {CFC-12: 0.738, HFC-152a: 0.262}
      R-502: {HCFC-22: 0.488, CFC-115: 0.512}
      R-507A: {HFC-125: 0.50, HFC-143a: 0.50}
    symbol: w
    title: {en: Mass fraction in the blend, es: Fracción en masa en la mezcla}
    source: {document: coolprop, section: {en: Predefined mixtures, es: Mezclas predefinidas}}
