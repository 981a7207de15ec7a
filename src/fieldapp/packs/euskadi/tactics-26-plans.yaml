# Family 26: activating emergency plans. Every row that applies is mobilised, not only the first.
tables:
  PEE.automatic:
    source: tactics
    section: "26, PEE"
    rows:
      - then:
          service: sos
          tasks: [activate-off-site-plan, answer-112-calls, coordination, mobilise-services, monitor-follow-up]
      - then: {service: firm, tasks: [site-emergency-plan, technical-assistance, logistics]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - then:
          service: speis
          tasks: [set-working-safety-zones, lead-making-scene-safe, lead-firefighting, lead-rescue-casualties,
            decontaminate-victims, logistics, technical-assistance, investigate-fire]
      - then: {service: intervention, tasks: [support-coordinate-direct]}
      - then: {service: civil, tasks: [logistics, technical-assistance, activate-municipal-emergency-plan]}
      - then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - when: {condition: [toxic-cloud]}
        then: {service: health, tasks: [own-duties]}
      - when: {condition: [environment]}
        then: {service: environment, tasks: [own-duties]}
  PEE.deferred:
    source: tactics
    section: "26, PEE"
    rows:
      - then: {service: rescue-unit, tasks: [], doubts: [no-tasks]}
      - then: {service: brigade, tasks: [logistics, technical-assistance, provide-special-equipment]}
      - when: {condition: [river-maybe]}
        then: {service: ura, tasks: [own-duties]}
      - then: {service: specialists, tasks: [heavy-machinery, manage-waste]}
      - then: {service: red-cross-dya, tasks: [logistics, psychological-support]}
      - when: {condition: [supply-lines]}
        then: {service: utilities, tasks: [own-duties]}
      - then: {service: industry, tasks: [own-duties]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - when: {condition: [seveso-plan]}
        then: {service: crisis, tasks: [crisis-committee-duties]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
  PLANES.automatic:
    source: tactics
    section: "26, PLANES"
    rows:
      - when: {condition: [plan-active]}
        then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then: {service: intervention, tasks: [], doubts: [no-tasks]}
      - then: {service: ertzaintza, tasks: [], doubts: [no-tasks]}
      - when: {condition: [cbr]}
        then: {service: ude, tasks: [], doubts: [no-tasks, ude]}
      - then: {service: osakidetza, tasks: [], doubts: [no-tasks]}
      - then: {service: local-police, tasks: [activate-municipal-emergency-plan]}
      - then: {service: civil, tasks: [activate-municipal-emergency-plan], doubts: [shared-tasks]}
      - then: {service: traffic, tasks: [], doubts: [no-tasks]}
      - then: {service: provinces, tasks: [], doubts: [no-tasks]}
      - when: {condition: [floods]}
        then: {service: ura, tasks: [], doubts: [no-tasks]}
      - when: {condition: [floods]}
        then: {service: water-boards, tasks: [], doubts: [no-tasks]}
      - when: {condition: [forest-risk]}
        then: {service: forestry, tasks: [], doubts: [no-tasks]}
      - when: {condition: [radioactive-csn]}
        then: {service: industry, tasks: [], doubts: [no-tasks]}
      - when: {condition: [bio-chemical]}
        then: {service: health, tasks: [], doubts: [no-tasks]}
      - then: {service: environment, tasks: [], doubts: [no-tasks]}
      - when: {condition: [radioactive-waste]}
        then: {service: enresa, tasks: [], doubts: [no-tasks]}
      - when: {condition: [radioactive]}
        then: {service: csn, tasks: [], doubts: [no-tasks]}
      - then: {service: speis, tasks: [], doubts: [no-tasks]}
      - then: {service: red-cross-dya, tasks: [], doubts: [no-tasks]}
      - then: {service: met, tasks: [weather-information, track-phenomenon, issue-bulletins]}
      - when: {condition: [seismic]}
        then: {service: ign, tasks: [], doubts: [no-tasks]}
      - when: {condition: [shipping]}
        then: {service: maritime, tasks: [], doubts: [no-tasks]}
      - when: {condition: [air-plan]}
        then: {service: airports, tasks: [], doubts: [no-tasks]}
      - when: {condition: [shipping]}
        then: {service: fisheries, tasks: [], doubts: [no-tasks]}
      - when: {condition: [shipping]}
        then: {service: fishers, tasks: [], doubts: [no-tasks]}
      - when: {condition: [shipping]}
        then: {service: marinas, tasks: [], doubts: [no-tasks]}
      - when: {condition: [season]}
        then: {service: lifeguards, tasks: [], doubts: [no-tasks]}
      - then: {service: rail, tasks: [], doubts: [no-tasks]}
      - then: {service: iberdrola, tasks: [], doubts: [no-tasks]}
      - then: {service: motorways, tasks: [], doubts: [no-tasks]}
      - then: {service: press, tasks: [], doubts: [no-tasks]}
      - then: {service: met, tasks: [], doubts: [twice, no-tasks]}
      - when: {condition: [formal]}
        then: {service: plan-council, tasks: [], doubts: [no-tasks]}
  PIGM.automatic:
    source: tactics
    section: "26, PIGM"
    rows:
      - then: {service: sos, tasks: [], doubts: [no-tasks]}
      - then: {service: police, tasks: [], doubts: [no-tasks]}
      - when: {condition: [bizkaia-coast]}
        then: {service: bizkaia-towns, tasks: [], doubts: [no-tasks]}
      - when: {condition: [bizkaia-coast]}
        then: {service: bizkaia-coasts, tasks: [], doubts: [shared-condition, no-tasks]}
      - when: {condition: [gipuzkoa-coast]}
        then: {service: gipuzkoa-towns, tasks: [], doubts: [no-tasks]}
      - when: {condition: [gipuzkoa-coast]}
        then: {service: gipuzkoa-coasts, tasks: [], doubts: [shared-condition, no-tasks]}
      - then: {service: maritime, tasks: [], doubts: [no-tasks]}
      - then: {service: environment, tasks: [], doubts: [no-tasks]}
      - then: {service: health, tasks: [], doubts: [no-tasks]}
      - then: {service: beach-cleaning, tasks: [], doubts: [no-tasks]}
      - when: {condition: [season, beaches]}
        then: {service: lifeguards, tasks: [], doubts: [no-tasks]}
      - then: {service: big-ports, tasks: [], doubts: [no-tasks]}
      - then: {service: basque-ports, tasks: [], doubts: [no-tasks]}
      - then: {service: fisheries, tasks: [], doubts: [no-tasks]}
      - then: {service: met, tasks: [weather-information]}
      - then: {service: intervention, tasks: [], doubts: [no-tasks]}
  PIGM.deferred:
    source: tactics
    section: "26, PIGM"
    rows:
      - when: {condition: [situation-2-3]}
        then: {service: state-environment, tasks: [mobilise-people-equipment]}
      - when: {condition: [situation-2-3]}
        then: {service: fomento, tasks: [vessels]}
      - then: {service: air, tasks: [assessment]}
      - when: {condition: [casualties]}
        then: {service: osakidetza, tasks: [medical-care, evacuation]}
      - then: {service: aquatic, tasks: [logistics, technical-assistance]}
      - then: {service: fisheries, tasks: [logistics, technical-assistance], doubts: [shared-tasks]}
      - then: {service: red-cross, tasks: [logistics, technical-assistance], doubts: [shared-tasks]}
      - then: {service: speis, tasks: [decontaminate-responders, logistics, technical-assistance]}
      - then: {service: specialists, tasks: [logistics, technical-assistance]}
      - then: {service: press, tasks: [own-duties]}
  PUDALA.automatic:
    source: tactics
    section: "26, PUDALA"
    rows:
      - then: {service: sos, tasks: [], doubts: [no-tasks]}
      - when: {condition: [town-plan]}
        then: {service: town, tasks: [own-duties]}
      - then: {service: ertzaintza, tasks: [], doubts: [no-tasks]}
      - then: {service: osakidetza, tasks: [], doubts: [no-tasks]}
      - then: {service: speis, tasks: [], doubts: [no-tasks]}
      - then: {service: intervention, tasks: [], doubts: [no-tasks]}
      - then: {service: traffic, tasks: [], doubts: [no-tasks]}
      - then: {service: red-cross-dya, tasks: [], doubts: [no-tasks]}
      - then: {service: met, tasks: [weather-information, track-phenomenon, issue-bulletins]}
      - then: {service: press, tasks: [], doubts: [no-tasks]}
  PFORU.automatic:
    source: tactics
    section: "26, PFORU"
    rows:
      - then: {service: sos, tasks: [], doubts: [no-tasks]}
      - when: {condition: [province-plan]}
        then: {service: province, tasks: [own-duties]}
      - then: {service: town, tasks: [], doubts: [no-tasks]}
      - then: {service: ertzaintza, tasks: [], doubts: [no-tasks]}
      - then: {service: osakidetza, tasks: [], doubts: [no-tasks]}
      - then: {service: speis, tasks: [], doubts: [seis, no-tasks]}
      - then: {service: intervention, tasks: [], doubts: [no-tasks]}
      - then: {service: traffic, tasks: [], doubts: [no-tasks]}
      - then: {service: red-cross-dya, tasks: [], doubts: [no-tasks]}
      - then: {service: met, tasks: [weather-information, track-phenomenon, issue-bulletins]}
      - then: {service: press, tasks: [], doubts: [no-tasks]}
