# Family 15: rockfalls and landslides. Every row that applies is mobilised, not only the first.
tables:
  LURRA.automatic:
    source: tactics
    section: "15, LURRA"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - when: {condition: [buildings, buried]}
        then:
          service: speis
          tasks: [lead-rescue-casualties, lead-firefighting, set-working-safety-zones, make-scene-safe, logistics,
            technical-assistance]
      - then: {service: civil, tasks: [logistics, technical-assistance, support-rescue]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - when: {condition: [casualties]}
        then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - when: {condition: [motorway]}
        then: {service: motorways, tasks: [own-duties]}
      - when: {condition: [railway]}
        then: {service: rail, tasks: [own-duties], doubts: [shared-tasks]}
      - when: {condition: [roads]}
        then: {service: works, tasks: [own-duties], doubts: [shared-tasks]}
      - when: {condition: [basic-lines]}
        then: {service: utilities-water, tasks: [own-duties]}
      - when: {condition: [buried, oversized]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  LURRA.deferred:
    source: tactics
    section: "15, LURRA"
    rows:
      - when: {condition: [buried]}
        then: {service: dogs, tasks: [search-sweep, locate]}
      - when: {condition: [buried]}
        then: {service: k9, tasks: [search-sweep, locate], doubts: [shared-tasks, shared-condition]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: mountain-aquatic, tasks: [sweep, locate, rescue-casualties, logistics, technical-assistance]}
      - then: {service: air, tasks: [carry-teams-equipment, evacuate-casualties, logistics, assess-report]}
      - then: {service: speis, tasks: [sweep, locate, rescue-casualties, logistics, technical-assistance]}
      - then:
          service: red-cross-dya
          tasks: [rescue-casualties, psychological-support, logistics, shelter, technical-assistance]
      - when: {condition: [bathing, public-health-maybe]}
        then: {service: health, tasks: [own-duties]}
      - when: {condition: [river-maybe]}
        then: {service: ura, tasks: [own-duties]}
      - when: {condition: [shelter]}
        then: {service: welfare, tasks: [shelter]}
      - when: {condition: [shelter]}
        then: {service: town, tasks: [shelter, logistics, technical-assistance]}
      - then: {service: specialists, tasks: [special-machinery, technical-assistance]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
  SISMO.automatic:
    source: tactics
    section: "15, SISMO"
    rows:
      - when: {condition: [quake-detected]}
        then: {service: ign, tasks: [seismic-information, track-phenomenon]}
      - when: {condition: [quake-reported]}
        then: {service: sos, tasks: [pass-information, monitor-follow-up]}
      - then: {service: police, tasks: [], doubts: [no-tasks]}
      - then: {service: speis, tasks: [], doubts: [no-tasks]}
      - then: {service: osakidetza, tasks: [], doubts: [no-tasks]}
      - then: {service: civil, tasks: [], doubts: [no-tasks]}
      - when: {condition: [road-system]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - when: {condition: [motorway]}
        then: {service: motorways, tasks: [own-duties]}
      - when: {condition: [railway]}
        then: {service: rail, tasks: [own-duties]}
      - when: {condition: [basic-lines]}
        then: {service: utilities-water, tasks: [own-duties]}
      - when: {condition: [coasts]}
        then: {service: ports-fisheries, tasks: [own-duties], doubts: [shared-tasks]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: intervention, tasks: [], doubts: [no-tasks]}
