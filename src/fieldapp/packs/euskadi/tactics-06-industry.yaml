# Family 6: industry. Every row that applies is mobilised, not only the first.
tables:
  KIMIKA.automatic:
    source: tactics
    section: "6, KIMIKA"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then: {service: firm, tasks: [site-emergency-plan, technical-assistance, logistics]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - then:
          service: speis
          tasks: [set-working-safety-zones, lead-making-scene-safe, lead-firefighting, lead-rescue-casualties,
            decontaminate-victims-responders, logistics, technical-assistance, investigate-fire]
      - then: {service: intervention, tasks: [support-coordinate-direct]}
      - then: {service: civil, tasks: [logistics, technical-assistance]}
      - then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - when: {condition: [food-or-towns]}
        then: {service: health, tasks: [own-duties]}
      - when: {condition: [river]}
        then: {service: ura, tasks: [own-duties]}
      - when: {condition: [environment]}
        then: {service: environment, tasks: [own-duties]}
  KIMIKA.deferred:
    source: tactics
    section: "6, KIMIKA"
    rows:
      - when: {condition: [railway]}
        then: {service: rail, tasks: [own-duties]}
      - when: {condition: [motorway]}
        then: {service: motorways, tasks: [own-duties], doubts: [shared-tasks]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - when: {condition: [seveso]}
        then: {service: civil, tasks: [activate-municipal-emergency-plan]}
      - when: {condition: [drinking-maybe]}
        then: {service: water-boards, tasks: [own-duties]}
      - when: {condition: [tidal, river]}
        then: {service: ura, tasks: [own-duties]}
      - when: {condition: [fish]}
        then: {service: forestry, tasks: [own-duties]}
      - when: {condition: [sea-maybe]}
        then: {service: maritime, tasks: [own-duties]}
      - then: {service: red-cross-dya, tasks: [psychological-support, logistics, technical-assistance, shelter]}
      - when: {condition: [shelter]}
        then: {service: welfare, tasks: [shelter]}
      - then: {service: mountain-aquatic, tasks: [locate-rescue-casualties, logistics, technical-assistance]}
      - then:
          service: air
          tasks: [carry-teams-equipment, evacuate-casualties, support-rescue, logistics, assess-report]
      - then: {service: brigade, tasks: [logistics, technical-assistance, provide-special-equipment]}
      - then: {service: specialists, tasks: [heavy-machinery]}
      - when: {condition: [supply-lines]}
        then: {service: utilities, tasks: [own-duties]}
      - then: {service: industry, tasks: [own-duties]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
      - when: {condition: [seveso-plan]}
        then: {service: crisis, tasks: [crisis-committee-duties]}
