# Family 12: pollution. Every row that applies is mobilised, not only the first.
tables:
  IGA.automatic:
    source: tactics
    section: "12, IGA"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            logistics, control-traffic-roads, set-diversions]
      - then: {service: civil, tasks: [logistics, technical-assistance]}
      - then: {service: environment, tasks: [assessment, inspection, technical-assistance, logistics]}
      - when: {condition: [population]}
        then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - when: {condition: [population]}
        then: {service: health, tasks: [assessment, technical-assistance]}
      - when: {condition: [source-known]}
        then: {service: firms-involved, tasks: [neutralise, technical-assistance, logistics]}
      - when: {condition: [source-known]}
        then: {service: industry, tasks: [assessment, technical-assistance, logistics, information]}
      - when: {condition: [population, oversized]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  IGA.deferred:
    source: tactics
    section: "12, IGA"
    rows:
      - when: {condition: [land-routes]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: speis, tasks: [decontaminate-victims-responders, logistics, technical-assistance]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
  IGR.automatic:
    source: tactics
    section: "12, IGR"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics]
      - then: {service: ura, tasks: [own-duties]}
      - when: {condition: [wildlife, dead-animals]}
        then: {service: forestry, tasks: [own-duties]}
      - when: {condition: [drinking, reservoirs, bathing-debris]}
        then: {service: health, tasks: [own-duties], doubts: [shared-tasks]}
      - when: {condition: [population-maybe, drums]}
        then: {service: civil, tasks: [logistics, technical-assistance]}
      - when: {condition: [in-reservoir]}
        then: {service: reservoir-owner, tasks: [assessment, effect-treatment-plants, intervene]}
      - when: {condition: [sewers, drinking]}
        then: {service: water-boards, tasks: [own-duties]}
      - when: {condition: [source-maybe]}
        then: {service: firm-owner, tasks: [information, intervene]}
      - when: {condition: [source-maybe]}
        then: {service: environment, tasks: [own-duties]}
      - when: {condition: [drinking, reservoirs, toxic, oversized]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  IGR.deferred:
    source: tactics
    section: "12, IGR"
    rows:
      - then: {service: speis, tasks: [decontaminate-victims-responders, logistics, technical-assistance]}
      - then: {service: specialists, tasks: [technical-assistance, logistics]}
      - when: {condition: [reservoirs, beaches, season]}
        then: {service: lifeguards, tasks: [information]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
  IGM.automatic:
    source: tactics
    section: "12, IGM"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - when: {condition: [beaches, dead-animals, drums]}
        then: {service: civil, tasks: [logistics, technical-assistance]}
      - when: {condition: [sea-polluted, floating, bilbao-port, pasajes-port]}
        then: {service: maritime, tasks: [own-duties]}
      - then: {service: environment, tasks: [own-duties]}
      - when: {condition: [beaches, dead-animals]}
        then: {service: health, tasks: [own-duties]}
      - when: {condition: [beach-debris]}
        then: {service: beach-cleaning, tasks: [own-duties]}
      - when: {condition: [season, reservoirs, beaches]}
        then: {service: lifeguards, tasks: [information, act]}
      - when: {condition: [in-big-port]}
        then: {service: big-ports, tasks: [own-duties]}
      - when: {condition: [in-basque-port]}
        then: {service: basque-ports, tasks: [own-duties]}
      - when: {condition: [marine-life]}
        then: {service: fisheries, tasks: [own-duties]}
      - when: {condition: [population, beaches, toxic, oversized]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  IGM.deferred:
    source: tactics
    section: "12, IGM"
    rows:
      - then: {service: air, tasks: [assessment]}
      - then: {service: aquatic, tasks: [logistics, technical-assistance]}
      - then: {service: fisheries, tasks: [logistics, technical-assistance], doubts: [shared-tasks]}
      - then: {service: red-cross, tasks: [logistics, technical-assistance], doubts: [shared-tasks]}
      - then: {service: speis, tasks: [decontaminate-victims-responders, logistics, technical-assistance]}
      - then: {service: specialists, tasks: [logistics, technical-assistance]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
  IGT.automatic:
    source: tactics
    section: "12, IGT"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - then: {service: civil, tasks: [logistics, technical-assistance]}
      - when: {condition: [food-or-towns]}
        then: {service: health, tasks: [information, assessment, protective-measures]}
      - when: {condition: [rubble, animal-collection, industrial-waste]}
        then: {service: town-province, tasks: [information, assess-carry-out]}
      - then: {service: environment, tasks: [own-duties]}
      - when: {condition: [industrial-waste, public-health, oversized]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  IGT.deferred:
    source: tactics
    section: "12, IGT"
    rows:
      - then: {service: speis, tasks: [decontaminate-victims-responders, logistics, technical-assistance]}
      - then: {service: specialists, tasks: [logistics, technical-assistance]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
