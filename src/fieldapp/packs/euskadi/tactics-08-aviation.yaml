# Family 8: aviation. Every row that applies is mobilised, not only the first.
tables:
  TXORI1.automatic:
    source: tactics
    section: "8, TXORI1"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then: {service: three-airports, tasks: [own-duties, open-airport-family-room]}
      - then: {service: sar, tasks: [locate-aircraft]}
      - then:
          service: helicopters
          tasks: [locate-aircraft, rescue-casualties, evacuate-casualties, logistics, assess-report,
            carry-teams-equipment]
      - then:
          service: mountain-aquatic
          tasks: [search-sea-land-aircraft, locate-casualties, rescue-casualties, logistics, technical-assistance]
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - then:
          service: speis
          tasks: [search-land-aircraft, rescue-save-casualties, lead-firefighting, make-scene-safe, set-safety-zone,
            logistics, technical-assistance]
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: intervention, tasks: [support-coordinate-direct, contact-person-peco]}
  TXORI1.deferred:
    source: tactics
    section: "8, TXORI1"
    rows:
      - then: {service: works, tasks: [technical-assistance, machinery]}
      - when: {condition: [food-or-towns]}
        then: {service: health, tasks: [own-duties]}
      - then: {service: local-police, tasks: [logistics, technical-assistance, support-search, support-rescue]}
      - then:
          service: civil
          tasks: [logistics, technical-assistance, support-search, support-rescue]
          doubts: [shared-tasks]
      - when: {condition: [gridlock]}
        then: {service: air, tasks: [watch-support-traffic-control]}
      - then: {service: brigade, tasks: [logistics, technical-assistance, provide-special-equipment]}
      - then: {service: k9, tasks: [sweep, locate-casualties]}
      - then: {service: dogs, tasks: [sweep, locate-casualties], doubts: [shared-tasks]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then:
          service: red-cross-dya
          tasks: [sweep, rescue-casualties, logistics, technical-assistance, psychological-support]
      - when: {condition: [at-sea]}
        then: {service: maritime, tasks: [search-sea, lifesaving]}
      - when: {condition: [at-sea]}
        then: {service: fishers, tasks: [search-sea, lifesaving], doubts: [shared-tasks, shared-condition]}
      - when: {condition: [at-sea]}
        then: {service: red-cross, tasks: [search-sea, lifesaving], doubts: [shared-tasks, shared-condition]}
      - when: {condition: [rural]}
        then: {service: forestry, tasks: [find-access-routes, define-access-routes, logistics, technical-assistance]}
      - then: {service: forensics, tasks: [own-duties]}
      - then: {service: ivml, tasks: [own-duties]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
      - when: {condition: [labi]}
        then: {service: crisis, tasks: [crisis-committee-duties]}
  TXORIA.automatic:
    source: tactics
    section: "8, TXORIA"
    rows:
      - then: {service: foronda, tasks: [confirm-information, airport-emergency-plan, open-airport-family-room]}
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then: {service: police, tasks: [control-traffic, control-access, logistics, open-routes-out-emergency]}
      - then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - then:
          service: speis-vitoria
          tasks: [lead-rescue-casualties, lead-extinguishing-control-fires, make-scene-safe, logistics,
            technical-assistance]
      - then: {service: speis-alava, tasks: [stand-rescue, stand-firefighting]}
      - then: {service: intervention, tasks: [support-coordinate-direct, contact-person-peco]}
  TXORIA.deferred:
    source: tactics
    section: "8, TXORIA"
    rows:
      - when: {condition: [near-foronda]}
        then: {service: affected-towns, tasks: [apply-municipal-action-plan, inform]}
      - then: {service: air, tasks: [carry-teams-equipment, evacuate-casualties, assess-report, logistics]}
      - then:
          service: mountain
          tasks: [locate-casualties, rescue-casualties, technical-assistance, provide-special-equipment, logistics]
      - then: {service: k9, tasks: [sweep, locate-casualties]}
      - then: {service: dogs, tasks: [sweep, locate-casualties], doubts: [shared-tasks]}
      - then: {service: brigade, tasks: [technical-assistance, provide-special-equipment, logistics]}
      - then: {service: red-cross-dya, tasks: [psychological-support, logistics]}
      - then: {service: ivml, tasks: [own-duties]}
      - then: {service: forensics, tasks: [own-duties]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
      - when: {condition: [labi]}
        then: {service: crisis, tasks: [crisis-committee-duties]}
  TXORIB.automatic:
    source: tactics
    section: "8, TXORIB"
    rows:
      - then: {service: loiu, tasks: [confirm-information, airport-emergency-plan, open-airport-family-room]}
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then: {service: police, tasks: [control-traffic, control-access, logistics, open-routes-out-emergency]}
      - then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - then:
          service: speis-bizkaia
          tasks: [lead-rescue-casualties, lead-extinguishing-control-fires, make-scene-safe, logistics,
            technical-assistance]
      - then: {service: speis-bilbao, tasks: [stand-rescue, stand-firefighting]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: intervention, tasks: [support-coordinate-direct, contact-person-peco]}
  TXORIB.deferred:
    source: tactics
    section: "8, TXORIB"
    rows:
      - when: {condition: [near-loiu]}
        then: {service: affected-towns, tasks: [apply-municipal-action-plan, inform]}
      - when: {condition: [bizkaia-hospitals]}
        then: {service: hospital-towns, tasks: [control-hospital-access-traffic]}
      - then: {service: air, tasks: [carry-teams-equipment, evacuate-casualties, assess-report, logistics]}
      - then:
          service: mountain
          tasks: [locate-casualties, rescue-casualties, technical-assistance, provide-special-equipment, logistics]
      - then: {service: k9, tasks: [sweep, locate-casualties]}
      - then: {service: dogs, tasks: [sweep, locate-casualties], doubts: [shared-tasks]}
      - then: {service: brigade, tasks: [technical-assistance, provide-special-equipment, logistics]}
      - then: {service: red-cross-dya, tasks: [psychological-support, logistics]}
      - then: {service: ivml, tasks: [own-duties]}
      - then: {service: forensics, tasks: [own-duties]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
      - when: {condition: [labi]}
        then: {service: crisis, tasks: [crisis-committee-duties]}
  TXORIG.automatic:
    source: tactics
    section: "8, TXORIG"
    rows:
      - then: {service: hondarribia, tasks: [confirm-information, airport-emergency-plan, open-airport-family-room]}
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then: {service: ertzaintza, tasks: [control-traffic, control-access, logistics, open-routes-out-emergency]}
      - then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - then:
          service: speis-gipuzkoa
          tasks: [lead-rescue-casualties, lead-extinguishing-control-fires, make-scene-safe, logistics,
            technical-assistance]
      - then: {service: speis-donostia, tasks: [stand-rescue, stand-firefighting]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: intervention, tasks: [support-coordinate-direct, contact-person-peco]}
  TXORIG.deferred:
    source: tactics
    section: "8, TXORIG"
    rows:
      - when: {condition: [near-hondarribia]}
        then: {service: affected-towns, tasks: [apply-municipal-action-plan, inform]}
      - when: {condition: [gipuzkoa-hospitals]}
        then: {service: hospital-towns, tasks: [control-hospital-access-traffic]}
      - when: {condition: [hendaye]}
        then: {service: codis, tasks: [inform, stand-support-lifesaving]}
      - then: {service: red-cross-dya, tasks: [psychological-support, logistics]}
      - then: {service: air, tasks: [carry-teams-equipment, evacuate-casualties, assess-report, logistics]}
      - then:
          service: mountain
          tasks: [locate-casualties, rescue-casualties, technical-assistance, provide-special-equipment, logistics]
      - then: {service: k9, tasks: [sweep, locate-casualties]}
      - then: {service: dogs, tasks: [sweep, locate-casualties], doubts: [shared-tasks]}
      - then: {service: brigade, tasks: [provide-special-equipment, logistics, technical-assistance]}
      - then: {service: ivml, tasks: [own-duties]}
      - then: {service: forensics, tasks: [own-duties]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
      - when: {condition: [labi]}
        then: {service: crisis, tasks: [crisis-committee-duties]}
