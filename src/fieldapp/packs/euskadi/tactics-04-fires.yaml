# Family 4: fires. Every row that applies is mobilised, not only the first.
tables:
  SG1.automatic:
    source: tactics
    section: "4, SG1"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - then:
          service: speis
          tasks: [set-working-safety-zones, lead-firefighting, lead-rescue-casualties, logistics, investigate-fire]
      - then: {service: civil, tasks: [logistics, technical-assistance]}
      - then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - when: {condition: [supply-lines]}
        then: {service: utilities, tasks: [control-supply, logistics]}
      - when: {condition: [mass-evacuation, urban-spread, speis-asks]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  SG1.deferred:
    source: tactics
    section: "4, SG1"
    rows:
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - when: {condition: [oversized]}
        then: {service: brigade, tasks: [provide-special-equipment, logistics]}
      - when: {condition: [oversized]}
        then: {service: air, tasks: [carry-teams-equipment, evacuate-casualties, logistics, assess-report]}
      - when: {condition: [railway]}
        then: {service: rail, tasks: [own-duties]}
      - when: {condition: [motorway]}
        then: {service: motorways, tasks: [own-duties], doubts: [shared-tasks]}
      - then: {service: red-cross-dya, tasks: [logistics, technical-assistance, psychological-support, shelter]}
      - when: {condition: [evacuation]}
        then: {service: welfare, tasks: [shelter, logistics]}
      - when: {condition: [food-or-towns]}
        then: {service: health, tasks: [own-duties]}
      - when: {condition: [environment]}
        then: {service: environment, tasks: [own-duties]}
      - when: {condition: [spill-to-river]}
        then: {service: ura, tasks: [own-duties]}
      - then: {service: civil, tasks: [shelter, logistics, technical-assistance]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
  SG2.automatic:
    source: tactics
    section: "4, SG2"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: forestry
          tasks: [direct-forest-firefighting, define-access-routes, set-safety-zone, logistics, technical-assistance]
      - then:
          service: ertzaintza
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - when: {condition: [casualties]}
        then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - then: {service: local-police, tasks: [logistics, technical-assistance]}
      - then: {service: civil, tasks: [logistics, technical-assistance], doubts: [shared-tasks]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: speis, tasks: [put-out-fires, lead-rescue-casualties, logistics, technical-assistance]}
      - when: {condition: [forest-plan-1, aircraft-asked]}
        then: {service: intervention, tasks: [support-coordinate, represent-director-command-post]}
  SG2.deferred:
    source: tactics
    section: "4, SG2"
    rows:
      - when: {condition: [forestry-asks]}
        then: {service: air, tasks: [logistics, assessment, carry-teams-equipment]}
      - when: {condition: [oversized]}
        then: {service: works, tasks: [provide-special-machinery]}
      - when: {condition: [railway]}
        then: {service: rail, tasks: [prevention, information]}
      - when: {condition: [motorway]}
        then: {service: motorways, tasks: [prevention, information], doubts: [shared-tasks]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - when: {condition: [supply-lines]}
        then: {service: utilities-oil, tasks: [control-supply, logistics, information]}
      - then: {service: red-cross-dya, tasks: [logistics, technical-assistance, psychological-support]}
      - then: {service: brigade, tasks: [logistics, technical-assistance, provide-special-equipment]}
      - when: {condition: [fire-director-asks]}
        then: {service: state-aircraft, tasks: [firefighting]}
      - when: {condition: [evacuation]}
        then: {service: welfare, tasks: [shelter, logistics]}
      - when: {condition: [aircraft-loading]}
        then: {service: scooping, tasks: [control-water-loading, regulate-shipping]}
      - when: {condition: [food-or-towns]}
        then: {service: health, tasks: [own-duties]}
      - when: {condition: [environment]}
        then: {service: environment, tasks: [own-duties]}
      - then: {service: civil, tasks: [logistics, technical-assistance, shelter]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
      - when: {condition: [forest-plan]}
        then: {service: crisis, tasks: [crisis-committee-duties]}
  SG3.automatic:
    source: tactics
    section: "4, SG3"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: speis
          tasks: [set-working-safety-zones, lead-making-scene-safe, lead-firefighting, lead-rescue-casualties,
            decontaminate-victims-responders, logistics, technical-assistance, investigate-fire]
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - then: {service: civil, tasks: [logistics, technical-assistance]}
      - when: {condition: [supply-lines]}
        then: {service: utilities, tasks: [control-supply, logistics, information]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: affected-firm, tasks: [site-emergency-plan, logistics, technical-assistance]}
      - when: {condition: [neighbours-evacuated, population-maybe, spread, speis-asks]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  SG3.deferred:
    source: tactics
    section: "4, SG3"
    rows:
      - then: {service: civil, tasks: [shelter, logistics, technical-assistance]}
      - when: {condition: [rail-traffic]}
        then: {service: rail, tasks: [own-duties]}
      - when: {condition: [motorway-traffic]}
        then: {service: motorways, tasks: [own-duties], doubts: [shared-tasks]}
      - when: {condition: [pollution]}
        then: {service: environment, tasks: [own-duties]}
      - when: {condition: [food-or-towns]}
        then: {service: health, tasks: [own-duties]}
      - when: {condition: [river-maybe]}
        then: {service: ura, tasks: [own-duties]}
      - when: {condition: [sea-maybe]}
        then: {service: maritime, tasks: [own-duties]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: industry, tasks: [own-duties]}
      - when: {condition: [fish]}
        then: {service: forestry, tasks: [own-duties]}
      - then: {service: red-cross-dya, tasks: [logistics, technical-assistance, psychological-support, shelter]}
      - when: {condition: [means-needed]}
        then: {service: specialists, tasks: [recovery, arrange-heavy-machinery]}
      - then: {service: air, tasks: [carry-teams-equipment, evacuate-casualties, logistics, assess-report]}
      - then: {service: brigade, tasks: [technical-assistance, provide-special-equipment, logistics]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
  SG10.automatic:
    source: tactics
    section: "4, SG10"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            logistics, control-traffic-roads, set-diversions]
      - then:
          service: speis
          tasks: [set-working-safety-zones, lead-firefighting, lead-rescue-casualties, logistics,
            technical-assistance, investigate-fire]
      - when: {condition: [injured]}
        then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - when: {condition: [oversized]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  SG10.deferred:
    source: tactics
    section: "4, SG10"
    rows:
      - when: {condition: [people]}
        then: {service: civil, tasks: [logistics, technical-assistance]}
      - when: {condition: [routes]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - when: {condition: [public-road, roads]}
        then: {service: works, tasks: [own-duties]}
      - when: {condition: [on-road]}
        then: {service: insurers-technical, tasks: [own-duties]}
      - when: {condition: [routes]}
        then: {service: any-motorway, tasks: [own-duties]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
