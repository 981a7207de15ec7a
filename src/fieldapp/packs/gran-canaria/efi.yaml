# The partner check. `detail` is what to look at, and `facts.fix` what to do about a failure.
# A check with the same id in both lists is the same check, and holds when a person changes role.
lists:
  efi_swimmer:
    source: water
    section: "§4.1"
    title: {es: Revisión cruzada del nadador, en: "Swimmer's partner check"}
    items:
      - &team
        id: team
        group: people
        section: "§4.2.1"
        text: {es: Equipo de al menos dos personas, en: A team of at least two}
        facts:
          fix: {es: Espera a otra persona. Nadie trabaja solo., en: Wait for another person. Nobody works alone.}
      - &health
        id: health
        group: people
        section: "§4.2.1"
        text: {es: Apto por salud para intervenir, en: Fit to take part}
        detail:
          es: "Pregunta por corazón, circulación, medicamentos y alcohol. Solo se guarda sí o no."
          en: "Ask about heart, circulation, medicines and alcohol. Only yes or no is stored."
        facts:
          fix: {es: Que otra persona ocupe su puesto., en: Have someone else take their place.}
      - id: training
        group: people
        section: "§4.1 y §4.2.1"
        text: {es: Con formación en este equipo, en: Trained in this kit}
        detail:
          es: "Y quien revisa es nadador de rescate de nivel 1."
          en: "And whoever checks is a level-1 rescue swimmer."
        facts:
          fix: {es: Cambia de nadador o de revisor., en: Change the swimmer or the checker.}
      - &rescue_plan
        id: rescue_plan
        group: people
        section: "§4.2.1"
        text: {es: Hay plan de rescate para el equipo, en: There is a plan to rescue the team}
        detail: {es: Con un medio de socorro cerca., en: With a means of rescue close by.}
        facts:
          fix:
            es: "Prepara líneas desde tierra, helicóptero o embarcación."
            en: "Ready lines from shore, the helicopter or a boat."
      - &helmet
        id: helmet
        group: kit
        section: "§7.6"
        text: {es: Casco acuático, en: Water helmet}
        detail: {es: "De su talla, con el barbuquejo cerrado.", en: "The right size, chin strap fastened."}
        facts:
          fix: {es: Cambia de talla o cierra el barbuquejo., en: Change the size or fasten the strap.}
      - id: goggles
        group: kit
        section: "§7.6"
        text: {es: Gafas de natación, en: Swimming goggles}
        facts:
          fix: {es: Dale unas gafas en buen estado., en: Give them goggles in good order.}
      - id: suit
        group: kit
        section: "§7.6"
        text: {es: Traje de neopreno, en: Wetsuit}
        detail: {es: "De su talla, con reflectantes.", en: "The right size, with reflective strips."}
        facts:
          fix: {es: Cierra el traje o cámbialo., en: Close the suit or change it.}
      - &gloves
        id: gloves
        group: kit
        section: "§7.6"
        text: {es: Guantes de trabajo, en: Work gloves}
        facts:
          fix: {es: Dale guantes para cuerda y agua., en: Give them gloves for rope and water.}
      - id: knife
        group: kit
        section: "§7.6 y §12"
        text: {es: Cuchillo cortacabos, en: Line-cutting knife}
        detail: {es: "A mano, mejor fuera del chaleco.", en: "Within reach, best kept off the vest."}
        facts:
          fix: {es: Ponlo en el bolsillo del muslo., en: Put it in the thigh pocket.}
      - &footwear
        id: footwear
        group: kit
        section: "§7.6"
        text: {es: Escarpines o botas anfibias, en: Booties or amphibious boots}
        detail:
          es: "Suela semirrígida en costa y embarcación; bota en riadas."
          en: "Semi-rigid soles on the coast and in boats; boots in floods."
        facts:
          fix: {es: Cambia al calzado de este terreno., en: Change to the footwear for this ground.}
      - id: fins
        group: kit
        section: "§7.6"
        text: {es: Aletas de pala larga, en: Long-blade fins}
        detail: {es: Con su mosquetón sin gancho., en: With their hookless carabiner.}
        facts:
          fix: {es: Dale aletas de su talla y el mosquetón., en: Give them fins that fit and the carabiner.}
      - id: vest
        group: kit
        section: "§7.6"
        text: {es: Chaleco EFI tipo V, en: Type V vest (EFI)}
        detail: {es: "De su talla y en buen estado.", en: "The right size and in good order."}
        facts:
          fix:
            es: Cámbialo por un tipo V de su talla. El de 100 N es para la orilla.
            en: Change it for a type V that fits. The 100 N vest is for the bank.
      - id: don_head
        group: donning
        section: "§8.1"
        text: {es: "Paso 1: cabeza entre las bandas de hombro", en: "Step 1: head between the shoulder straps"}
        facts:
          fix: {es: Separa las bandas y vuelve a ponérselo., en: Part the straps and put it on again.}
          reverse: {es: Saca la cabeza, en: Pull your head out}
      - id: don_zip
        group: donning
        section: "§8.1"
        text: {es: "Paso 2: cremallera cerrada", en: "Step 2: zip closed"}
        facts:
          fix: {es: Cierra la cremallera del todo., en: Close the zip all the way.}
          reverse: {es: Abre la cremallera, en: Open the zip}
      # The instruction prints step 4 before step 3; the numbers rule.
      - id: don_clips
        group: donning
        section: "§8.1"
        text: {es: "Paso 3: dos clips cerrados y bandas ajustadas", en: "Step 3: both clips shut, straps snug"}
        detail: {es: "Clip superior, clip inferior y bandas laterales.", en: "Upper clip, lower clip and side straps."}
        facts:
          fix: {es: Cierra los dos clips y tensa los laterales., en: Shut both clips and tighten the sides.}
          reverse: {es: Suelta los dos clips, en: Undo both clips}
      - id: don_release
        group: donning
        section: "§8.1"
        text: {es: "Paso 4: suelta rápida instalada", en: "Step 4: quick release fitted"}
        detail: {es: Con la leva cerrada sobre el cinturón., en: With the cam shut on the belt.}
        facts:
          fix: {es: Monta la suelta rápida en sus ocho pasos., en: Thread the quick release in its eight steps.}
          reverse: {es: Tira de la bola de la suelta rápida, en: Pull the ball of the quick release}
          threading: true
      - id: strap_flat
        group: release
        section: "§8.2"
        text: {es: "Cinta plana, sin giros", en: "Strap flat, no twists"}
        detail: {es: "Síguela entera: no falta ningún paso.", en: "Follow it all round: no step is missed."}
        facts:
          fix: {es: Saca el cinturón y pásalo de nuevo., en: Pull the belt out and thread it again.}
          threading: true
      - id: tether
        group: release
        section: "§10 y §11.2"
        text: {es: Cabo de anclaje en la suelta rápida, en: Tether on the quick release}
        detail:
          es: "Nudo de alondra en la anilla. Conector sin muesca, en la anilla de zafado izquierda."
          en: "Lark's head on the ring. Notchless connector, on the left breakaway ring."
        facts:
          fix:
            es: "Pásalo a la anilla de la suelta rápida, nunca a un punto fijo."
            en: "Move it to the quick-release ring, never a fixed point."
      - id: throw_bag
        group: release
        section: "§10 y §11.1"
        text: {es: Bolsa de lanzamiento de 15 m, en: 15 m throw bag}
        detail:
          es: "En la banda de la suelta rápida. En el seno cabe una mano holgada."
          en: "On the quick-release belt. A hand fits loosely in the loop."
        facts:
          fix: {es: Abróchala a la suelta rápida y ajusta el seno., en: Buckle it to the quick release and size the loop.}
      - &whistle
        id: whistle
        group: signals
        section: "§7.6"
        text: {es: Silbato, en: Whistle}
        detail: {es: "Atado al chaleco, a mano.", en: "Tied to the vest, within reach."}
        facts:
          fix: {es: Átalo donde lo alcance., en: Tie it where they can reach it.}
      - &torch
        id: torch
        group: signals
        section: "§7.6"
        text: {es: Linterna, en: Torch}
        detail: {es: "Sujeta al chaleco, y enciende.", en: "Fixed to the vest, and it lights."}
        facts:
          fix: {es: Sujétala o cámbiala., en: Fix it on or change it.}

  efi_shore:
    source: water
    section: "§4.2 y §7.6"
    title: {es: Revisión del personal de orilla, en: Check for people on the bank}
    note:
      es: "La instrucción fija el chaleco de orilla, pero no una lista aparte. Esta toma el material que no es solo para nadar."
      en: The instruction names the vest for the bank but gives no separate list. This one takes the kit that is not just for swimming.
    items:
      - *team
      - *health
      - id: shore_training
        group: people
        section: "§4.2.1"
        text: {es: Con formación para trabajar en la orilla, en: Trained to work on the bank}
        facts:
          fix: {es: Que se aparte del agua., en: Keep them away from the water.}
      - *rescue_plan
      - *helmet
      - id: vest_100
        group: kit
        section: "§7.6"
        text: {es: Chaleco de 100 N, en: 100 N vest}
        detail: {es: "Cerrado y ajustado, por si cae al agua.", en: "Closed and snug, in case they fall in."}
        facts:
          fix: {es: Que se lo ponga antes de acercarse al agua., en: Have them put it on before nearing the water.}
      - *gloves
      - id: knife
        group: kit
        section: "§7.6"
        text: {es: Cuchillo cortacabos, en: Line-cutting knife}
        detail: {es: "A mano, mejor fuera del chaleco.", en: "Within reach, best kept off the vest."}
        facts:
          fix: {es: Ponlo donde lo alcance., en: Put it where they can reach it.}
      - *footwear
      - *whistle
      - *torch

  # Left and right are the wearer's.
  quick_release_steps:
    source: water
    section: "§8.2"
    title: {es: Montar la suelta rápida, en: Threading the quick release}
    note: {es: "Cinta plana, sin giros. No te saltes ningún paso.", en: "Strap flat, no twists. Skip no step."}
    items:
      - {id: ring, text: {es: Pega la anilla al velcro de la espalda., en: Fix the ring to the velcro on the back.}}
      - id: tunnel
        text:
          es: "Mete la punta del cinturón por el túnel, bajo el bolsillo delantero."
          en: "Feed the end of the belt through the tunnel under the front pocket."
      - {id: pull, text: {es: Tira hasta estirarlo del todo., en: Pull it all the way through.}}
      - id: buckle
        text:
          es: "Delante, a la izquierda: A) por la hebilla de plástico, B) bajo la banda textil, C) otra vez por la hebilla. Sale hacia la espalda, sobre la banda."
          en: "Front left: A) through the plastic buckle, B) under the webbing loop, C) through the buckle again. It leaves for the back, over the loop."
      - {id: back_left, text: {es: Bajo la banda izquierda de la espalda., en: Under the left loop on the back.}}
      - id: back_right
        text:
          es: Por dentro de la anilla y bajo la banda derecha de la espalda.
          en: Through the ring and under the right loop on the back.
      - {id: front_right, text: {es: Bajo la banda delantera derecha., en: Under the front right loop.}}
      - id: cam
        text:
          es: Por la hebilla metálica derecha. Cierra la leva de plástico sobre la punta.
          en: Through the metal buckle on the right. Shut the plastic cam on the end.
