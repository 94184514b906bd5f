# Physical data. A species that is not here earns nothing and counts as high pressure.
format: 1
constants:
  species:
    value:
      CFC-11: {boils_c: 23.7, liquid_kg_per_l: 1.488, fluid: R11}
      CFC-12: {boils_c: -29.8, liquid_kg_per_l: 1.329, fluid: R12}
      CFC-13: {boils_c: -81.4, liquid_kg_per_l: 0.920, fluid: R13}
      CFC-113: {boils_c: 47.6, liquid_kg_per_l: 1.575, fluid: R113}
      CFC-114: {boils_c: 3.6, liquid_kg_per_l: 1.470, fluid: R114}
      CFC-115: {boils_c: -39.2, liquid_kg_per_l: 1.310, fluid: R115}
      HCFC-21: {boils_c: 8.9, liquid_kg_per_l: 1.379, fluid: R21}
      HCFC-22: {boils_c: -40.8, liquid_kg_per_l: 1.210, fluid: R22}
      HCFC-123: {boils_c: 27.8, liquid_kg_per_l: 1.477, fluid: R123}
      HCFC-124: {boils_c: -12.0, liquid_kg_per_l: 1.372, fluid: R124}
      HCFC-141b: {boils_c: 32.0, liquid_kg_per_l: 1.243, fluid: R141b}
      HCFC-142b: {boils_c: -9.1, liquid_kg_per_l: 1.124, fluid: R142b}
      HFC-23: {boils_c: -82.0, liquid_kg_per_l: 0.816, fluid: R23}
      HFC-32: {boils_c: -51.7, liquid_kg_per_l: 0.981, fluid: R32}
      HFC-125: {boils_c: -48.1, liquid_kg_per_l: 1.218, fluid: R125}
      HFC-134a: {boils_c: -26.1, liquid_kg_per_l: 1.225, fluid: R134a}
      HFC-143a: {boils_c: -47.2, liquid_kg_per_l: 0.951, fluid: R143a}
      HFC-152a: {boils_c: -24.0, liquid_kg_per_l: 0.912, fluid: R152A}
      HFC-227ea: {boils_c: -16.3, liquid_kg_per_l: 1.408, fluid: R227EA}
      HFC-236fa: {boils_c: -1.5, liquid_kg_per_l: 1.377, fluid: R236FA}
      HFC-245fa: {boils_c: 15.0, liquid_kg_per_l: 1.352, fluid: R245fa}
      HFC-365mfc: {boils_c: 40.2, liquid_kg_per_l: 1.268, fluid: R365MFC}
      HFO-1234yf: {boils_c: -29.5, liquid_kg_per_l: 1.110, fluid: R1234yf}
      HFO-1234ze(E): {boils_c: -19.0, liquid_kg_per_l: 1.179, fluid: R1234ze(E)}
      HCFO-1233zd(E): {boils_c: 18.1, liquid_kg_per_l: 1.275, fluid: R1233zd(E)}
      PFC-116: {boils_c: -78.1, fluid: R116}
      PFC-218: {boils_c: -36.8, liquid_kg_per_l: 1.352, fluid: R218}
      R-40: {boils_c: -24.0, liquid_kg_per_l: 0.922, fluid: R40}
      HC-170: {boils_c: -88.6, liquid_kg_per_l: 0.339, fluid: Ethane}
      HC-290: {boils_c: -42.1, liquid_kg_per_l: 0.500, fluid: n-Propane}
      HC-600: {boils_c: -0.5, liquid_kg_per_l: 0.579, fluid: n-Butane}
      HC-600a: {boils_c: -11.7, liquid_kg_per_l: 0.557, fluid: IsoButane}
      HC-601: {boils_c: 36.1, liquid_kg_per_l: 0.626, fluid: n-Pentane}
      HC-601a: {boils_c: 27.8, liquid_kg_per_l: 0.620, fluid: Isopentane}
      HC-1270: {boils_c: -47.6, liquid_kg_per_l: 0.515, fluid: Propylene}
      R-717: {boils_c: -33.3, liquid_kg_per_l: 0.610, fluid: Ammonia}
    title:
      en: Boiling points at 101.325 kPa, and densities of the saturated liquid at 20 °C
      es: Puntos de ebullición a 101.325 kPa y densidades del líquido saturado a 20 °C
    source: {document: coolprop, section: {en: Pure fluids, es: Fluidos puros}}
  chemical_names:
    value:
      CFC-11: [trichlorofluoromethane, trichloromonofluoromethane, triclorofluorometano, tricloromonofluorometano]
      CFC-12: [dichlorodifluoromethane, diclorodifluorometano]
      CFC-113: [trichlorotrifluoroethane, triclorotrifluoroetano]
      CFC-114: [dichlorotetrafluoroethane, diclorotetrafluoroetano]
      HCFC-22: [chlorodifluoromethane, monochlorodifluoromethane, clorodifluorometano, monoclorodifluorometano]
      HFC-32: [difluoromethane, difluorometano]
      HFC-125: [pentafluoroethane, pentafluoroetano]
      HFC-134a: [tetrafluoroethane, tetrafluoroetano]
      HFC-143a: [trifluoroethane, trifluoroetano]
    title:
      en: Chemical names by which a certificate may give a species
      es: Nombres químicos con que un certificado puede indicar una especie
    source: {section: "6.1"}
  blends:
    value:
      R-401A: {HCFC-22: 0.53, HFC-152a: 0.13, HCFC-124: 0.34}
      R-401B: {HCFC-22: 0.61, HFC-152a: 0.11, HCFC-124: 0.28}
      R-401C: {HCFC-22: 0.33, HFC-152a: 0.15, HCFC-124: 0.52}
      R-402A: {HFC-125: 0.6, HC-290: 0.02, HCFC-22: 0.38}
      R-402B: {HFC-125: 0.38, HC-290: 0.02, HCFC-22: 0.6}
      R-403A: {HC-290: 0.05, HCFC-22: 0.75, PFC-218: 0.2}
      R-403B: {HC-290: 0.05, HCFC-22: 0.56, PFC-218: 0.39}
      R-404A: {HFC-125: 0.44, HFC-143a: 0.52, HFC-134a: 0.04}
      R-406A: {HCFC-22: 0.55, HC-600a: 0.04, HCFC-142b: 0.41}
      R-407A: {HFC-32: 0.2, HFC-125: 0.4, HFC-134a: 0.4}
      R-407B: {HFC-32: 0.1, HFC-125: 0.7, HFC-134a: 0.2}
      R-407C: {HFC-32: 0.23, HFC-125: 0.25, HFC-134a: 0.52}
      R-407D: {HFC-32: 0.15, HFC-125: 0.15, HFC-134a: 0.7}
      R-407E: {HFC-32: 0.25, HFC-125: 0.15, HFC-134a: 0.6}
      R-407F: {HFC-32: 0.3, HFC-125: 0.3, HFC-134a: 0.4}
      R-407G: {HFC-32: 0.025, HFC-125: 0.025, HFC-134a: 0.95}
      R-407H: {HFC-32: 0.325, HFC-125: 0.15, HFC-134a: 0.525}
      R-407I: {HFC-32: 0.195, HFC-125: 0.085, HFC-134a: 0.72}
      R-408A: {HFC-125: 0.07, HFC-143a: 0.46, HCFC-22: 0.47}
      R-409A: {HCFC-22: 0.6, HCFC-124: 0.25, HCFC-142b: 0.15}
      R-409B: {HCFC-22: 0.65, HCFC-124: 0.25, HCFC-142b: 0.1}
      R-410A: {HFC-32: 0.5, HFC-125: 0.5}
      R-410B: {HFC-32: 0.45, HFC-125: 0.55}
      R-411A: {HC-1270: 0.015, HCFC-22: 0.875, HFC-152a: 0.11}
      R-411B: {HC-1270: 0.03, HCFC-22: 0.94, HFC-152a: 0.03}
      R-412A: {HCFC-22: 0.7, PFC-218: 0.05, HCFC-142b: 0.25}
      R-413A: {PFC-218: 0.09, HFC-134a: 0.88, HC-600a: 0.03}
      R-414A: {HCFC-22: 0.51, HCFC-124: 0.285, HC-600a: 0.04, HCFC-142b: 0.165}
      R-414B: {HCFC-22: 0.5, HCFC-124: 0.39, HC-600a: 0.015, HCFC-142b: 0.095}
      R-415A: {HCFC-22: 0.82, HFC-152a: 0.18}
      R-415B: {HCFC-22: 0.25, HFC-152a: 0.75}
      R-416A: {HFC-134a: 0.59, HCFC-124: 0.395, HC-600: 0.015}
      R-417A: {HFC-125: 0.466, HFC-134a: 0.5, HC-600: 0.034}
      R-417B: {HFC-125: 0.79, HFC-134a: 0.183, HC-600: 0.027}
      R-417C: {HFC-125: 0.195, HFC-134a: 0.788, HC-600: 0.017}
      R-418A: {HC-290: 0.015, HCFC-22: 0.96, HFC-152a: 0.025}
      R-420A: {HFC-134a: 0.88, HCFC-142b: 0.12}
      R-421A: {HFC-125: 0.58, HFC-134a: 0.42}
      R-421B: {HFC-125: 0.85, HFC-134a: 0.15}
      R-422A: {HFC-125: 0.851, HFC-134a: 0.115, HC-600a: 0.034}
      R-422B: {HFC-125: 0.55, HFC-134a: 0.42, HC-600a: 0.03}
      R-422C: {HFC-125: 0.82, HFC-134a: 0.15, HC-600a: 0.03}
      R-422D: {HFC-125: 0.651, HFC-134a: 0.315, HC-600a: 0.034}
      R-422E: {HFC-125: 0.58, HFC-134a: 0.393, HC-600a: 0.027}
      R-423A: {HFC-134a: 0.525, HFC-227ea: 0.475}
      R-424A: {HFC-125: 0.505, HFC-134a: 0.47, HC-600a: 0.009, HC-600: 0.01, HC-601a: 0.006}
      R-425A: {HFC-32: 0.185, HFC-134a: 0.695, HFC-227ea: 0.12}
      R-426A: {HFC-125: 0.051, HFC-134a: 0.93, HC-600: 0.013, HC-601a: 0.006}
      R-427A: {HFC-32: 0.15, HFC-125: 0.25, HFC-143a: 0.1, HFC-134a: 0.5}
      R-427C: {HFC-32: 0.25, HFC-125: 0.25, HFC-143a: 0.1, HFC-134a: 0.4}
      R-428A: {HFC-125: 0.775, HFC-143a: 0.2, HC-290: 0.006, HC-600a: 0.019}
      R-434A: {HFC-125: 0.632, HFC-143a: 0.18, HFC-134a: 0.16, HC-600a: 0.028}
      R-437A: {HFC-125: 0.195, HFC-134a: 0.785, HC-600: 0.014, HC-601: 0.006}
      R-438A: {HFC-32: 0.085, HFC-125: 0.45, HFC-134a: 0.442, HC-600: 0.017, HC-601a: 0.006}
      R-439A: {HFC-32: 0.5, HFC-125: 0.47, HC-600a: 0.03}
      R-440A: {HC-290: 0.006, HFC-134a: 0.016, HFC-152a: 0.978}
      R-442A: {HFC-32: 0.31, HFC-125: 0.31, HFC-134a: 0.3, HFC-152a: 0.03, HFC-227ea: 0.05}
      R-444A: {HFC-32: 0.12, HFC-152a: 0.05, HFO-1234ze(E): 0.83}
      R-444B: {HFC-32: 0.415, HFC-152a: 0.1, HFO-1234ze(E): 0.485}
      R-446A: {HFC-32: 0.68, HFO-1234ze(E): 0.29, HC-600: 0.03}
      R-447A: {HFC-32: 0.68, HFC-125: 0.035, HFO-1234ze(E): 0.285}
      R-447B: {HFC-32: 0.68, HFC-125: 0.08, HFO-1234ze(E): 0.24}
      R-448A: {HFC-32: 0.26, HFC-125: 0.26, HFO-1234yf: 0.2, HFC-134a: 0.21, HFO-1234ze(E): 0.07}
      R-448B: {HFC-32: 0.21, HFC-125: 0.21, HFO-1234yf: 0.2, HFC-134a: 0.31, HFO-1234ze(E): 0.07}
      R-449A: {HFC-32: 0.243, HFC-125: 0.247, HFO-1234yf: 0.253, HFC-134a: 0.257}
      R-449B: {HFC-32: 0.252, HFC-125: 0.243, HFO-1234yf: 0.232, HFC-134a: 0.273}
      R-449C: {HFC-32: 0.2, HFC-125: 0.2, HFO-1234yf: 0.31, HFC-134a: 0.29}
      R-450A: {HFC-134a: 0.42, HFO-1234ze(E): 0.58}
      R-451A: {HFO-1234yf: 0.898, HFC-134a: 0.102}
      R-451B: {HFO-1234yf: 0.888, HFC-134a: 0.112}
      R-452A: {HFC-32: 0.11, HFC-125: 0.59, HFO-1234yf: 0.3}
      R-452B: {HFC-32: 0.67, HFC-125: 0.07, HFO-1234yf: 0.26}
      R-452C: {HFC-32: 0.125, HFC-125: 0.61, HFO-1234yf: 0.265}
      R-453A: {HFC-32: 0.2, HFC-125: 0.2, HFC-134a: 0.538, HFC-227ea: 0.05, HC-600: 0.006, HC-601a: 0.006}
      R-454A: {HFC-32: 0.35, HFO-1234yf: 0.65}
      R-454B: {HFC-32: 0.689, HFO-1234yf: 0.311}
      R-454C: {HFC-32: 0.215, HFO-1234yf: 0.785}
      R-456A: {HFC-32: 0.06, HFC-134a: 0.45, HFO-1234ze(E): 0.49}
      R-457A: {HFC-32: 0.18, HFO-1234yf: 0.7, HFC-152a: 0.12}
      R-457B: {HFC-32: 0.35, HFO-1234yf: 0.55, HFC-152a: 0.1}
      R-457C: {HFC-32: 0.075, HFO-1234yf: 0.78, HFC-152a: 0.145}
      R-458A: {HFC-32: 0.205, HFC-125: 0.04, HFC-134a: 0.614, HFC-227ea: 0.135, HFC-236fa: 0.006}
      R-459A: {HFC-32: 0.68, HFO-1234yf: 0.26, HFO-1234ze(E): 0.06}
      R-459B: {HFC-32: 0.21, HFO-1234yf: 0.69, HFO-1234ze(E): 0.1}
      R-460A: {HFC-32: 0.12, HFC-125: 0.52, HFC-134a: 0.14, HFO-1234ze(E): 0.22}
      R-460B: {HFC-32: 0.28, HFC-125: 0.25, HFC-134a: 0.2, HFO-1234ze(E): 0.27}
      R-460C: {HFC-32: 0.025, HFC-125: 0.025, HFC-134a: 0.46, HFO-1234ze(E): 0.49}
      R-461A: {HFC-125: 0.55, HFC-143a: 0.05, HFC-134a: 0.32, HFC-227ea: 0.05, HC-600a: 0.03}
      R-462A: {HFC-32: 0.09, HFC-125: 0.42, HFC-143a: 0.02, HFC-134a: 0.44, HC-600: 0.03}
      R-464A: {HFC-32: 0.27, HFC-125: 0.27, HFO-1234ze(E): 0.4, HFC-227ea: 0.06}
      R-465A: {HFC-32: 0.21, HC-290: 0.079, HFO-1234yf: 0.711}
      R-467A: {HFC-32: 0.22, HFC-125: 0.05, HFC-134a: 0.724, HC-600a: 0.006}
      R-475A: {HFO-1234yf: 0.45, HFC-134a: 0.43, HFO-1234ze(E): 0.12}
      R-500: {CFC-12: 0.738, HFC-152a: 0.262}
      R-501: {HCFC-22: 0.75, CFC-12: 0.25}
      R-502: {HCFC-22: 0.488, CFC-115: 0.512}
      R-504: {HFC-32: 0.482, CFC-115: 0.518}
      R-507A: {HFC-125: 0.5, HFC-143a: 0.5}
      R-509A: {HCFC-22: 0.44, PFC-218: 0.56}
      R-512A: {HFC-134a: 0.05, HFC-152a: 0.95}
      R-513A: {HFO-1234yf: 0.56, HFC-134a: 0.44}
    symbol: w
    title: {en: Mass fraction in the blend, es: Fracción en masa en la mezcla}
    source: {document: coolprop, section: {en: Predefined mixtures, es: Mezclas predefinidas}}
