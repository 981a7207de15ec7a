# Family 18: traffic accidents. Every row that applies is mobilised, not only the first.
tables:
  TG1.automatic:
    source: tactics
    section: "18, TG1"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions, define-safety-zone, set-up-safety-zone]
      - when: {condition: [driver-able]}
        then: {service: driver, tasks: [arrange-travel-assistance-clear, set-up-road-safety]}
      - when: {condition: [tow-for-driver]}
        then: {service: insurers, tasks: [own-duties, give-112-acceptance-expected]}
      - when: {condition: [tow-for-driver]}
        then: {service: private-roadside, tasks: [own-duties, give-112-acceptance-expected]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - when: {condition: [railway]}
        then: {service: rail, tasks: [logistics, technical-assistance, clear-track, accident-information]}
      - when: {condition: [serious-damage, fuel-spill, unstable, fire]}
        then:
          service: speis
          tasks: [lead-firefighting, make-scene-safe, provide-technical-equipment, logistics, technical-assistance]
      - when: {condition: [public-road]}
        then: {service: works, tasks: [clear-public-road, warning-signs, logistics, technical-assistance]}
      - when: {condition: [waste]}
        then: {service: environment, tasks: [manage-waste]}
      - when: {condition: [private-road]}
        then:
          service: motorways
          tasks: [clear-private-road, warning-signs, preventive-information, technical-assistance, logistics]
      - when: {condition: [oversized]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  TG1.deferred:
    source: tactics
    section: "18, TG1"
    rows:
      - when: {condition: [food-load]}
        then: {service: health, tasks: [own-duties]}
      - when: {condition: [drinking-maybe]}
        then: {service: water-boards, tasks: [own-duties]}
      - when: {condition: [fish-maybe]}
        then: {service: forestry, tasks: [own-duties]}
      - when: {condition: [main-roads]}
        then: {service: air, tasks: [carry-teams-equipment, logistics, assess-report]}
      - when: {condition: [many-affected]}
        then: {service: welfare, tasks: [shelter, logistics]}
      - when: {condition: [many-affected]}
        then: {service: civil, tasks: [logistics, technical-assistance, shelter]}
      - when: {condition: [many-affected]}
        then: {service: red-cross-dya, tasks: [logistics, psychological-support, shelter]}
      - when: {condition: [many-affected]}
        then: {service: brigade, tasks: [logistics, technical-assistance]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
  TG2.automatic:
    source: tactics
    section: "18, TG2"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions, define-road-safety-zone,
            set-up-working-safety]
      - when: {condition: [in-town, town-access]}
        then: {service: civil, tasks: [logistics, technical-assistance]}
      - then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - when: {condition: [occupants, occupants-unknown]}
        then:
          service: speis
          tasks: [control-working-zone, locate-casualties, lead-rescue-casualties, lead-firefighting, make-scene-safe,
            logistics, technical-assistance]
      - when: {condition: [railway]}
        then: {service: rail, tasks: [logistics, technical-assistance, clear-track, accident-information]}
      - when: {condition: [public-road]}
        then: {service: works, tasks: [clear-public-road, warning-signs]}
      - when: {condition: [private-road]}
        then: {service: motorways-a15, tasks: [clear-private-road, warning-signs, preventive-information]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - when: {condition: [routes]}
        then: {service: press, tasks: [own-duties]}
      - when: {condition: [driver-able]}
        then: {service: driver, tasks: [arrange-travel-assistance-clear, set-up-road-safety]}
      - when: {condition: [tow-asked]}
        then: {service: insurers, tasks: [own-duties, give-112-acceptance-expected]}
      - when: {condition: [tow-asked]}
        then: {service: private-roadside, tasks: [own-duties, give-112-acceptance-expected]}
      - when: {condition: [waste]}
        then: {service: environment, tasks: [manage-waste]}
      - when: {condition: [main-roads-severe]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  TG2.deferred:
    source: tactics
    section: "18, TG2"
    rows:
      - when: {condition: [occupants-missing, serious-damage, fuel-spill, unstable, fire]}
        then:
          service: speis
          tasks: [lead-firefighting, make-scene-safe, provide-technical-equipment, logistics, technical-assistance]
      - when: {condition: [public-health-maybe, food-load]}
        then: {service: health, tasks: [own-duties]}
      - when: {condition: [drinking-maybe]}
        then: {service: water-boards, tasks: [own-duties]}
      - when: {condition: [fish-maybe]}
        then: {service: forestry, tasks: [own-duties]}
      - then:
          service: air
          tasks: [carry-teams-equipment, locate-rescue-casualties, evacuate-casualties, logistics, assess-report]
      - then:
          service: mountain-aquatic
          tasks: [locate-casualties, rescue-save-casualties, logistics, technical-assistance]
      - then: {service: red-cross-dya, tasks: [logistics, psychological-support]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
