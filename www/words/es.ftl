### Spanish. Model-translated from en.ftl, which explains each message, and not reviewed by a person.
###
### Plain terms: theory = teoría, model = modelo, learner = agente, walk = viaje, move = paso,
### tile = casilla, coins = monedas, pit = pozo, aim = rumbo, slip = resbalón (verb: resbalar),
### try = intento, test = prueba, work = funcionar, promise = promesa, first promise = promesa inicial,
### drop or rule out = descartar, still in = en pie, true = real, the truth = la verdad, band = banda,
### margin = margen, draw = sorteo, bet = apuesta, bonus = bono, regret = pérdida, run = ejecución,
### the paper = el artículo.
### The paper's terms: prototype = prototipo, layer = capa, episode = episodio, policy = política,
### expected reward = recompensa esperada, lower bound = cota inferior, eliminate = eliminar,
### visit = visita, counts = conteos, sample = muestrear, likelihood = verosimilitud, kernel = núcleo,
### backward induction = inducción hacia atrás, baseline = referencia, regret = regret.
### Learners: Cautious = Cauto, Greedy = Voraz, From scratch = Autodidacta,
### Safe sampler = Azar seguro, Safe pooled = Suma segura.

## The catalogue itself

language-note = Traducido por un modelo de lenguaje.

## Lists and numbers

list-more = { $count } más
list-comma = { $items }, { $next }
list-and = { $items } y { $last }
range-of-numbers = { $least } a { $most }
count-in-words = { $count ->
        [1] una
        [2] dos
        [3] tres
        [4] cuatro
        [5] cinco
        [6] seis
        [7] siete
        [8] ocho
        [9] nueve
        [10] diez
       *[other] { $count }
    }
    .table = { $count ->
            [1] un
            [2] dos
            [3] tres
            [4] cuatro
            [5] cinco
            [6] seis
            [7] siete
            [8] ocho
            [9] nueve
            [10] diez
           *[other] { $count }
        }
    .paper = { $count ->
            [1] un
            [2] dos
            [3] tres
            [4] cuatro
            [5] cinco
            [6] seis
            [7] siete
            [8] ocho
            [9] nueve
            [10] diez
           *[other] { $count }
        }

## The parts of a world

name-tile = ({ $x }; { $y })
name-state = estado { $id }
name-action = acción { $id }
name-up = arriba
name-right = derecha
name-stay = quedarse
name-model = modelo { $id }
    .paper = prototipo { $id }
name-pair = «{ $action }» en { $state }
name-layers = { $count ->
        [one] el paso
       *[other] los pasos
    } { $layers }
    .paper = { $count ->
            [one] la capa
           *[other] las capas
        } { $layers }
truth-by-layer = { $names }, paso a paso
    .paper = { $names }, capa a capa
truth-outside-chances = arriba { $up } y derecha { $right }, fuera del conjunto
    .map = { $up }, fuera del conjunto
truth-outside-file = { $file }, fuera del conjunto
truth-drawn = una teoría, sorteada en cada ejecución
    .table = un modelo, sorteado en cada ejecución
    .paper = un prototipo, sorteado en cada ejecución
truth-drawn-by-layer = una teoría por paso, sorteada en cada ejecución
    .table = un modelo por paso, sorteado en cada ejecución
    .paper = un prototipo por capa, sorteado en cada ejecución
preset-fixed-gap-4 = 4 teorías de brecha fija
    .paper = 4 prototipos de brecha fija
preset-fixed-gap-10 = 10 teorías de brecha fija
    .paper = 10 prototipos de brecha fija
preset-random-4 = 4 teorías aleatorias
    .paper = 4 prototipos aleatorios
preset-random-10 = 10 teorías aleatorias
    .paper = 10 prototipos aleatorios
preset-prize-and-pit = Con pozo
preset-four-theories = Sin pozo

## The learners. A -method follows the learner's name on a canvas. A -columns heads the numbers of the moves.

learner-extension = nuestro
    .paper = extensión
learner-marked = { $name } ({ $mark })
learner-with-acronym = { $name }, { $acronym }
board-columns-short = paso
    .paper = capa

rpo-aas-name = Cauto
    .paper = RPO-AAS
rpo-aas-title = No arriesgues hasta saber
    .paper = Políticas robustas con prototipos de transición
rpo-aas-plan = Planea para la peor teoría
    .table = Planea para el peor modelo
    .paper = La política robusta
rpo-aas-board = Descarta las que fallan
    .table = Descarta los que fallan
    .paper = Los prototipos candidatos
rpo-aas-tab = Criba
    .paper = Prototipos
rpo-aas-columns = aún posible en el paso
    .paper = candidato en la capa
rpo-aas-columns-short = posible en el paso
    .paper = sigue en capa
rpo-aas-method = planea para la peor teoría en pie
    .table = planea para el peor modelo en pie
    .paper = optimiza el peor caso
rpo-aas-summary = { $name } planea para la peor teoría en pie.
    .table = { $name } planea para el peor modelo en pie.
    .paper = { $name } optimiza el peor caso entre sus candidatos.
rpo-aas-trade-off = Aprende despacio, pero puede prometer un promedio para su plan.
    .paper = Tiene una cota inferior de su recompensa esperada.
rpo-aas-start = { $name } empieza sin arriesgar.
    Sigue { $shape ->
        [route] la ruta
       *[plan] el plan
    } que más rinde si la peor teoría es la real.
    .table = { $name } empieza sin arriesgar.
        Sigue { $shape ->
            [route] la ruta
           *[plan] el plan
        } que más rinde si el peor modelo es el real.
    .paper = { $name } parte de todos los prototipos.
        Su política maximiza la recompensa esperada del peor caso.
rpo-aas-learning = { $name } solo descarta teorías fuera de un margen amplio, que protege su promesa.
    .table = { $name } solo descarta modelos fuera de un margen amplio, que protege su promesa.
    .paper = { $name } elimina los prototipos que quedan fuera del intervalo de confianza.

nrpo-npc-name = Voraz
    .paper = NRPO-NPC
nrpo-npc-title = Sigue la mejor conjetura
    .paper = Políticas con el prototipo más cercano
nrpo-npc-plan = Sigue una sola teoría
    .table = Sigue un solo modelo
    .paper = La política no robusta
nrpo-npc-board = Elige la más fiel
    .table = Elige el más fiel
    .paper = El prototipo más cercano
nrpo-npc-tab = Elige
    .paper = Prototipos
nrpo-npc-columns = elegida en paso
    .table = elegido en paso
    .paper = más cerca en capa
nrpo-npc-method = sigue la más fiel en una casilla
    .table = sigue el más fiel en un estado
    .paper = usa el más cercano en un par
nrpo-npc-summary = { $name } confía en la teoría más fiel en una casilla.
    .table = { $name } confía en el modelo más fiel en un estado.
    .paper = { $name } usa el prototipo más cercano en el par más visitado de cada capa.
nrpo-npc-trade-off = Suele ganar, pero no promete nada y puede quedarse en el error para siempre.
    .paper = No tiene cota inferior y no elimina nada.
nrpo-npc-start = { $name } parte de una conjetura.
    Aún sin datos, confía en la primera teoría.
    .table = { $name } parte de una conjetura.
        Aún sin datos, confía en el primer modelo.
    .paper = { $name } empieza sin datos.
        Su política es óptima para el primer prototipo.
nrpo-npc-learning = { $name } confía en la teoría más fiel hasta ahora y no descarta nada.
    .table = { $name } confía en el modelo más fiel hasta ahora y no descarta nada.
    .paper = { $name } usa el prototipo más cercano a las transiciones empíricas.

nrpo-npc2-name = Voraz 2
    .paper = NRPO-NPC2
nrpo-npc2-method = sigue la más fiel en todo el mapa
    .table = sigue el más fiel en conjunto
    .paper = usa el más cercano en conjunto
nrpo-npc2-summary = { $name } confía en la teoría más fiel en todas las casillas.
    .table = { $name } confía en el modelo más fiel en todos los estados.
    .paper = { $name } usa el prototipo más cercano en el conjunto de los pares visitados.

ucbvi-name = Autodidacta
    .paper = UCBVI
ucbvi-title = Apréndelo todo desde cero
    .paper = Optimismo, sin prototipos
ucbvi-plan = Explora
    .paper = La política optimista
ucbvi-board = Ignora las teorías
    .table = Ignora los modelos
    .paper = Los prototipos sin usar
ucbvi-tab = Ignora
    .paper = Prototipos
ucbvi-columns = sin uso en paso
    .paper = sin uso en capa
ucbvi-method = ignora las teorías y explora
    .table = ignora los modelos y explora
    .paper = explora, sin prototipos
ucbvi-summary = { $name } ignora las teorías y explora.
    .table = { $name } ignora los modelos y explora.
    .paper = { $name } explora y no usa prototipos.
ucbvi-trade-off = No promete nada y debe intentarlo todo para aprender.
    .paper = No tiene cota inferior y estima cada transición.
ucbvi-start = { $name } empieza explorando.
    Ignora las teorías y prefiere lo que menos ha intentado.
    .table = { $name } empieza explorando.
        Ignora los modelos y prefiere lo que menos ha intentado.
    .paper = { $name } empieza explorando.
        No usa prototipos y prefiere los pares menos visitados.
ucbvi-learning = { $name } aprende cada probabilidad con sus intentos.
    .paper = { $name } estima cada transición con sus propios conteos.

safe-ps-name = Azar seguro
    .paper = safe-ps
safe-ps-title = No arriesgues hasta saber
    .paper = Muestreo posterior por encima de una cota inferior
safe-ps-plan = Apuesta si es seguro
    .paper = Política muestreada
safe-ps-board = Sopesa las teorías
    .table = Sopesa los modelos
    .paper = La posterior
safe-ps-tab = Pesos
    .paper = Prototipos
safe-ps-columns = probabilidad en paso
    .paper = posterior en la capa
safe-ps-columns-short = peso en el paso
    .paper = peso en la capa
safe-ps-method = apuesta si es seguro
    .paper = muestrea, con una cota
safe-ps-summary = { $name } apuesta cuando no hay peligro.
    .paper = { $name } muestrea un prototipo para cada capa.
safe-ps-trade-off = Cumple la promesa inicial y no es del artículo.
    .paper = Mantiene la cota inferior inicial y no figura en el artículo.
safe-ps-start = { $name } empieza apostando.
    Planea para una teoría, salvo si arriesga su promesa inicial.
    .table = { $name } empieza apostando.
        Planea para un modelo, salvo si arriesga su promesa inicial.
    .paper = { $name } parte de una muestra.
        Optimiza para ese prototipo, respetando la cota inferior inicial.
safe-ps-learning = { $name } sopesa la probabilidad de cada teoría y apuesta según ella.
    .table = { $name } sopesa la probabilidad de cada modelo y apuesta según ella.
    .paper = { $name } mantiene una posterior sobre los prototipos y muestrea de ella.

safe-pooled-name = Suma segura
    .paper = safe-pooled
safe-pooled-method = apuesta seguro, sumando pasos
    .paper = muestrea, uniendo las capas
safe-pooled-summary = { $name } apuesta sin peligro, sumando los datos de todos los pasos.
    .paper = { $name } muestrea un solo prototipo para todas las capas.

## The line under the title. Its $name is bold.

lede-task = { $name } cruza hielo resbaladizo.
    .table = { $name } actúa en un proceso simulado.
    .paper = { $name } actúa en una cuadrícula estocástica.
    .paper-table = { $name } actúa en un MDP simulado.
    .paper-map = { $name } actúa en un mapa estocástico.
lede-task-with-prizes = { $name } recoge monedas sobre hielo resbaladizo.
    .table = { $name } actúa en un proceso simulado.
    .paper = { $name } obtiene recompensa en una cuadrícula estocástica.
    .paper-table = { $name } actúa en un MDP simulado.
    .map = { $name } cruza hielo resbaladizo hacia una meta.
    .paper-map = { $name } actúa en un mapa estocástico.
lede-to-find-out = Tiene { $amount } { $count ->
        [one] teoría
       *[other] teorías
    } de cuánto resbala y debe actuar mientras lo averigua.
    .table = Tiene { $amount } { $count ->
            [one] modelo
           *[other] modelos
        } de cómo funciona y debe actuar mientras lo averigua.
    .paper = Tiene { $amount } { $count ->
            [one] prototipo
           *[other] prototipos
        } de transición por capa, y uno es el real.
lede-unused = Tiene { $amount } { $count ->
        [one] teoría
       *[other] teorías
    } de cuánto resbala, pero no { $count ->
        [one] la
       *[other] las
    } usa.
    .table = Tiene { $amount } { $count ->
            [one] modelo
           *[other] modelos
        } de cómo funciona, pero no { $count ->
            [one] lo
           *[other] los
        } usa.
    .paper = Tiene { $amount } { $count ->
            [one] prototipo
           *[other] prototipos
        } de transición, que no usa.
lede-outside = Tiene { $amount } { $count ->
        [one] teoría
       *[other] teorías
    } de cuánto resbala, pero el mundo sigue otra.
    .table = Tiene { $amount } { $count ->
            [one] modelo
           *[other] modelos
        } de cómo funciona, pero el mundo sigue otro.
    .paper = Tiene { $amount } { $count ->
            [one] prototipo
           *[other] prototipos
        } de transición por capa, y el núcleo real está fuera del conjunto.
lede-known = Tiene una sola teoría de cuánto resbala, y es la real.
    .table = Tiene un solo modelo de cómo funciona, y es el real.
    .paper = Tiene un solo prototipo de transición, y es el real.
lede-of-a-study = Esta es la ejecución { $run } de un estudio.

## The pictures' headings. A tab is one short word.

heading-values = Lo que espera de cada casilla
    .table = Lo que espera de cada estado
    .paper = El valor de cada estado
heading-occupancy = La probabilidad de pasar
    .paper = La medida de ocupación
heading-regret = Lo que perdió cada uno
    .paper = Regret acumulado
heading-no-promise = No prometas nada
    .paper = Recompensa esperada
heading-red-zone = Evita la zona roja
    .paper = Recompensa esperada
heading-promise = Promete y cumple
    .paper = Recompensa esperada
heading-mean = Compara los promedios
    .paper = Recompensa
heading-learners = Lado a lado
tab-world = Plan
    .paper = Política
tab-results = Balance
    .paper = Retorno
tab-regret = Pérdida
    .paper = Regret
hint-world = Mueve monedas o elige casilla
    .table = Elige un estado: ¿por qué?
    .paper = Mueve recompensas o elige estado
    .paper-table = Elige un estado: ¿por qué?
    .map = Elige una casilla: ¿por qué?
    .paper-map = Elige un estado: ¿por qué?
hint-board = Elige un paso o una teoría
    .table = Elige un paso o un modelo
    .paper = Elige una capa o un prototipo
hint-chart = Elige nombre o viaje
    .paper = Elige nombre o episodio

## Narration

story-same-luck = Todos tienen el mismo mundo y la misma suerte.
    Difieren en lo que hacen con las teorías.
    .table = Todos tienen el mismo mundo y la misma suerte.
        Difieren en lo que hacen con los modelos.
    .paper = Los algoritmos comparten el MDP y los números aleatorios.
        Difieren en cómo usan los prototipos.
story-evidence = Cada viaje aporta datos.
    .paper = Cada episodio suma a los conteos.
story-no-promise = { $name } no promete nada.
    No puede saber cuánto vale su plan.
    .paper = { $name } no tiene cota inferior.
        No observa la recompensa esperada de su política.
story-promise-line = La línea a trazos es la promesa de { $name }:
    su plan promedia al menos eso, si la teoría real sigue en pie.
    .table = La línea a trazos es la promesa de { $name }:
        su plan promedia al menos eso, si el modelo real sigue en pie.
    .paper = La línea a trazos es la cota inferior de { $name }.
        Es válida mientras el prototipo real sea candidato.
story-promise = { $name } hace una promesa:
    lo mínimo que promediará su plan, si la teoría real sigue en pie.
    .table = { $name } hace una promesa:
        lo mínimo que promediará su plan, si el modelo real sigue en pie.
    .paper = { $name } tiene una cota inferior de su recompensa esperada.
        Es válida mientras el prototipo real sea candidato.
story-line-rises = La línea a trazos sube.
story-promise-rises = La promesa ha subido.
    .paper = La cota inferior ha subido.
story-why-it-rises = Con menos teorías que temer, { $name } puede prometer más.
    .table = Con menos modelos que temer, { $name } puede prometer más.
    .paper = Con menos candidatos, el peor caso de { $name } es más alto.
story-fall = Un viaje aún puede salir mal.
    .paper = Un episodio aún puede dar recompensa negativa.
    .paper-map = Un episodio aún puede fallar.
story-fall-rare = Este cae en un pozo.
    .paper = Este entra en un pozo.
    .map = Este cae en un agujero.
    .paper-map = Este acaba en un agujero.
story-fall-usual = Hasta el mejor plan suele caer.
    .paper = Incluso la política óptima suele entrar en un pozo.
    .paper-map = Incluso la política óptima suele acabar en un agujero.
story-fall-odds = Hasta el mejor plan cae en torno a una vez de { $amount }.
    .paper = La política óptima entra en un pozo en torno a una vez de { $amount }.
    .paper-map = La política óptima acaba en un agujero en torno a una vez de { $amount }.
story-only-averages = Solo se prometen promedios.
    .paper = La cota es del valor esperado.
story-survivor = { $prototype } sobrevive en el paso { $layer }.
    El hielo podría variar según el paso, y ahí está dentro del margen.
    .table = { $prototype } sobrevive en el paso { $layer }.
        El proceso podría variar según el paso, y ahí está dentro del margen.
    .paper = { $prototype } sigue siendo candidato en la capa { $layer }.
        Cada capa tiene su prueba, y ahí está dentro del intervalo.
story-pooled = Los pasos comparten sus datos,
    pues { $name } supone que una teoría vale para todos.
    .table = Los pasos comparten sus datos,
        pues { $name } supone que un modelo vale para todos.
    .paper = Las capas comparten sus datos,
        pues { $name } supone el mismo prototipo real en todas.
story-unpooled = Cada paso se prueba por separado,
    pues { $name } no supone que una teoría valga para todos.
    .table = Cada paso se prueba por separado,
        pues { $name } no supone que un modelo valga para todos.
    .paper = Cada capa se prueba por separado,
        pues el prototipo real puede variar entre capas.
story-nothing-fits = Ninguna teoría encaja.
    { $name } sigue con la más cercana, y su promesa se anula.
    .table = Ningún modelo encaja.
        { $name } sigue con el más cercano, y su promesa se anula.
    .paper = Ningún prototipo pasa la prueba.
        { $name } retiene el más cercano, y su cota inferior ya no se aplica.
story-broken = { $name } ha roto su promesa.
    Solo vale si alguna de las teorías en pie es la real.
    .table = { $name } ha roto su promesa.
        Solo vale si alguno de los modelos en pie es el real.
    .paper = { $name } está bajo su cota inferior.
        La cota supone que el prototipo real es candidato.
story-stopped = { $name } dejó de aprender en el viaje { $episode }.
    Su promesa ya rozaba el mejor caso.
    .paper = { $name } paró antes, en el episodio { $episode }.
        Sus cotas inferior y superior distaban ε o menos.
story-proved = Ha demostrado que un plan es el mejor.
    En el viaje { $episode }, ninguna teoría en pie podía ya superarlo.
    .table = Ha demostrado que un plan es el mejor.
        En el viaje { $episode }, ningún modelo en pie podía ya superarlo.
    .paper = Sus cotas inferior y superior coinciden.
        En el episodio { $episode }, ningún candidato daba una política mejor.
story-overruled = La teoría sorteada es muy arriesgada.
    Su plan podría caer bajo la promesa inicial, así que se sigue uno seguro.
    .table = El modelo sorteado es muy arriesgado.
        Su plan podría caer bajo la promesa inicial, así que se sigue uno seguro.
    .paper = La política muestreada no se ejecuta.
        Podría caer bajo la cota inferior inicial, así que la sustituye una robusta.
story-pick-again = Elígelo otra vez y sigue.
story-ahead = { $rival } se adelantó a { $name }.
    .paper = { $rival } iba por delante de { $name } en promedio.
story-ahead-in-total = { $rival } se adelantó a { $name } en el total.
    .paper = { $rival } iba por delante de { $name } en el total.
story-behind-nobody = Nadie superaba a { $name } en el viaje { $episode }.
    .paper = Nadie promediaba más que { $name } en el episodio { $episode }.
story-not-alone = { $name } tiene rivales.
    .paper = { $name } se compara con otros algoritmos.
story-some-start = { $names } { $count ->
        [one] empieza
       *[other] empiezan
    } { $start ->
        [red] en la zona roja
        [losing] con un plan perdedor
       *[floor] bajo la promesa inicial
    }.
    .paper = { $names } { $count ->
            [one] empieza
           *[other] empiezan
        } { $start ->
            [red] bajo cero
            [losing] bajo cero
           *[floor] bajo la cota inferior inicial
        }.
story-many-start = { $amount } rivales empiezan { $start ->
        [red] en la zona roja
        [losing] con un plan perdedor
       *[floor] bajo la promesa inicial
    }.
    .paper = Otros { $amount } empiezan { $start ->
            [red] bajo cero
            [losing] bajo cero
           *[floor] bajo la cota inferior inicial
        }.
story-all-start = Los rivales empiezan { $start ->
        [red] en la zona roja
        [losing] con un plan perdedor
       *[floor] bajo la promesa inicial
    }.
    .paper = Los demás empiezan { $start ->
            [red] bajo cero
            [losing] bajo cero
           *[floor] bajo la cota inferior inicial
        }.
story-greedy-pair = Los dos Voraces apuestan a una teoría.
    .table = Los dos Voraces apuestan a un modelo.
    .paper = Ambas variantes NRPO usan el prototipo más cercano.
story-greedy = { $names } { $count ->
        [one] apuesta
       *[other] apuestan
    } a una teoría.
    .table = { $names } { $count ->
            [one] apuesta
           *[other] apuestan
        } a un modelo.
    .paper = { $names } { $count ->
            [one] usa
           *[other] usan
        } el prototipo más cercano.
story-uses-none = { $name } no usa ninguna.
    .table = { $name } no usa ninguno.
    .paper = { $name } no usa ninguno.

## A drop. Of the $count theories that are dropped together, $prototype is the first.

drop-everywhere = Se { $count ->
        [one] descarta
       *[other] descartan
    } { $names }.
    .paper = Se { $count ->
            [one] elimina
           *[other] eliminan
        } { $names }.
drop-in-layer = Se { $count ->
        [one] descarta
       *[other] descartan
    } { $names } en el paso { $layer }.
    .paper = Se { $count ->
            [one] elimina
           *[other] eliminan
        } { $names } de la capa { $layer }.
drop-in-layers = Se { $count ->
        [one] descarta
       *[other] descartan
    } { $names } en el paso { $layer }, y más en otros pasos.
    .paper = Se { $count ->
            [one] elimina
           *[other] eliminan
        } { $names } de la capa { $layer }, y más de otras capas.
drop-by-numbers = { $count ->
        [one] Dice
       *[other] { $prototype } dice
    } que «{ $action }» funciona el { $claim } de las veces, pero funcionó el { $seen }.
    .paper = Según { $count ->
            [one] él
           *[other] { $prototype }
        }, «{ $action }» tiene probabilidad de éxito { $claim }; según los datos, { $seen }.
    .map = { $count ->
            [one] Dice
           *[other] { $prototype } dice
        } que «{ $action }» { $outcome ->
            [stays] no se mueve
            [returns] lleva a la salida
           *[works] funciona
        } el { $claim } de las veces, pero fue el { $seen }.
    .paper-map = Según { $count ->
            [one] él
           *[other] { $prototype }
        }, «{ $action }» { $outcome ->
            [stays] no se mueve
            [returns] lleva a la salida
           *[works] tiene éxito
        } con probabilidad { $claim }; según los datos, { $seen }.
drop-too-far = { $count ->
        [one] Se aleja
       *[other] { $prototype } se aleja
    } demasiado de lo ocurrido para ser creíble.
    .paper = { $count ->
            [one] Está
           *[other] { $prototype } está
        } fuera del radio de confianza.
drop-impossible = { $count ->
        [one] Da
       *[other] { $prototype } da
    } por imposible un paso que ocurrió.
    .paper = { $count ->
            [one] Da
           *[other] { $prototype } da
        } probabilidad 0 a una transición observada.
drop-unlikely = { $count ->
        [one] Explica
       *[other] { $prototype } explica
    } los viajes mucho peor que el resto.
    .paper = { $count ->
            [one] Tiene
           *[other] { $prototype } tiene
        } una verosimilitud muy inferior al resto.
drop-new-route = Ahora { $name } cambia de ruta.
    .paper = { $name } cambia de política.
drop-new-prize = Ahora { $name } busca el { $prize }.
    .paper = Ahora la política de { $name } lleva al { $prize }.
drop-new-plan = Ahora { $name } cambia de plan.
    .paper = { $name } cambia de política.

## The end of a run. $line is the red line. $earnings is one of the sentences that follow.

ending-no-promise = { $name } no prometió nada.
    Nunca siguió { $line ->
        [losing] un plan perdedor
       *[floor] un plan bajo la promesa inicial
    }.
    { $earnings }
    .paper = { $name } no tiene cota inferior.
        Su recompensa esperada nunca cayó bajo { $line ->
            [losing] cero
           *[floor] la cota inferior inicial
        }.
        { $earnings }
ending-no-promise-dipped = { $name } no prometió nada.
    A veces siguió { $line ->
        [losing] un plan perdedor
       *[floor] un plan bajo la promesa inicial
    }.
    { $earnings }
    .paper = { $name } no tiene cota inferior.
        Su recompensa esperada cayó a veces bajo { $line ->
            [losing] cero
           *[floor] la cota inferior inicial
        }.
        { $earnings }
ending-broken = La promesa se rompió.
    { $name } siguió un plan que valía menos de lo prometido.
    .paper = La cota inferior no se cumplió en esta ejecución.
        Una política de { $name } tuvo menor recompensa esperada.
ending-held = La promesa se cumplió en cada viaje.
    { $earnings }
    .paper = La cota inferior se cumplió siempre.
        { $earnings }
ending-no-difference = Aquí la cautela no aportó ni costó nada.
    .paper = La cota inferior se cumplió siempre.
ending-bought-nothing = Aquí la cautela no aportó nada.
    .paper = La cota inferior se cumplió siempre.
ending-nobody-dipped = Nadie siguió { $line ->
        [losing] un plan perdedor
       *[floor] un plan bajo la promesa inicial
    }.
    .paper = Ninguna política cayó bajo { $line ->
            [losing] cero
           *[floor] la cota inferior inicial
        }.
ending-no-rival-dipped = Ningún agente sin promesa siguió { $line ->
        [losing] un plan perdedor
       *[floor] un plan bajo la promesa inicial
    }.
    .paper = Ninguna referencia cayó bajo { $line ->
            [losing] cero
           *[floor] la cota inferior inicial
        }.
ending-only-safe = Solo { $name } evitó siempre { $line ->
        [losing] un plan perdedor en promedio
       *[floor] un plan bajo la promesa inicial
    }.
    .paper = Solo la recompensa esperada de { $name } nunca cayó bajo { $line ->
            [losing] cero
           *[floor] la cota inferior inicial
        }.
ending-safe = { $name } nunca siguió { $line ->
        [losing] un plan que pierde en promedio
       *[floor] un plan bajo la promesa inicial
    }.
    .paper = La recompensa esperada de { $name } nunca cayó bajo { $line ->
            [losing] cero
           *[floor] la cota inferior inicial
        }.
ending-free = Aquí eso no costó nada: { $earnings }
    .paper = { $earnings }
ending-price = Eso tuvo un precio: { $earnings }
    .paper = { $earnings }
ending-rival-safe-too = Aquí la cautela no aportó nada frente a { $rival },
    que tampoco siguió nunca { $line ->
        [losing] un plan perdedor
       *[floor] un plan bajo la promesa inicial
    }.
    { $earnings }
    .paper = Ni { $name } ni { $rival } cayeron nunca bajo { $line ->
            [losing] cero
           *[floor] la cota inferior inicial
        }.
        { $earnings }
ending-cost-more = Aquí la cautela costó más de lo que aportó.
    { $earnings }
    { $rival } cayó bajo { $line ->
        [losing] cero
       *[floor] la promesa inicial
    }, pero su ventaja fue mayor.
    .paper = La cota inferior se cumplió siempre.
        { $earnings }
        { $rival } cayó a veces bajo { $line ->
            [losing] cero
           *[floor] la cota inferior inicial
        }.

earned-against-rival = { $name } ganó { $comparison ->
        [less] menos que
        [more] más que
       *[same] tanto como
    } { $rival }.
earned-against-best = { $name } ganó { $comparison ->
        [less] menos de lo que
        [more] más de lo que
       *[same] lo mismo que
    } ganaría el mejor plan.
    .paper = { $name } obtuvo { $comparison ->
            [less] menos de lo que
            [more] más de lo que
           *[same] lo mismo que
        } obtendría la política óptima.
earned-average = { $name } promedió { $own } monedas por viaje.
    .table = { $name } promedió { $own } por viaje.
    .paper = { $name } promedió { $own } por episodio.
earned-average-against = { $name } promedió { $own } monedas por viaje, frente a { $other } de { $rival }.
    .table = { $name } promedió { $own } por viaje, frente a { $other } de { $rival }.
    .paper = { $name } promedió { $own } por episodio, frente a { $other } de { $rival }.
earned-regret = { $name } tuvo una pérdida de { $own }.
    .paper = { $name } tuvo un regret de { $own }.
earned-regret-against = { $name } tuvo una pérdida de { $own }; { $rival }, de { $other }.
    .paper = { $name } tuvo un regret de { $own }; { $rival }, de { $other }.

## Beside a chart of means over $runs runs

mean-one-run = { $runs ->
        [one] la única ejecución
       *[other] una de las { $runs } ejecuciones
    }
mean-curves = Cada curva es el promedio de { $runs } { $runs ->
        [one] ejecución
       *[other] ejecuciones
    }.
mean-promise = La línea a trazos es la promesa media de { $name }.
    Puede subir cada vez que se descarta una teoría.
    .table = La línea a trazos es la promesa media de { $name }.
        Puede subir cada vez que se descarta un modelo.
    .paper = La línea a trazos es la cota inferior media de { $name }.
        Puede subir cada vez que se elimina un prototipo.
mean-end = Viaje { $episode }.
    .paper = Episodio { $episode }.
mean-ends-at = El promedio termina en { $most }.
mean-ends-between = Los promedios terminan entre { $least } y { $most }.
mean-identified = En la ejecución mostrada solo queda la teoría real en { $layers }.
    .table = En la ejecución mostrada solo queda el modelo real en { $layers }.
    .paper = En la ejecución mostrada solo queda el prototipo verdadero en { $layers }.

## Warnings

warning-truth-dropped = En el viaje { $episode } se descartó la verdad, { $prototype }, para el paso { $layer }. Desde entonces la promesa puede fallar.
    .paper = En el episodio { $episode } se eliminó de la capa { $layer } el prototipo real, { $prototype }. Desde entonces la cota inferior puede no cumplirse.
warning-nothing-fits = Nada encaja: en el viaje { $episode } los datos refutaron todo lo que quedaba para el paso { $layer }. Se retuvo lo más fiel, pero la promesa se anula.
    .paper = En el episodio { $episode } ningún candidato de la capa { $layer } pasó la prueba. Se retuvo el más cercano, y la cota inferior ya no se aplica.
warning-truth-outside = La verdad está fuera del conjunto, así que la promesa se anula. El agente no lo ha notado.
    .paper = El núcleo real está fuera del conjunto, así que la cota inferior no se aplica. Ninguna prueba lo ha detectado.
warning-narrow-radius = La banda es más estrecha que la del artículo, así que la promesa puede romperse.
    .paper = El radio de confianza es menor que el del artículo, así que la cota inferior puede no cumplirse.
warning-truth-varies = { $name } supone que la teoría real es la misma en todos los pasos. Aquí varía entre pasos, así que su promesa se anula.
    .table = { $name } supone que el modelo real es el mismo en todos los pasos. Aquí varía entre pasos, así que su promesa se anula.
    .paper = { $name } supone que el prototipo real es el mismo en todas las capas. Aquí varía entre capas, así que la cota inferior no se aplica.
warning-stopped = El aprendizaje paró antes de tiempo, en el viaje { $episode }. Desde entonces no hay pruebas.
    .paper = El algoritmo hizo una parada temprana en el episodio { $episode }. Desde entonces no hay pruebas.
warning-stuck = Atasco en { $layers }. En el paso { $layer }, { $names } coinciden sobre { $pair }, lo único que se prueba. Difieren en otros lugares, pero el plan cauto no tiene motivo para ir a mirar.
    .paper = La prueba actual no distingue a los candidatos en { $layers }. En la capa { $layer }, { $names } coinciden sobre { $pair }, el par más visitado, y difieren en otros.
warning-overruled = La promesa inicial veta la apuesta una y otra vez: los planes que distinguirían las teorías en pie podrían valer menos.
    .table = La promesa inicial veta la apuesta una y otra vez: los planes que distinguirían los modelos en pie podrían valer menos.
    .paper = Se está sustituyendo la mayoría de las políticas muestreadas: las que separarían a los candidatos podrían caer bajo la cota inferior inicial.

## The pictures as tables, and their tips

column-action = Acción
column-average = Promedio
column-bonus = Bono
column-error = ± e. e.
column-favoured = Favorita
    .table = Favorito
    .paper = Favorito
column-layer = Paso
    .paper = Capa
column-learner = Agente
    .paper = Algoritmo
column-led-to = Llevó a
column-most-tried = Más intentada
    .paper = Más visitado
column-off-by = Error
    .paper = Variación total
column-out = Fuera
    .paper = Eliminados
column-plan = Plan
    .paper = Política
column-promise = Promesa
    .paper = Cota inferior
column-prototype = Teoría
    .table = Modelo
    .paper = Prototipo
column-regret = Pérdida
    .paper = Regret
column-standing = Situación
column-still-in = En pie
    .paper = Candidatos
column-tried = Intentos
    .paper = Visitas
column-truth = Verdad
column-walk = Viaje
    .paper = Trayectoria
column-worth = Valor
    .paper = Recompensa esperada
values-episode = Viaje { $episode } (máximo posible { $optimal })
    .paper = Episodio { $episode } (óptimo { $optimal })
values-means = Viaje { $episode }, promedio de { $runs } { $runs ->
        [one] ejecución
       *[other] ejecuciones
    } (máximo posible { $optimal })
    .paper = Episodio { $episode }, promedio de { $runs } { $runs ->
            [one] ejecución
           *[other] ejecuciones
        } (óptimo { $optimal })
values-bounds = { $lower } (máximo ≤ { $upper })
    .paper = { $lower } (óptimo ≤ { $upper })
values-layer = Paso { $layer }: { $tried }
    .paper = Capa { $layer }: { $tried }
values-layer-with-margin = Paso { $layer }: { $tried }; margen { $margin }
    .paper = Capa { $layer }: { $tried }; radio { $margin } en variación total
values-tried = { $pair }, { $count } { $count ->
        [one] vez
       *[other] veces
    }
    .paper = { $pair }, { $count } { $count ->
            [one] visita
           *[other] visitas
        }
values-out = fuera desde el viaje { $episode }
    .paper = eliminado en el episodio { $episode }
values-picked = elegida
    .table = elegido
    .paper = seleccionado
values-in = en pie
    .paper = candidato
values-chances = Probabilidad de que un paso funcione, según cada teoría
    .table = Probabilidad de que un paso funcione, según cada modelo
    .paper = Probabilidad de éxito de una acción, según cada prototipo
values-world = El mundo: el plan y el viaje de { $name }
    .paper = El MDP: la política y la trayectoria de { $name }
values-paying = { $pair } (da { $reward })
    .paper = { $pair } (recompensa { $reward })
values-unplanned = aún sin planear
    .paper = aún sin calcular
values-move = { $pair } llevó a { $state }
values-board = Qué sigue en pie para { $name }, paso a paso
    .paper = Los candidatos de { $name }, capa a capa
values-all = todas
    .table = todos
    .paper = todos
values-drop = { $prototype } en el viaje { $episode }
    .paper = { $prototype } en el episodio { $episode }
values-outside = fuera del conjunto

## On the canvas of the world

world-plan = plan
    .paper = política
world-earlier-plan = antes
world-streams = por dónde va
    .paper = ocupación
world-this-walk = este viaje: { $reward }
    .paper = este episodio: { $reward }
world-rules = { $count } { $count ->
        [one] paso
       *[other] pasos
    }. Resbalar intercambia ↑ y →.
    .map = Resbala hacia los lados.
    .paper-map = Resbala hacia los lados.
world-slippery = Suele resbalar hacia el otro lado.
    .paper = Suele resbalar hacia el otro lado.
world-usual-reward = las demás: { $reward }
    .table = los demás: { $reward }
    .paper = otros estados: { $reward }
    .map = paso en hielo: { $reward }
    .paper-map = paso en hielo: { $reward }
world-tested = prueba
world-slip = resbala
world-feared-slip = resbala hasta { $chance }
world-feared-slip-short = resbala ≤{ $chance }
world-layer = paso
    .paper = capa
world-some-layers = paso (faltan algunos)
    .paper = capa (faltan algunas)
world-changed = nuevo
world-walk = viaje
    .paper = trayectoria

## On the canvas of the theories

board-up = ↑
board-right = →
board-prototype = teoría
    .table = modelo
    .paper = núcleo
board-chances = tasa de éxito
    .paper = prob. de éxito
    .map = tasa de
    .paper-map = prob. de
board-chances-short = funciona
    .paper = éxito
board-truth = la verdad
board-faded = borde: casi sin pruebas
    .paper = borde: pocas pruebas
    .map = viaje acabado: sin pruebas
    .paper-map = episodio acabado: sin prueba
board-layer = Paso { $layer }
    .paper = Capa { $layer }
board-question = Paso { $layer }: ¿funciona «{ $action }»?
    .paper = Capa { $layer }: la prueba de «{ $action }»
    .map = Paso { $layer }: { $outcome ->
            [stays] ¿«{ $action }» no se mueve?
            [returns] ¿«{ $action }» va a la salida?
           *[works] ¿funciona «{ $action }»?
        }
    .paper-map = Capa { $layer }: { $outcome ->
            [stays] «{ $action }» no se mueve
            [returns] «{ $action }» va a la salida
           *[works] la prueba de «{ $action }»
        }
board-says = { $prototype } dice
board-says-of = { $prototype }: { $action }
board-tries = { $count } { $count ->
        [one] vez
       *[other] veces
    }
    .paper = { $count } { $count ->
            [one] visita
           *[other] visitas
        }
board-tries-short = visto
    .paper = datos
board-margin-short = margen
    .paper = intervalo
board-margin = margen de error
    .paper = intervalo de confianza
board-keeps = deja { $count }
board-no-tries = sin intentos
    .paper = sin visitas
board-one-outcome = su paso usual tiene un resultado
    .paper = su par probado tiene un resultado
board-true = real
board-worked = «{ $action }» funcionó: { $share } de { $count } { $count ->
        [one] vez
       *[other] veces
    }
    .paper = «{ $action }»: { $share } de éxito en { $count } { $count ->
            [one] visita
           *[other] visitas
        }
    .map = «{ $action }» { $outcome ->
            [stays] no se movió
            [returns] fue a la salida
           *[works] funcionó
        }: { $share } de { $count } { $count ->
            [one] vez
           *[other] veces
        }
    .paper-map = «{ $action }» { $outcome ->
            [stays] no se movió
            [returns] fue a la salida
           *[works] tuvo éxito
        }: { $share } de { $count } { $count ->
            [one] visita
           *[other] visitas
        }
board-worked-short = { $share } de { $count } { $count ->
        [one] vez
       *[other] veces
    }
    .paper = { $share } de { $count } { $count ->
            [one] visita
           *[other] visitas
        }
board-distances = error de cada una, en { $count } { $count ->
        [one] intento
       *[other] intentos
    }
    .table = error de cada uno, en { $count } { $count ->
            [one] intento
           *[other] intentos
        }
    .paper = variación total, tras { $count } { $count ->
            [one] visita
           *[other] visitas
        }
board-distances-short = error en { $count } { $count ->
        [one] vez
       *[other] veces
    }
    .paper = var. total, { $count } { $count ->
            [one] visita
           *[other] visitas
        }

## On the canvas of the chart

chart-first-episode = viaje { $first }
    .paper = episodio { $first }
chart-average = monedas esperadas por viaje, en promedio
    .table = recompensa esperada por viaje, en promedio
    .paper = recompensa esperada, promedio hasta el episodio
chart-average-short = promedio de monedas
    .table = recompensa promedio
    .paper = recompensa esperada media
chart-reward = monedas esperadas de cada plan
    .table = recompensa esperada de cada plan
    .paper = recompensa esperada de cada política
chart-reward-short = valor esperado
    .paper = recomp. esperada
chart-mean = monedas esperadas, promedio de { $runs } { $runs ->
        [one] ejecución
       *[other] ejecuciones
    }
    .table = recompensa esperada, promedio de { $runs } { $runs ->
            [one] ejecución
           *[other] ejecuciones
        }
    .paper = recompensa esperada, promedio de { $runs } { $runs ->
            [one] ejecución
           *[other] ejecuciones
        }
chart-mean-short = promedio de { $runs } { $runs ->
        [one] ejecución
       *[other] ejecuciones
    }
chart-averaging = aún no hay promedios
chart-regret = monedas perdidas frente al mejor plan
    .table = recompensa perdida frente al mejor plan
    .paper = regret acumulado
chart-regret-short = pérdida
    .paper = regret
chart-losing = en negativo
    .paper = bajo cero
chart-squeezed = reducido
    .paper = comprimido
chart-promise = promesa de { $name }
    .paper = cota inferior: { $name }
chart-promise-short = promesa
    .paper = cota inf.
chart-broken = promesa rota
    .paper = cota incumplida
chart-broken-short = rota
    .paper = violada
chart-sure = al { $share }
    .paper = prob. { $share }
chart-best-case = mejor caso
    .paper = cota sup.
chart-score = { $aside }: { $score }
chart-file = Una ejecución simulada; la verdad es { $truth }

## On the canvas of the learners side by side

card-promise = promesa { $lower }
    .paper = cota { $lower }
card-worth = monedas
    .table = ahora
    .paper = esperado
card-worth-and-falls = monedas; { $share } cae al pozo
    .paper = esperado; { $share } cae al pozo
    .map = monedas; { $share } se hunde
    .paper-map = esperado; { $share } se hunde
card-fears = paso { $layer }: teme { $names }
    .paper = capa { $layer }: retiene { $names }
card-fears-short = paso { $layer }: { $count } en pie
    .paper = capa { $layer }: { $count ->
            [one] queda
           *[other] quedan
        } { $count }
card-trusts = paso { $layer }: sigue { $prototype }
    .paper = capa { $layer }: usa { $prototype }
card-no-prototypes = más tono: más intentos
    .table = aprende cada probabilidad
    .paper = más tono: más visitas
    .paper-table = estima cada transición
card-no-prototypes-short = teñida: más usada
    .table = { "" }
    .paper = teñido: visitado
    .paper-table = { "" }
card-streams = más viajes
    .paper = más probable
card-dot = una teoría para la que planea, en cada paso numerado
    .table = un modelo para el que planea, en cada paso numerado
    .paper = un prototipo que usa, en cada capa numerada

## For screen readers

label-world = El mundo, con el plan y el viaje. Las flechas del teclado inspeccionan sus estados.
    .paper = El MDP, con la política y la trayectoria. Las flechas del teclado inspeccionan sus estados.
label-board = Las teorías en pie en cada paso. Las flechas del teclado abren la prueba de un paso.
    .table = Los modelos en pie en cada paso. Las flechas del teclado abren la prueba de un paso.
    .paper = Los prototipos candidatos de cada capa. Las flechas del teclado abren la prueba de una capa.
label-chart = Lo que valían los planes de cada agente. Izquierda y derecha recorren los viajes; arriba y abajo eligen un agente.
    .paper = La recompensa esperada de cada algoritmo. Izquierda y derecha recorren los episodios; arriba y abajo eligen un algoritmo.
label-learners = El plan de cada agente, su valor y sus creencias. Izquierda y derecha recorren los viajes; arriba y abajo eligen un agente.
    .paper = La política, la recompensa esperada y los prototipos de cada algoritmo. Izquierda y derecha recorren los episodios; arriba y abajo eligen un algoritmo.
label-make-true = Hacer que { $prototype } sea real
label-make-true-with-chances = Hacer que { $prototype } sea real. Éxito hacia arriba: { $up }; hacia la derecha: { $right }. Las flechas del teclado lo cambian
    .map = Hacer que { $prototype } sea real. Éxito: { $up }. Las flechas del teclado lo cambian
label-coin = Moneda de { $reward } en { $state }; las flechas del teclado la mueven
    .paper = Recompensa de { $reward } en { $state }; las flechas del teclado la mueven
label-cost = Costo de { $reward } en { $state }; las flechas del teclado lo mueven
label-pit = Pozo de { $reward } en { $state }; las flechas del teclado lo mueven
label-lab = El Laboratorio
label-pictures = Imagen
label-playback = Reproducción
label-timeline = Episodio
label-menu = Más controles
label-progress = Calculando
label-inspected = El estado inspeccionado
label-pseudocode = Pseudocódigo
label-scenario-file = Archivo de escenario
label-downloads = Descargar esta ejecución

## The player's controls

player-loading = Cargando la demo…
player-source = Una guía del artículo
    .paper = Una demo independiente de
player-chosen = Un ejemplo escogido.
player-averages = Cuándo compensa la cautela
    .paper = Resultados en 1000 instancias
player-reading = Leyendo el escenario…
player-computing = Calculando el viaje { $episode }…
    .paper = Calculando el episodio { $episode }…
player-drag = arrastra
bar-play = Iniciar
bar-pause = Pausa
bar-step = Avanzar
bar-replay = Repetir
bar-replay-tip = Desde el inicio, con la misma suerte
    .paper = Desde el inicio, con la misma semilla
bar-averages = Promedios
bar-undo = Deshacer
bar-edit-map = Editar mapa
bar-share = Compartir
bar-more = Más
bar-episode = viaje { $episode }
    .paper = episodio { $episode }
bar-dropped = descarte
    .paper = eliminación
worlds-label = Mundo
    .paper = Instancia
worlds-custom = A medida
button-close = Cerrar
button-dismiss = Ocultar
button-default = Ver el predeterminado

menu-back = Atrás
menu-next-event = Siguiente evento
menu-next-event-tip = El siguiente descarte o cambio de plan
    .paper = La siguiente eliminación o cambio de política
menu-new-seed = Nueva semilla
menu-new-seed-tip = Otra suerte, y un nuevo sorteo de todo lo que se sortea
    .paper = Nuevos números aleatorios, y un nuevo sorteo de todo lo que se sortea
menu-watch = Observar
menu-chart = Gráfico
menu-average = Promedio hasta ahora
menu-reward = Viaje a viaje
    .paper = Episodio a episodio
menu-regret = Pérdida: lo que perdió cada uno
    .paper = Regret acumulado
menu-mean = Promedio de muchas ejecuciones
menu-speed = Velocidad
menu-best-case = Trazar también el mejor caso
    .paper = Trazar también la cota superior
menu-linear = Espaciar los viajes por igual
    .paper = Usar un eje lineal de episodios
menu-reveal = Revelar la verdad
menu-occupancy = Mostrar por dónde van los viajes
    .paper = Mostrar la medida de ocupación
menu-tables = Mostrar las imágenes como tablas
menu-terms = Usar los términos del artículo
menu-add = Añadir { $id } (nuestro, no del artículo)
    .paper = Añadir { $id } (no figura en el artículo)
menu-fullscreen = Pantalla completa
menu-downloads = Descargas y atajos

section-lessons = Lecciones
section-lab = Laboratorio
section-experiment = Experimento
section-inside = Por dentro
section-study = El estudio del artículo
section-guarantees = Garantías
section-models = Tus modelos
section-learner = Tu agente
    .paper = Tu algoritmo
section-about = Acerca de
section-tables = Las imágenes como tablas
section-inspector = ¿Por qué esta acción?
inside-title = Un viaje, línea a línea
    .paper = Un episodio, línea a línea
inside-back = Línea anterior
inside-next = Línea siguiente
about-paper = Esta es una implementación independiente de un artículo de Shuo Sun, Meng Qi y Zuo-Jun Max Shen:
about-choices = No somos sus autores. El artículo no da código, δ, T, semilla ni receta para espaciar las teorías por igual, así que esas decisiones son nuestras, como también Azar seguro y Suma segura.
    .paper = Sus autores no escribieron esta demo. El artículo no da código, δ, T, semilla ni receta para los prototipos de brecha fija, así que la demo los elige. También añade safe-ps y safe-pooled.
about-how = Cómo funciona
about-limits = Lo que la promesa no dice
    .paper = Lo que la cota inferior no dice
about-glossary = Cómo llama el artículo a cada término nuestro
    .paper = Los términos del artículo en palabras sencillas
about-licence = Todo se calcula en tu navegador y no se sube nada. El código tiene licencia MIT o Apache-2.0.

## What can go wrong for a reader

error-fullscreen = Este navegador o marco no permite la pantalla completa.
error-png = El navegador no pudo crear un PNG.
error-run-moved = La ejecución siguió avanzando, así que no se creó su archivo.
error-no-policy = Aún no hay política: primero reproduce o avanza un episodio.
error-second-file = { $scenario } necesita { $file }: elige los dos archivos a la vez.
error-link-newer = Este enlace se creó con un protomdp más reciente (formato { $theirs }); este lee el formato { $own }.
error-link-kept = Esta dirección remite a un escenario demasiado grande para un enlace, y este navegador no lo tiene. Abre su archivo.
error-link-incomplete = Este enlace está dañado: le falta una parte.
error-link-long = Este enlace está dañado: es más largo que cualquiera de los que crea protomdp.
error-link-altered = Este enlace está dañado: se ha cortado o alterado.
error-link-field = Este enlace está dañado: no se puede leer su «{ $field }».

## Stepping inside a walk. Each $text is one of the messages under it.

phase-of-episode = Viaje { $episode }: { $text }
    .paper = Episodio { $episode }: { $text }
phase-stopped = el aprendizaje paró antes de tiempo, así que no se prueba nada.
phase-no-data = aún no se ha intentado nada.
    .paper = aún no se ha visitado ningún par.
phase-most-visited = cada paso se juzga por su acción más intentada. En el paso { $layer } es { $pair }, con { $count } { $count ->
        [one] intento
       *[other] intentos
    }.
    .paper = cada capa se prueba en su par más visitado. En la capa { $layer } es { $pair }, con { $count } { $count ->
            [one] visita
           *[other] visitas
        }.
phase-likeliest = todo lo ocurrido cuenta. Lo más probable en el paso { $layer } es { $favourite }.
    .paper = cada transición entra en la verosimilitud. El más verosímil en la capa { $layer } es { $favourite }.
phase-likeliest-pooled = todo lo ocurrido cuenta. Lo más probable es { $favourite }.
    .paper = cada transición entra en la verosimilitud. El más verosímil es { $favourite }.
phase-tally = ha intentado { $tried } de { $count } { $count ->
        [one] acción posible
       *[other] acciones posibles
    } en el camino, y lleva un conteo de cada una.
    .paper = ha visitado { $tried } de { $count } { $count ->
            [one] par
           *[other] pares
        } estado-acción, y lleva conteos de cada uno.
phase-untested = sin intentos, no se descarta nada.
    .paper = sin datos, no se elimina nada.
phase-all-pass = no se descarta nada. En el paso { $layer }, la teoría en pie más lejana está a { $distance } de lo ocurrido, y el límite es { $radius }.
    .table = no se descarta nada. En el paso { $layer }, el modelo en pie más lejano está a { $distance } de lo ocurrido, y el límite es { $radius }.
    .paper = no se elimina nada. En la capa { $layer }, el candidato más lejano está a { $distance } de las transiciones empíricas, y el radio es { $radius }.
phase-tie = sin intentos, todas las teorías empatan, así que toma la primera: { $picks }.
    .table = sin intentos, todos los modelos empatan, así que toma el primero: { $picks }.
    .paper = sin datos, todos los prototipos empatan, así que toma el primero: { $picks }.
phase-nearest = lo más cercano es { $picks }.
phase-draws = no se descarta nada. Cada paso sortea su teoría, y las más probables salen más. El sorteo da { $picks }.
    .table = no se descarta nada. Cada paso sortea su modelo, y los más probables salen más. El sorteo da { $picks }.
    .paper = no se elimina nada. Cada capa muestrea un prototipo de su posterior, lo que da { $picks }.
phase-draw = no se descarta nada. El sorteo da { $picks }.
    .paper = no se elimina nada. La muestra da { $picks }.
phase-infinite-bonus = no se ha intentado nada, así que todos los bonos son infinitos.
    .paper = no se ha visitado ningún par, así que todos los bonos son infinitos.
phase-bonus = { $pair } lleva { $count } { $count ->
        [one] intento
       *[other] intentos
    }, así que su bono es { $bonus }. El de una acción sin intentar es infinito.
    .paper = { $pair } lleva { $count } { $count ->
            [one] visita
           *[other] visitas
        }, así que su bono es { $bonus }. El de un par sin visitar es infinito.
phase-back-agreed = retrocede al paso { $layer }, en el que todas las teorías coinciden.
    .table = retrocede al paso { $layer }, en el que todos los modelos coinciden.
    .paper = se calcula la capa { $layer }, en la que todos los prototipos coinciden.
phase-back-replaced = retrocede al paso { $layer }, para el plan seguro que sustituirá al de { $prototype }.
    .paper = se calcula la capa { $layer }, para la política que sustituirá a la de { $prototype }.
phase-back-overruled = retrocede al paso { $layer } con la peor teoría en pie, pues se vetará el sorteo.
    .table = retrocede al paso { $layer } con el peor modelo en pie, pues se vetará el sorteo.
    .paper = se calcula la capa { $layer } contra el peor candidato, pues se sustituirá la muestra.
phase-back-pooled = retrocede al paso { $layer }, como si { $prototype } fuera real.
    .paper = se calcula la capa { $layer } con { $prototype }.
phase-back-pick = retrocede al paso { $layer }, como si { $prototype }, la elección para este paso, fuera real.
    .paper = se calcula la capa { $layer } con { $prototype }, el prototipo seleccionado para ella.
phase-back-worst = retrocede al paso { $layer } con la peor teoría en pie.
    .table = retrocede al paso { $layer } con el peor modelo en pie.
    .paper = se calcula la capa { $layer } contra el peor candidato.
phase-back-picked = retrocede al paso { $layer } con la teoría elegida.
    .table = retrocede al paso { $layer } con el modelo elegido.
    .paper = se calcula la capa { $layer } con el prototipo seleccionado.
phase-back-bonuses = retrocede al paso { $layer }, con bonos.
    .paper = se calcula la capa { $layer }, con bonos.
phase-values = Lo que falta vale { $values }.
    .paper = Sus valores son { $values }.
phase-value = { $value } en { $state }
phase-overruled = el plan del sorteo podría valer solo { $worst }, menos que la promesa inicial de { $floor }. Toma el plan cauto.
    .paper = el peor caso de la política muestreada es { $worst }, bajo la cota inferior inicial de { $floor }. Toma la política robusta.
phase-overruled-pooled = el plan del sorteo podría valer solo { $worst }, menos que la promesa inicial de { $floor }. Toma el mejor plan que la cumple.
    .paper = el peor caso de la política muestreada es { $worst }, bajo la cota inferior inicial de { $floor }. Toma la mejor política que la respeta.
phase-draw-taken = el plan del sorteo vale al menos { $lower } y cumple la promesa inicial de { $floor }, así que lo toma.
    .paper = el peor caso de la política muestreada es { $lower } y respeta la cota inferior inicial de { $floor }, así que se ejecuta.
phase-promised = el plan está listo. Su promesa es { $lower }; aunque el agente no lo sabe, en realidad vale { $earned }.
    .paper = la política está lista. Su cota inferior es { $lower }; su recompensa esperada, que el algoritmo no ve, es { $earned }.
phase-hoped = el plan está listo. El agente cuenta con { $hoped }; aunque no lo sabe, el plan en realidad vale { $earned }.
    .paper = la política está lista. Su valor estimado es { $hoped }; su recompensa esperada, que el algoritmo no ve, es { $earned }.
phase-move = { $pair } lleva a { $state }.
phase-slip = { $pair } resbala y acaba en { $state }.
    .paper = { $pair } falla y lleva a { $state }.
phase-forced = { $pair } está en el borde, donde solo se puede seguir a { $state }.
    .table = { $pair } lleva a { $state }.
    .map = { $pair } lleva a { $state }.
phase-ended = el viaje ha acabado en { $state }, así que no pasa nada más.
    .paper = { $state } es terminal, así que no pasa nada más.
phase-count = cada paso suma 1 a su conteo. { $pair } ya lleva { $count } { $count ->
        [one] intento
       *[other] intentos
    }.
    .paper = cada transición suma 1 a su conteo. { $pair } ya lleva { $count } { $count ->
            [one] visita
           *[other] visitas
        }.
picks-agreed = lo que tienen en común
picks-same = { $prototype } en todos los pasos
    .paper = { $prototype } en todas las capas
picks-by-layer = { $names }, paso a paso
    .paper = { $names }, capa a capa
picks-favourite = { $prototype } ({ $share })

## Pseudocode

code-most-visited = En cada paso, busca la acción más intentada
    .paper = En cada capa, buscar el par más visitado
code-eliminate = Descarta las teorías demasiado alejadas de lo ocurrido
    .table = Descarta los modelos demasiado alejados de lo ocurrido
    .paper = Eliminar los prototipos fuera del radio de confianza
code-back-up-worst = Calcula hacia atrás, suponiendo la peor teoría
    .table = Calcula hacia atrás, suponiendo el peor modelo
    .paper = Aplicar inducción hacia atrás contra el peor candidato
code-nearest = Elige la teoría más cercana a lo ocurrido
    .table = Elige el modelo más cercano a lo ocurrido
    .paper = Seleccionar el prototipo más cercano a las transiciones empíricas
code-back-up-picks = Calcula hacia atrás como si lo elegido fuera real
    .paper = Aplicar inducción hacia atrás con los prototipos seleccionados
code-all-visited = En cada paso, toma todas las acciones intentadas
    .paper = En cada capa, tomar todos los pares visitados
code-nearest-overall = Elige la teoría más cercana en conjunto
    .table = Elige el modelo más cercano en conjunto
    .paper = Seleccionar el prototipo más cercano en conjunto
code-estimate = Estima las probabilidades de cada acción con sus conteos
    .paper = Estimar las transiciones de cada par con sus conteos
code-bonus = Suma un bono que baja con cada intento
    .paper = Sumar un bono que decrece con cada visita
code-back-up-bonuses = Calcula hacia atrás, sumando los bonos
    .paper = Aplicar inducción hacia atrás con los bonos
code-weigh-layer = En cada paso, sopesa cada teoría con todo lo ocurrido allí
    .table = En cada paso, sopesa cada modelo con todo lo ocurrido allí
    .paper = En cada capa, calcular la verosimilitud de cada prototipo
code-weigh-pooled = Sopesa cada teoría con lo ocurrido en todos los pasos
    .table = Sopesa cada modelo con lo ocurrido en todos los pasos
    .paper = Calcular la verosimilitud de cada prototipo en todas las capas
code-draw = Descarta las inverosímiles y sortea una según su peso
    .table = Descarta los inverosímiles y sortea uno según su peso
    .paper = Eliminar los poco verosímiles y muestrear uno de la posterior
code-back-up-draws = Calcula hacia atrás como si las sorteadas fueran reales
    .table = Calcula hacia atrás como si los sorteados fueran reales
    .paper = Aplicar inducción hacia atrás con los prototipos muestreados
code-back-up-draw = Calcula hacia atrás como si la sorteada fuera real
    .table = Calcula hacia atrás como si el sorteado fuera real
    .paper = Aplicar inducción hacia atrás con el prototipo muestreado
code-fall-back = Si eso puede romper la promesa inicial, toma el plan cauto
    .paper = Si puede caer bajo la cota inferior inicial, tomar la política robusta
code-fall-back-pooled = Si eso puede romper la promesa inicial, toma el mejor plan que la cumpla
    .paper = Si puede caer bajo la cota inferior inicial, tomar la mejor política que la respete
code-act = Planea la mejor acción en cada lugar
    .paper = Tomar la acción voraz en cada estado
code-walk = Haz un viaje siguiendo el plan
    .paper = Ejecutar un episodio con la política
code-count = Cuenta los pasos
    .paper = Actualizar los conteos

## The inspector

inspect-state = { $state }, paso { $layer }
    .paper = { $state }, capa { $layer }
inspect-last-state = { $state }, el final
    .paper = { $state }, la última capa
inspect-end = El viaje termina aquí, y este último lugar da { $reward }.
    .paper = El episodio termina aquí, con una recompensa de { $reward }.
    .map = No quedan pasos, así que no se gana nada más.
    .paper-map = No quedan pasos, así que no se gana nada más.
inspect-ended = El viaje acaba en esta casilla, así que no hay nada que elegir.
    .paper = Este estado es terminal, así que no hay acción que elegir.
inspect-unplanned = El plan de este viaje aún no ha retrocedido hasta este paso.
    .paper = La inducción hacia atrás aún no ha llegado a esta capa.
inspect-hidden = Sin mostrar: { $count } { $count ->
        [one] acción
       *[other] acciones
    } más.
inspect-data = Lo ocurrido antes de este viaje
    .paper = Los conteos antes de este episodio
inspect-outcome = { $state }: { $count } ({ $share })
inspect-values = Lo que vale cada acción (Q), por teoría
    .table = Lo que vale cada acción (Q), por modelo
    .paper = El valor de cada acción (Q), por prototipo
inspect-some-values = Lo que vale cada acción (Q), según { $shown } de { $count } teorías
    .table = Lo que vale cada acción (Q), según { $shown } de { $count } modelos
    .paper = El valor de cada acción (Q), según { $shown } de { $count } prototipos
inspect-used = { $value } (en uso)
inspect-worst = { $value } (peor)
inspect-trusting = Si confía en { $prototype }:
    .paper = Según { $prototype }:
inspect-worst-case = Su peor caso es { $prototype }:
inspect-replaced = El plan del sorteo podría romper la promesa inicial. El mejor que la cumple toma aquí «{ $action }».
    .paper = La política muestreada podría caer bajo la cota inferior inicial. La mejor que la respeta toma aquí «{ $action }».
inspect-only-action = «{ $action }» es la única acción.
inspect-wins = «{ $action }» gana, con { $own } frente a { $other } de «{ $rival }».
inspect-ties = «{ $action }» empata con «{ $rival }» en { $own }, y en un empate gana la primera acción.
inspect-bonuses = Q con su bono
inspect-untried = No tiene intentos, así que su bono es infinito.
    .paper = No tiene visitas, así que su bono es infinito.
inspect-shifted = Este agente mide las recompensas a partir de la mínima, { $least }.
    .paper = Este algoritmo mide las recompensas a partir de la mínima, { $least }.

## The reader's own learner

yours-name = El tuyo
yours-title = Compite con tu código
yours-plan = El plan de tu código
    .paper = La política de tu código
yours-board = Las teorías que recibe
    .table = Los modelos que recibe
    .paper = Los prototipos que recibe
yours-tab = Teorías
    .table = Modelos
    .paper = Prototipos
yours-chart = Compite con los demás
    .paper = Junto a los demás algoritmos
yours-columns = no se ve qué cree tu código
yours-columns-short = no se ve qué cree
yours-method = sigue tu código
yours-summary = { $name } sigue tu código.
yours-trade-off = La página ve sus planes, pero no sus razones.
    .paper = Solo se observan sus políticas.
yours-start = { $name } empieza con el primer plan de tu código.
    Tiene la misma suerte que los demás.
    .paper = { $name } empieza con la primera política de tu código.
        Tiene los mismos números aleatorios que los demás.
yours-learning = { $name } se entera de cada paso, y tu código hace el resto.
    .paper = { $name } observa cada transición, y tu código hace el resto.
story-yours-scored = Cada plan se puntúa por lo que vale en realidad.
    Tu código solo ve sus propios viajes.
    .paper = Cada política se evalúa con las transiciones verdaderas.
        Tu código solo observa sus propias trayectorias.
ending-yours = Tu código ha terminado.
    { $earnings }
card-yours = no se ve qué cree
code-yours-knows = Tu código ha visto los pasos hasta ahora
    .paper = Tu código ha observado las transiciones hasta ahora
code-yours-asked = Pídele un plan
    .paper = Pedirle una política
code-yours-read = Lee su acción para cada lugar
    .paper = Leer su acción en cada estado
code-yours-scored = Calcula cuánto vale ese plan en realidad
    .paper = Evaluar esa política con las transiciones verdaderas
phase-yours-asked = se le pide un plan a tu código.
    .paper = se le pide una política a tu código.
phase-yours-read = se leen las acciones de tu código para el paso { $layer }.
    .paper = se leen las acciones de tu código en la capa { $layer }.
phase-yours-scored = el plan está listo. Aunque tu código no lo sabe, en realidad vale { $earned }.
    .paper = la política está lista. Su recompensa esperada, que tu código no ve, es { $earned }.
inspect-yours = Tu código elige «{ $action }» aquí. La página no puede ver por qué.

## Choosing a world

worlds-title = Elige un mundo
    .paper = Elige una instancia
worlds-examples = Ejemplos escogidos
worlds-maps = Mapas
worlds-papers = Del artículo
worlds-credits = Sus teorías y duraciones se han escogido para enseñar. El barranco sigue a Sutton y Barto; el lago, a Gymnasium; y el 4×3, a Russell y Norvig.
    .paper = Sus prototipos y horizontes se han escogido para enseñar. El barranco sigue a Sutton y Barto; el lago, a Gymnasium; y el 4×3, a Russell y Norvig.
worlds-draw = Dibuja el tuyo
preset-shortcut = El atajo
preset-cliff = El barranco
preset-frozen-lake = FrozenLake
preset-four-by-three = El mundo 4×3
credit-cliff = Un ejemplo escogido, según Sutton y Barto.
credit-frozen-lake = Un ejemplo escogido, según Gymnasium.
credit-four-by-three = Un ejemplo escogido, según Russell y Norvig.

## Maps

name-down = abajo
name-left = izquierda
map-tile = f{ $row }c{ $column }
map-works = éxito
map-cliff = barranco: { $reward }, a la salida
map-hole = agujero: fin del viaje
    .paper = agujero: terminal
map-wall = muro
map-falls = caídas
map-shortest = camino corto
map-moves-left = { $count ->
        [one] queda { $count } paso
       *[other] quedan { $count } pasos
    }
board-ended = sin prueba: el viaje ha acabado
    .paper = su estado probado es terminal
map-detour = { $name } da un rodeo.
    Con la peor teoría en cada casilla, los resbalones anulan la ventaja del atajo.
    .paper = La política de { $name } da un rodeo.
        Con los peores prototipos, la ruta más corta no es mejor.
map-stays = { $name } se queda en la salida.
    Con la peor teoría en cada casilla, partir no rinde más.
    .paper = La política de { $name } se queda en la salida.
        Con los peores prototipos, partir no es mejor.
map-drifts = { $name } no va hacia la meta.
    Con la peor teoría en cada casilla, intentarlo no rinde más.
    .paper = La política de { $name } no va hacia la meta.
        Con los peores prototipos, intentarlo no es mejor.
map-no-nearer = { $name } sigue sin partir.
    .paper = La política aún evita la meta.
map-sets-out = Ahora { $name } parte.
    .paper = Ahora la política va hacia la meta.
map-short-way = Ahora { $name } toma el atajo.
    .paper = Ahora la política toma el atajo.
map-still-idle = { $name } aún teme los últimos pasos.
    Hay más casillas al alcance, así que su margen es demasiado ancho para descartar.
    .paper = Las últimas capas conservan todos los prototipos.
        Tienen más estados, así que sus intervalos son más anchos.
map-untested = Los últimos pasos no pierden teorías.
    En su casilla más probada el viaje ya ha acabado, así que no hay nada que probar.
    .paper = Las últimas capas conservan todos los prototipos.
        Su estado más visitado es terminal, así que no hay nada que probar.
map-never-left = { $name } nunca dejó la salida.
    Con la peor teoría en cada casilla, quedarse rinde al menos lo mismo.
    { $earnings }
    .paper = { $name } nunca dejó la salida.
        En su peor caso, partir nunca fue mejor.
        { $earnings }
map-ends-idle = { $name } sigue sin ir hacia la meta.
    Con la peor teoría en cada casilla, intentarlo no parece mejor.
    { $earnings }
    .paper = La última política de { $name } evita la meta.
        En su peor caso, intentarlo no es mejor.
        { $earnings }
map-too-far = La meta está fuera de alcance.
    Queda a { $needed } pasos, y un viaje solo tiene { $count }.
    .paper = La meta está fuera de alcance.
        Queda a { $needed } pasos, y el horizonte es { $count }.
map-no-goal = Ningún camino lleva a una meta.
    Un viaje solo recoge lo que puede.
    .paper = Ninguna ruta lleva a una meta.
        Un episodio solo recoge lo que puede.
map-inspect = Fila { $row }, columna { $column }; { $count ->
        [one] queda { $count } paso
       *[other] quedan { $count } pasos
    }
map-slider = Pasos restantes
map-aim-is-fixed = Aquí la dirección no depende de los pasos que queden.
    .paper = Aquí la acción no depende de los pasos que queden.
map-aims-vary = Aquí la dirección depende de los pasos que queden: { $aims }.
    .paper = Aquí la acción depende de los pasos que queden: { $aims }.
map-aim-while = «{ $action }» ({ $left })

## The map's editor

paint-title = Elige un pincel y pinta
paint-brush = Pincel
paint-ice = Hielo
paint-wall = Muro
paint-hole = Agujero
paint-cliff = Barranco
paint-goal = Meta
paint-start = Salida
paint-label = El mapa. Las flechas mueven y Entrar pinta. También puedes teclear una marca o pegar un mapa entero.
paint-cursor = Fila { $row }, columna { $column }: { $name }
paint-keeps-start = Un mapa necesita su salida. Para moverla, pinta Salida en otro sitio.
paint-rewards = Monedas al caer en
    .paper = Recompensa al caer en
paint-as-ice = ídem
paint-theories = Teorías: tasa de éxito, %
    .paper = Prototipos: éxito, %
paint-add = Añadir una teoría
    .paper = Añadir un prototipo
paint-remove = Quitar la última teoría
    .paper = Quitar el último prototipo
paint-truth = Real
paint-drawn = al azar
paint-size = Tamaño
paint-rows = Filas
paint-columns = Columnas
paint-moves = Pasos
    .paper = Horizonte
paint-text = O pega un mapa
paint-use-text = Usar este texto

## Downloads and keys

download-heading = Descargar
download-grid = Plan, { $format }
    .paper = Política, { $format }
download-prototypes = Teorías, { $format }
    .table = Modelos, { $format }
    .paper = Prototipos, { $format }
download-curves = Curvas, { $format }
download-learners = Lado a lado, { $format }
download-picture = Imagen { $number }, { $format }
download-video = Vídeo, MP4
download-recording = Grabando
download-cancel = Cancelar
download-sandboxed = Si no se guarda nada, al «sandbox» de este marco le falta «allow-downloads».
download-no-encoder = Este navegador no puede codificar vídeo H.264 aquí. Prueba un Chrome, Edge o Safari reciente, en una página https o desde el disco.
picture-file = { $heading }, viaje { $episode }
    .paper = { $heading }, episodio { $episode }
download-policy = Política, CSV
download-scenario = Escenario
keys-heading = Teclado
keys-space = Espacio
keys-play = Reproducir o pausar
keys-step = Avanzar un viaje, o una línea dentro de él
    .paper = Avanzar un episodio, o una línea dentro de él
keys-back = Retroceder
keys-event = Siguiente evento: un descarte o un plan nuevo
    .paper = Siguiente evento: una eliminación o una política nueva
keys-start = Ir al inicio
keys-end = Ir al final
keys-faster = Más rápido
keys-slower = Más lento
keys-watch = Observar al siguiente agente
    .paper = Observar el siguiente algoritmo
keys-reveal = Revelar u ocultar la verdad
keys-measure = Siguiente medida del gráfico
keys-inspect = Inspeccionar un estado; luego usa las flechas
keys-close = Cerrar el inspector
keys-inside = Ver un episodio por dentro
keys-undo = Deshacer un cambio de escenario
keys-list = Esta lista

## Share

share-link = Enlace
share-link-hint = Se abre tal como lo has dejado.
share-new-game-hint = Abre una partida nueva para cada lector.
share-link-copy = Copiar enlace
share-element = Elemento
share-element-hint = Dos líneas para cualquier página.
share-element-copy = Copiar elemento
share-iframe = Iframe
share-iframe-hint = Para una página que no admite scripts. Ajusta su tema al de la página.
share-iframe-copy = Copiar iframe
share-iframe-title = Una figura de protomdp
share-copied = Copiado.
share-copy-by-hand = El navegador no permitió copiarlo. Está seleccionado: cópialo a mano.
share-not-hosted = Para insertarlo, ábrelo en una copia alojada en un servidor.
share-no-pages = Esta copia no tiene páginas a las que enlazar. Su autor puede indicarlas con «home».
share-too-large = Este escenario es demasiado grande para un enlace. Guárdalo como archivo, que incluye sus datos, y compártelo así.
share-page = Un solo archivo HTML
share-page-hint = Funciona desde el disco.
share-page-save = Guardar HTML
share-talk = Para una charla
share-file = El escenario como archivo
share-save = Guardar archivo
share-open = Abrir archivo

## What the article's figures share

figure-enlarge = Ampliar
figure-shrink = Reducir
figure-as-table = La imagen como tabla
figure-chapter = Leer el capítulo
figure-truth = La verdad
figure-a = A
    .paper = P₁
figure-b = B
    .paper = P₂
figure-c = C
    .paper = P₃
figure-d = D
    .paper = P₄
figure-start = inicio
figure-finish = meta
figure-action = «{ $action }»
figure-works = logra { $action }
figure-in-percent = en %
figure-true = { $prototype } real
figure-how-often = cuánto funciona
    .paper = probabilidad de éxito
figure-worked = funcionó { $worked } de { $tried }
    .paper = éxitos: { $worked } de { $tried }
figure-never-tried = sin intentos
figure-never-tried-here = sin intentos en la casilla
    .paper = sin visitas en este estado
figure-not-tested = { $count } { $count ->
        [one] intento
       *[other] intentos
    }, sin prueba
figure-episode = Viaje { $episode }
    .paper = Episodio { $episode }
figure-mean = Valor medio
    .paper = Recomp. esperada media
figure-best = máximo posible: { $worth }
    .paper = óptimo: { $worth }
figure-fate = Situación
figure-standing = en pie
    .paper = candidato
figure-out-after = fuera tras { $count }

## Try it yourself

game-title = Una de cuatro teorías es la real. ¿Cuál?
    .paper = Uno de cuatro prototipos es el real. ¿Cuál?
game-steer = 1. Busca las monedas
    .paper = 1. Busca las recompensas
game-steer-label = La cuadrícula. Las flechas arriba y derecha guían al caminante.
game-up = ↑ Arriba
game-right = → Derecha
game-weigh = 2. Sopesa tus datos
game-weigh-label = Con qué frecuencia funcionaron tus pasos, junto a lo que dice cada teoría
    .paper = Con qué frecuencia tuvieron éxito tus acciones, junto a las probabilidades de cada prototipo
game-bet = Apuesta a
game-bet-on = Apostar a { $prototype }
game-beat = 3. Vence a los agentes
    .paper = 3. Compara con los algoritmos
game-beat-label = Tus monedas y las de cada agente, con la misma suerte
    .paper = Tu recompensa total y la de cada algoritmo, con los mismos números aleatorios
game-new = Otra partida
game-first-move = Te toca.
    Ve arriba o a la derecha y mira qué funciona: si aciertas la teoría ganas { $stake } monedas, y si no, las pierdes.
    .paper = Te toca.
        Elige arriba o derecha y mira qué tiene éxito: si aciertas el prototipo real ganas { $stake }, y si no, pierdes lo mismo.
game-next-walk = Viaje { $episode }.
    Sigue probando o apuesta a una teoría: su mejor plan hará { $count ->
        [one] tu último viaje
       *[other] tus otros { $count } viajes
    }.
    .paper = Episodio { $episode }.
        Sigue probando o apuesta a un prototipo: su política óptima ejecutará { $count ->
            [one] tu último episodio
           *[other] tus otros { $count } episodios
        }.
game-last-walk = Ese fue tu último viaje.
    Ahora apuesta a una teoría.
    .paper = Ese fue tu último episodio.
        Ahora apuesta a un prototipo.
game-worked = Funcionó.
game-slipped = ¡Resbalaste!
game-so-far = Por ahora «{ $action }» funcionó { $worked } de { $tried }, y este viaje lleva { $count } { $count ->
        [one] moneda
       *[other] monedas
    }.
    .paper = Por ahora «{ $action }» tuvo éxito en { $worked } de { $tried }, y la recompensa de este episodio es { $count }.
game-won = Sí, era { $truth }.
    Ganas { $stake } monedas.
    .paper = Sí, era { $truth }.
        Ganas { $stake }.
game-lost = Era { $truth }, no { $prototype }.
    Pierdes { $stake } monedas.
    .paper = Era { $truth }, no { $prototype }.
        Pierdes { $stake }.
game-lost-more = Era { $truth }, no { $prototype }.
    Pierdes { $stake } monedas, y su plan te costó { $cost } más.
    .paper = Era { $truth }, no { $prototype }.
        Pierdes { $stake }, y su política te costó { $cost } más.
game-result = Tus datos daban a { $prototype } un { $share } de probabilidad.
    Con { $count } { $count ->
        [one] moneda
       *[other] monedas
    } vences a { $beaten } de los 4 agentes.
    .paper = Tus datos daban a { $prototype } una posterior del { $share }.
        Tu total de { $count } supera el de { $beaten } de los 4 algoritmos.
game-table = Tras { $count } { $count ->
        [one] viaje
       *[other] viajes
    }; estás en { $state }
    .paper = Tras { $count } { $count ->
            [one] episodio
           *[other] episodios
        }; estás en { $state }
game-column-who = Quién o qué
game-column-so-far = Hasta ahora
game-you = Tú
game-coins = { $count } { $count ->
        [one] moneda
       *[other] monedas
    }
    .paper = { $count }
game-scores = monedas tras { $done } de { $count } viajes
    .paper = recompensa tras { $done } de { $count } episodios
game-stake = tu total, con { $winnings } de la apuesta

## No plan is best

plans-title = Lo que vale un plan depende de la teoría
    .paper = La recompensa esperada de una política depende del prototipo
plans-grid = Elige casilla y gira su flecha
    .paper = Elige un estado y cambia su acción
plans-grid-label = El plan. Las flechas del teclado eligen una casilla, y Enter gira su flecha.
    .paper = La política. Las flechas del teclado eligen un estado, y Enter cambia su acción.
plans-worths = Monedas por viaje, en promedio
    .paper = Recompensa esperada por episodio
plans-worths-label = El valor de cada plan según cada teoría
    .paper = La recompensa esperada de cada política según cada prototipo
plans-show = Mostrar
plans-away = Al revés
plans-straight = Ir directo
plans-up = Solo arriba
plans-for-a = Ideal con A
    .paper = Óptima: P₁
plans-for-d = Ideal con D
    .paper = Óptima: P₄
plans-robust = Cauto
    .paper = Robusta
plans-own = Tu plan
    .paper = Tu política
plans-hedge = Equilibrado
plans-sentence = { $plan }: { $worst } en el peor caso.
    Vale { $best } monedas por viaje si { $luckiest } es la real, y { $worst } si lo es { $harshest }.
    .paper = { $plan }: { $worst } en el peor caso.
        Su recompensa esperada es { $best } con { $luckiest } y { $worst } con { $harshest }.
plans-recalled = Tu plan, como lo dejaste: { $worst } en el peor caso.
    Elige una casilla para girar su flecha.
    .paper = Tu política, como la dejaste: { $worst } en el peor caso.
        Elige un estado para cambiar su acción.
plans-cursor = Su rumbo es { $pair }.
    .paper = Toma { $pair }.
plans-table = Lo que vale cada plan según cada teoría
    .paper = La recompensa esperada de cada política según cada prototipo

## The promise

promise-title = Planear contra un adversario
    .paper = Inducción hacia atrás robusta
promise-grid = Las monedas aseguradas, en promedio
    .paper = Valor de cada estado en el peor caso
promise-grid-label = El valor de cada casilla y la teoría del adversario. Las flechas del teclado eligen una casilla.
    .paper = El valor de cada estado y el prototipo del adversario. Las flechas del teclado eligen un estado.
promise-choice = La elección en la casilla marcada
    .paper = La elección en el estado marcado
promise-choice-label = El valor de cada rumbo según cada teoría
    .paper = El valor de cada acción según cada prototipo
promise-sweep = Retrocede desde la meta
    .paper = Calcular desde la última capa
promise-left = Teorías en pie
    .paper = Candidatos
promise-at-start = La promesa es de { $worth } monedas por viaje.
    .paper = La cota inferior es { $worth } por episodio.
promise-at-tile = Esta casilla vale { $worth }.
    .paper = El valor de este estado es { $worth }.
promise-own-coins = Son sus propias monedas, y no hay más adelante.
    .paper = Es su propia recompensa, y no hay otra más adelante.
promise-own-pit = Es el pozo, y más adelante no hay monedas.
    .paper = Es el pozo, y más adelante no hay recompensa.
promise-no-coins = No hay monedas entre aquí y la meta.
    .paper = No hay recompensa entre aquí y la última capa.
promise-no-reply = Da igual lo que elija el adversario, así que el rumbo es «{ $action }».
    .paper = La elección del adversario no influye, así que se toma «{ $action }».
promise-reply = Con rumbo «{ $action }», la mejor respuesta del adversario es { $prototype }.
    .paper = Con «{ $action }», el peor prototipo es { $prototype }.
promise-other-aim = Con rumbo «{ $action }», puede dejarte en { $worth }.
    .paper = Con «{ $action }», el peor caso es { $worth }.
promise-other-aim-ties = Con rumbo «{ $action }», también puede dejarte en { $worth }.
    .paper = Con «{ $action }», el peor caso también es { $worth }.
promise-table = De la meta hacia atrás
    .paper = De la última capa hacia atrás
promise-column-tile = Casilla
    .paper = Estado
promise-column-aim = Rumbo
    .paper = Acción
promise-column-adversary = Teoría del adversario
    .paper = Peor prototipo
promise-any = cualquiera
promise-row = «{ $action }»
promise-adversary-picks = El adversario elige el mínimo de la fila.
promise-you-pick = Tú eliges la fila con el mayor mínimo.

## Ruling out

ruling-title = Una teoría se descarta al salir de la banda
    .paper = Un prototipo se elimina al quedar fuera del intervalo
ruling-heading = La línea azul es la proporción de intentos que funcionó, con su banda
    .paper = La línea azul es la probabilidad empírica, con su intervalo de confianza
ruling-label = Con qué frecuencia ha funcionado «arriba», con su margen de error, a medida que se suman intentos
    .paper = Con qué frecuencia ha tenido éxito «arriba», con su intervalo de confianza, a medida que se suman visitas
ruling-tries = Intentos
    .paper = Visitas
ruling-width = Ancho de la banda
    .paper = Ancho del intervalo
ruling-standing = En pie: { $names }.
    .paper = Candidatos: { $names }.
ruling-truth-out = El intento { $tried } descartó la verdad, { $truth }, así que la promesa se anula.
    En pie: { $names }.
    .paper = La visita { $tried } eliminó el prototipo real, { $truth }, así que la cota inferior ya no se aplica.
        Candidatos: { $names }.
ruling-spared = { $names } sigue en pie solo porque una lista nunca se vacía.
    Salió de la banda en el intento { $tried }.
    .paper = { $names } permanece solo porque el conjunto nunca se vacía.
        Quedó fuera del intervalo en la visita { $tried }.
ruling-band = «Arriba» funcionó { $worked } de { $tried } ({ $share }), y la banda va de { $least } a { $most }.
    .paper = «Arriba» tuvo éxito en { $worked } de { $tried } ({ $share }), y el intervalo va de { $least } a { $most }.
ruling-whole-band = «Arriba» funcionó { $worked } de { $tried } ({ $share }): faltan intentos para que la banda deje algo fuera.
    .paper = «Arriba» tuvo éxito en { $worked } de { $tried } ({ $share }): faltan visitas para que el intervalo excluya algo.
ruling-risk = Este ancho descarta la verdad en { $lost } de { $count } { $count ->
        [one] ejecución
       *[other] ejecuciones
    }.
    .paper = Este ancho elimina el prototipo real en { $lost } de { $count } { $count ->
            [one] ejecución
           *[other] ejecuciones
        }.
ruling-margin = margen
    .paper = semiancho
ruling-table = Las teorías hasta ahora
    .paper = Los prototipos hasta ahora
ruling-column-says = Dice que «arriba» funciona
    .paper = Probabilidad de éxito de «arriba»
ruling-kept = retenida por ser la última
    .paper = retenido por ser el último
ruling-axis = veces
    .paper = visitas
ruling-scale = cuánto funciona «arriba»
    .paper = tasa de éxito de «arriba»
ruling-scale-short = éxito de ↑
    .paper = éxito: arriba
ruling-says = { $prototype } dice { $chance }
    .paper = { $prototype }: { $chance }

## The algorithm

algorithm-title = Un viaje de RPO-AAS, línea a línea
    .paper = Un episodio de RPO-AAS, línea a línea
algorithm-grid = La línea 3 calcula el plan y V
    .paper = La línea 3 calcula la política y V
algorithm-grid-label = La cuadrícula. Las flechas izquierda y derecha recorren las líneas.
algorithm-board = Lista de cada paso
    .paper = Candidatos de cada capa
algorithm-board-label = Las teorías que quedan en cada paso
    .paper = Los prototipos que quedan en cada capa
algorithm-line = Línea { $line }.

## The race, and Doing better

race-title = Lo que vale el plan de cada agente, por ejecución
    .paper = La recompensa esperada de cada algoritmo, por ejecución
race-better-title = La misma promesa inicial, a tres precios
    .paper = Tres algoritmos con la misma cota inferior inicial
race-label = { $name }: lo que vale su plan, viaje a viaje
    .paper = { $name }: su recompensa esperada, episodio a episodio
race-example = Ejemplo
race-runs = Ejecuciones
race-mixed = Mixta
    .paper = Mixto
race-truth = { $prototype } es la real.
    .paper = { $prototype } es el real.
race-mixed-truth = D y A se turnan, paso a paso.
    .paper = P₄ y P₁ se alternan, capa a capa.
race-no-runs = Aún no hay ninguna ejecución.
race-kept = En { $count } { $count ->
        [one] ejecución
       *[other] ejecuciones
    }, { $line ->
        [losing] nunca hubo un plan perdedor
       *[floor] siempre se cumplió la promesa inicial
    } con { $names }.
    .paper = En { $count } { $count ->
            [one] ejecución
           *[other] ejecuciones
        }, nunca se cayó bajo { $line ->
            [losing] cero
           *[floor] la cota inferior inicial
        } con { $names }.
race-none-kept = En { $count } { $count ->
        [one] ejecución
       *[other] ejecuciones
    }, ningún agente { $line ->
        [losing] evitó siempre los planes perdedores
       *[floor] cumplió siempre la promesa inicial
    }.
    .paper = En { $count } { $count ->
            [one] ejecución
           *[other] ejecuciones
        }, todos los algoritmos cayeron alguna vez bajo { $line ->
            [losing] cero
           *[floor] la cota inferior inicial
        }.
race-best = { $name } fue quien menos monedas perdió.
    .paper = { $name } tuvo el menor regret.
race-best-but-short = { $name } fue quien menos monedas perdió, pero acabó { $count } { $count ->
        [one] ejecución
       *[other] ejecuciones
    } más de un { $share } por debajo del máximo.
    .paper = { $name } tuvo el menor regret y acabó { $count } { $count ->
            [one] ejecución
           *[other] ejecuciones
        } más de un { $share } por debajo del óptimo.
race-short = { $name } acabó { $count } { $count ->
        [one] ejecución
       *[other] ejecuciones
    } más de un { $share } por debajo del máximo.
    .paper = { $name } acabó { $count } { $count ->
            [one] ejecución
           *[other] ejecuciones
        } más de un { $share } por debajo del óptimo.
race-table = Tras el último viaje
    .paper = Tras el último episodio
race-column-breaches = Ejecuciones { $line ->
        [losing] con un plan perdedor
       *[floor] bajo la promesa inicial
    }
    .paper = Ejecuciones bajo { $line ->
            [losing] cero
           *[floor] la cota inferior inicial
        }
race-column-lost = Monedas perdidas
    .paper = Regret
race-column-wrong = Ejecuciones aún erradas
    .paper = Ejecuciones más de un 1 % bajo el óptimo
race-column-far = Ejecuciones lejos del máximo
    .paper = Ejecuciones más de un 10 % bajo el óptimo
race-floor = promesa inicial: { $worth }
    .paper = cota inferior inicial: { $worth }
race-losing = plan perdedor
    .paper = bajo cero
race-lost = pérdida: { $count }
    .paper = regret { $count }
race-breaches = { $count } { $count ->
        [one] ejecución
       *[other] ejecuciones
    } { $line ->
        [losing] con plan perdedor
       *[floor] bajo la promesa
    }
    .paper = { $count } { $count ->
            [one] ejecución
           *[other] ejecuciones
        } bajo { $line ->
            [losing] cero
           *[floor] la cota
        }
race-breaches-short = { $count } { $count ->
        [one] vez
       *[other] veces
    } { $line ->
        [losing] bajo 0
       *[floor] debajo
    }

## When caution pays

payoff-title = Qué aportó y qué costó la cautela, en mil mundos
    .paper = Peor política y recompensa total, en mil instancias
payoff-dots = Un punto por mundo. Elige uno
    .paper = Un punto por instancia. Elige uno
payoff-dots-label = Cada mundo, según lo que aportó y lo que costó la cautela. Las flechas del teclado eligen uno.
    .paper = Cada instancia, según las diferencias en peor política y en recompensa total. Las flechas del teclado eligen una.
payoff-run = El mundo marcado, viaje a viaje
    .paper = La instancia marcada, episodio a episodio
payoff-run-label = Lo que valían los planes de los dos agentes en el mundo elegido
    .paper = Las recompensas esperadas de los dos algoritmos en la instancia elegida
payoff-against = Frente a
payoff-prototypes = Teorías
    .paper = Prototipos
payoff-all = Todas
    .paper = Todos
payoff-fixed-gap-4 = 4, brecha fija
payoff-fixed-gap-10 = 10, brecha fija
payoff-random-4 = 4 aleatorias
    .paper = 4 aleatorios
payoff-random-10 = 10 aleatorias
    .paper = 10 aleatorios
payoff-sentence = El peor plan de { $name } superó al del rival en el { $safer } de { $count } { $count ->
        [one] mundo
       *[other] mundos
    }; ganó menos en el { $poorer }.
    { $rival } cayó bajo la promesa inicial en el { $dips }, y { $name } en el { $own }.
    .paper = La peor política de { $name } fue la más alta en el { $safer } de { $count } { $count ->
            [one] instancia
           *[other] instancias
        }, y su total, el menor en el { $poorer }.
        { $rival } cayó bajo la cota inferior inicial en el { $dips }, y { $name } en el { $own }.
payoff-ringed = El mundo marcado: { $setting }, ejecución { $run }. La promesa inicial es { $floor }, y el mejor plan vale { $optimal }.
    .paper = La instancia marcada: { $setting }, ejecución { $run }. La cota inferior inicial es { $floor }, y el óptimo es { $optimal }.
payoff-outcome = { $name } ganó { $total } en total, y su peor plan valía { $worst }.
    .paper = La peor política de { $name } tuvo una recompensa esperada de { $worst }, y su total fue { $total }.
payoff-table = { $name } frente a { $rival }
column-setting = Configuración
payoff-column-safer = Más seguro
    .paper = Peor política más alta
payoff-column-poorer = Más pobre
    .paper = Total menor
payoff-column-dipped = Rival bajo la promesa inicial
    .paper = Referencia bajo la cota inferior inicial
payoff-bought = ↑ aporte: peor plan de { $name } menos el del rival
    .paper = ↑ peor política: { $name } menos la referencia
payoff-bought-short = ↑ aporte: sube el peor plan
    .paper = ↑ peor política más alta
payoff-cost = costo: monedas del rival menos las de { $name } →
    .paper = recompensa total: referencia menos { $name } →
payoff-cost-short = costo: total monedas →
    .paper = menor recompensa total →
payoff-dipped = { $rival } rompió la promesa inicial
    .paper = { $rival } bajo la cota inicial
payoff-free = { $share } más seguro, gratis
    .paper = { $share }: mínimo mayor
payoff-free-short = { $share } gratis
    .paper = { $share } más alta
payoff-priced = { $share } más seguro, con costo
    .paper = { $share }: mínimo mayor, total menor
payoff-priced-short = { $share } con costo
    .paper = { $share } ambas
payoff-neither = { $share } ni más seguro ni más pobre
    .paper = { $share } ninguna
payoff-neither-short = { $share } ninguna
payoff-poorer = { $share } más pobre, no más seguro
    .paper = { $share }: total menor
payoff-poorer-short = { $share } peor
    .paper = { $share } menor
payoff-floor = promesa inicial
    .paper = cota inferior inicial
payoff-run-name = { $setting }, ejecución { $run }
payoff-worst = peor plan
    .paper = peor política
payoff-total = monedas
    .paper = total

## Where caution stalls. X is true, and Y is the other theory.

stall-title = Dos teorías que coinciden sobre «arriba»
    .paper = Dos prototipos que coinciden sobre «arriba»
stall-plan = El plan cauto
    .paper = La política robusta
stall-plan-label = El plan tras el último viaje
    .paper = La política tras el último episodio
stall-evidence = Sus datos en el paso sombreado
    .paper = Sus datos en la capa sombreada
stall-evidence-label = Con qué frecuencia funcionó cada rumbo en un paso, y qué pasos han descartado Y
    .paper = Con qué frecuencia tuvo éxito cada acción en una capa, y qué capas han eliminado P₂
stall-chart = Monedas por viaje
    .paper = Recompensa esperada
stall-chart-label = El valor del plan y su promesa, viaje a viaje
    .paper = La recompensa esperada de la política y su cota inferior, episodio a episodio
stall-right = Según Y, «derecha» funciona
    .paper = Éxito de «derecha» según P₂
stall-walks = Viajes
    .paper = Episodios
stall-none = Sin atasco.
    Su plan es el mejor.
    .paper = Su política es óptima.
stall-first = El primer plan.
    .paper = La primera política.
stall-untried = Atascado.
    Nunca ha intentado «derecha», el único rumbo que distingue X de Y.
    .paper = P₂ sigue siendo candidato.
        La política nunca ha tomado «derecha», la única acción que lo separa de P₁.
stall-learning = Aún aprende.
    El paso { $layer } prueba «derecha», y su banda aún incluye a Y.
    .paper = P₂ sigue a prueba.
        La capa { $layer } prueba «derecha», y su intervalo aún incluye a P₂.
stall-untested = Atascado.
    Sí intenta «derecha», pero cada paso tiene su lista, y el paso { $layer } solo prueba «arriba», su rumbo más intentado.
    .paper = P₂ sigue siendo candidato.
        La política sí toma «derecha», pero cada capa tiene su conjunto, y la capa { $layer } solo prueba «arriba», su acción más visitada.
stall-worth = Tras { $count } { $count ->
        [one] viaje
       *[other] viajes
    }, el plan vale { $worth }, de un máximo de { $optimal }.
    .paper = Tras { $count } { $count ->
            [one] episodio
           *[other] episodios
        }, su recompensa esperada es { $worth }, y el óptimo es { $optimal }.
stall-table = La ejecución hasta ahora
stall-column-what = Qué
stall-column-outcome = Resultado
stall-feared = Aún teme a Y en
    .paper = P₂ es candidato en
stall-from = Desde el viaje { $episode }
    .paper = Desde el episodio { $episode }
stall-stretch = valor { $worth }, promesa { $lower }
    .paper = recompensa esperada { $worth }, cota inferior { $lower }
stall-tests = prueba
stall-fears = teme
    .paper = retiene
stall-first-plan = su primer plan: { $worth }
    .paper = primera política: { $worth }

## The paper's study

overview-title = Las 13 afirmaciones y cuatro figuras del artículo, repetidas
overview-label = Valor medio con { $setting }
    .paper = Recompensa esperada media con { $setting }
overview-sentence = Cada línea es lo que vale el plan de un agente, en promedio sobre { $count } { $count ->
        [one] ejecución
       *[other] ejecuciones
    }.
    .paper = Cada línea es la recompensa esperada de un algoritmo, promediada sobre { $count } { $count ->
            [one] ejecución
           *[other] ejecuciones
        }.
overview-table = El valor medio del primer plan y del último
    .paper = La recompensa esperada media de la primera política y de la última
overview-quantity = monedas por viaje
    .paper = recompensa esperada
overview-best = mejor plan
    .paper = óptimo
overview-rerun = Repítelo en tu navegador
overview-back = Volver al resultado definitivo

verdict-tally = { $count } { $verdict ->
        [holds] se { $count ->
                [one] cumple
               *[other] cumplen
            }
        [in-part] se { $count ->
                [one] cumple
               *[other] cumplen
            } en parte
        [depends] { $count ->
                [one] depende
               *[other] dependen
            } de la lectura
       *[fails] no se { $count ->
                [one] cumple
               *[other] cumplen
            }
    }
verdict-mark = Afirmación { $number }: { $verdict ->
        [holds] se cumple
        [in-part] se cumple en parte
        [depends] depende de la lectura
       *[fails] no se cumple
    }
verdict-of-this = Esto { $verdict ->
        [holds] se cumple
        [in-part] se cumple en parte
        [depends] depende de la lectura
       *[fails] no se cumple
    }.
verdict-changed = Aquí la afirmación { $number } { $verdict ->
        [holds] se cumple
        [in-part] se cumple en parte
        [depends] depende de la lectura
       *[fails] no se cumple
    }.
verdict-agrees = Coincide con { $agreed } de las { $count } marcas.
verdict-too-few = Estas ejecuciones no bastan para juzgar { $count } { $count ->
        [one] afirmación
       *[other] afirmaciones
    } más.
verdict-claim = { $claim }.

claim-1 = Con 4 teorías de brecha fija, los tres agentes que las usan aprenden más rápido que Autodidacta
    .paper = Con 4 prototipos de brecha fija, los tres agentes que los usan aprenden más rápido que UCBVI
claim-1-why = Depende en parte de cómo se promedien las ejecuciones y de qué cercanía se exija.
claim-2 = Con 4 teorías de brecha fija, Voraz 2 es el primero en converger
    .paper = Con 4 prototipos de brecha fija, NRPO-NPC2 es el primero en converger
claim-2-why = Se decide por muy poco.
claim-3 = Con 10 teorías de brecha fija, Voraz y Cauto ganan más que Voraz 2 y Autodidacta
    .paper = Con 10 prototipos de brecha fija, NRPO-NPC y RPO-AAS obtienen más que NRPO-NPC2 y UCBVI
claim-3-why = Depende en parte de cómo se promedien las ejecuciones y de qué tramo se compare.
claim-4 = Con 4 o 10 teorías de brecha fija, Cauto es el que mejor empieza
    .paper = Con 4 o 10 prototipos de brecha fija, RPO-AAS es el que mejor empieza
claim-4-why = Depende en parte de cómo se promedien las ejecuciones y de qué tramo se compare.
claim-5 = Con 4 teorías aleatorias, Voraz 2 nunca alcanza el mejor plan
    .paper = Con 4 prototipos aleatorios, NRPO-NPC2 nunca alcanza la mejor política
claim-5-why = Depende de cómo se promedien las ejecuciones y de qué cercanía se exija.
claim-6 = Con 4 teorías aleatorias, Cauto gana más que Autodidacta y Voraz en los primeros 2000 viajes
    .paper = Con 4 prototipos aleatorios, RPO-AAS obtiene más que UCBVI y NRPO-NPC en los primeros 2000 episodios
claim-6-why = No se cumple en promedio ni en la mayoría de los mundos por separado.
    .paper = No se cumple en promedio ni en la mayoría de las instancias por separado.
claim-7 = Con 4 teorías aleatorias, Cauto fluctúa menos que Voraz y Autodidacta
    .paper = Con 4 prototipos aleatorios, RPO-AAS fluctúa menos que NRPO-NPC y UCBVI
claim-7-why = Así es con todas las lecturas que probamos.
    .paper = Así es con todas las lecturas probadas.
claim-8 = Con 4 teorías aleatorias, Voraz empieza mejor que Autodidacta, pero varía más y converge más tarde
    .paper = Con 4 prototipos aleatorios, NRPO-NPC empieza mejor que UCBVI, pero varía más y converge más tarde
claim-8-why = Depende en parte de cómo se promedien las ejecuciones.
claim-9 = Con 10 teorías aleatorias, los tres agentes que las usan ganan más que Autodidacta en los primeros 400 viajes
    .paper = Con 10 prototipos aleatorios, los tres agentes que los usan obtienen más que UCBVI en los primeros 400 episodios
claim-9-why = Solo se cumple esto: Voraz 2 gana más que Autodidacta.
    .paper = Solo se cumple esto: NRPO-NPC2 obtiene más que UCBVI.
claim-10 = Con 10 teorías aleatorias, Cauto es el que menos varía
    .paper = Con 10 prototipos aleatorios, RPO-AAS es el que menos varía
claim-10-why = Depende de cómo se promedien las ejecuciones y del sentido de «varianza».
claim-11 = Con 10 teorías aleatorias, Autodidacta a menudo converge antes que Cauto y Voraz, y va por delante tras 2000 viajes
    .paper = Con 10 prototipos aleatorios, UCBVI a menudo converge antes que RPO-AAS y NRPO-NPC, y va por delante tras 2000 episodios
claim-11-why = Así es con todas las lecturas que probamos.
    .paper = Así es con todas las lecturas probadas.
claim-12 = Las teorías aleatorias ayudan menos cuando son 10 que cuando son 4
    .paper = Los prototipos aleatorios ayudan menos cuando son 10 que cuando son 4
claim-12-why = Así es con todas las lecturas que probamos.
    .paper = Así es con todas las lecturas probadas.
claim-13 = Incluso con 10 teorías aleatorias, Cauto sigue siendo robusto
    .paper = Incluso con 10 prototipos aleatorios, RPO-AAS sigue siendo robusto
claim-13-why = Así es con todas las lecturas que probamos.
    .paper = Así es con todas las lecturas probadas.

## A rerun of the study

study-width = Ancho de la banda, %
    .paper = Radio de confianza, %
study-slider = { $label }, control deslizante
study-narrow = Por debajo del 100 %, la promesa de Cauto ya no se aplica.
    .paper = Por debajo del 100 %, la cota inferior de RPO-AAS ya no se aplica.
study-runs = Ejecuciones por configuración
study-papers-runs = { $count }, como en el artículo
study-settling-runs = { $count }, para salir de dudas
study-show = Mostrar
study-plot-shortfall = Déficit
study-plot-reward = Como en el artículo
study-plot-regret = Pérdida
    .paper = Regret
study-plot-downside = Bajo la promesa inicial
    .paper = Bajo la cota inferior inicial
study-progress = Ejecuciones terminadas
study-count = { $done } de { $count } { $count ->
        [one] ejecución
       *[other] ejecuciones
    }
study-finished = Terminado tras { $count } { $count ->
        [one] ejecución
       *[other] ejecuciones
    }.
study-stopped = Detenido tras { $count } { $count ->
        [one] ejecución
       *[other] ejecuciones
    }.
study-label = { $setting }: el promedio de cada agente. Izquierda y derecha leen los valores.
    .paper = { $setting }: el promedio de cada algoritmo. Izquierda y derecha leen los valores.
study-play = Ver una ejecución de { $name }, según su pérdida:
    .paper = Ver una ejecución de { $name }, según su regret:
study-play-label = Ver una ejecución: { $setting }
study-rank = { $rank ->
        [best] mejor
        [median] mediana
       *[worst] peor
    }
study-rank-with-regret = { $rank ->
        [best] mejor
        [median] mediana
       *[worst] peor
    }: { $regret }
study-picked = La ejecución que elegiste
study-shortfall = déficit frente al óptimo (menos es mejor)
study-reward = lo que vale un plan
    .paper = recompensa esperada
study-regret = recompensa perdida hasta ahora
    .paper = regret: recompensa perdida
study-downside = fracción de ejecuciones bajo la promesa inicial
    .paper = fracción de ejecuciones bajo la cota inferior inicial
study-optimal = óptimo
study-own-scenario = Un escenario propio
study-means = Líneas: promedio de { $count } { $count ->
        [one] ejecución
       *[other] ejecuciones
    }.
study-shares = Líneas: fracción de { $count } { $count ->
        [one] ejecución
       *[other] ejecuciones
    }.
study-confidence = Bandas: 95 % de confianza.
study-spread = Bandas: el 50 % y el 80 % centrales de { $count } { $count ->
        [one] ejecución
       *[other] ejecuciones
    } de { $name }, en torno a su mediana (línea fina).
study-early-spread = Bandas: el 50 % y el 80 % centrales de { $count ->
        [one] la primera ejecución
       *[other] las primeras { $count } ejecuciones
    } de { $name }, en torno a su mediana (línea fina).
study-windows = Sombreado: { $windows }.
study-dots = Puntos: donde una curva queda ya para siempre así de cerca del óptimo.
study-values = Viaje { $episode } (óptimo { $optimal })
    .paper = Episodio { $episode } (óptimo { $optimal })
study-column-short = Déficit
study-column-below = Por debajo
study-sampling = Cada configuración tiene { $runs } { $runs ->
        [one] ejecución
       *[other] ejecuciones
    } para sus curvas promedio, y { $instances } { $instances ->
        [one] instancia individual
       *[other] instancias individuales
    } de { $repeats } { $repeats ->
        [one] ejecución
       *[other] ejecuciones
    } cada una.
study-open-choices = Lo que el artículo no fija: δ = { $delta }; { $count } { $count ->
        [one] viaje
       *[other] viajes
    }; semilla { $seed }.
    .paper = Lo que el artículo no fija: δ = { $delta }; { $count } { $count ->
            [one] episodio
           *[other] episodios
        }; semilla { $seed }.
study-open-choices-one-draw = Lo que el artículo no fija: δ = { $delta }; { $count } { $count ->
        [one] viaje
       *[other] viajes
    }; semilla { $seed }; un solo sorteo para todas las ejecuciones.
    .paper = Lo que el artículo no fija: δ = { $delta }; { $count } { $count ->
            [one] episodio
           *[other] episodios
        }; semilla { $seed }; un solo sorteo para todas las ejecuciones.
study-truth = Verdad simulada: { $truth }.
study-almost-zero = casi 0
study-differs = Diferencias con el artículo: { $departures }.
differs-scenario = un escenario propio
differs-radius = banda de { $name } × { $scale }
    .paper = radio de { $name } × { $scale }
differs-bonus = bono de { $name } × { $scale }
differs-early-stop = parada temprana con ε = { $epsilon }
differs-runs = { $count } { $count ->
        [one] ejecución
       *[other] ejecuciones
    }, no { $usual }
differs-without = sin { $names }
differs-with = con { $names }

## The hospital. Each of its three studies says how fast a disease moves.

hospital-title = ¿Revisar o esperar? Todas estas cifras son inventadas
hospital-studies = Los tres estudios
hospital-studies-label = Lo que dice cada estudio, y si está descartado
hospital-schedule = La pauta del próximo paciente
hospital-schedule-label = Si revisar o esperar, según la salud y el año
hospital-years = Años buenos, de seis
hospital-years-label = La promesa, a medida que se atienden pacientes
    .paper = La cota inferior, a medida que se atienden pacientes
hospital-add = Añadir paciente
hospital-patients = Pacientes
hospital-fast = rápido
hospital-moderate = moderado
hospital-slow = lento
hospital-healthy = sano
hospital-at-risk = en riesgo
hospital-ill = enfermo
hospital-treated = tratado
hospital-screen = revisar
hospital-wait = esperar
hospital-advice = { $count ->
        [0] Hoy
        [one] Tras { $count } paciente
       *[other] Tras { $count } pacientes
    }: revisar { $groups }.
hospital-advice-nobody = { $count ->
        [0] Hoy
        [one] Tras { $count } paciente
       *[other] Tras { $count } pacientes
    }: no revisar a nadie.
hospital-group = a quien esté { $state } en { $count ->
        [one] el año
       *[other] los años
    } { $years }
hospital-promise = Eso promete en promedio { $promise } años buenos de { $years }, acierte el que acierte de los { $count } estudios en pie.
    .paper = Su cota inferior es de { $promise } años buenos esperados de { $years }, acierte el que acierte de los { $count } estudios que quedan.
hospital-promise-of-one = Eso promete en promedio { $promise } años buenos de { $years }, si acierta «{ $study }», el único estudio en pie.
    .paper = Su cota inferior es de { $promise } años buenos esperados de { $years }, si acierta «{ $study }», el único estudio que queda.
hospital-table = Los estudios inventados y la pauta según cada uno
hospital-column-study = Estudio
hospital-column-stays = Siguen sanos
hospital-column-weight = Peso
hospital-column-years = Años buenos
hospital-after = Tras { $count } { $count ->
        [one] paciente
       *[other] pacientes
    }
hospital-stays = siguen sanos
hospital-likely = probabilidad
hospital-seen = lo observado
hospital-out-after = fuera tras { $count }
hospital-stayed = { $stayed } de { $count } { $count ->
        [one] año
       *[other] años
    }
hospital-first-patient = pacientes { $first }
hospital-year = año
schedule-step = paso
schedule-cell = { $unit } { $number }
schedule-never = aquí no
schedule-left-out = { $count } { $count ->
        [one] estado más raro
       *[other] estados más raros
    } en CSV
