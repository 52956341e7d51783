<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
<name>Semis</name>
<message><source>more pairs than at the known intensity</source>
    <translation>plus de paires qu'à l'intensité connue</translation></message>
<message><source>fewer pairs than at the known intensity</source>
    <translation>moins de paires qu'à l'intensité connue</translation></message>
<message><source>The covariance of K at these distances is singular. Remove distances that are nearly equal, or that come close to the window's diameter.</source>
    <translation>La covariance de K à ces distances est singulière. Retirez les distances presque égales, ou proches du diamètre de la fenêtre.</translation></message>
<message><source>The chi-square law is unsafe with under 100 points, too few pairs at some distance, rounded coordinates or a guessed window: %1.</source>
    <translation>La loi du khi-deux n’est pas sûre avec moins de 100 points, trop peu de paires à une distance, des coordonnées arrondies ou une fenêtre devinée : %1.</translation></message>
<message><source>The verdict follows simulations of the same statistic.</source>
    <translation>Le verdict suit des simulations de la même statistique.</translation></message>
<message><source>Ask for SIMULATIONS.</source>
    <translation>Demandez des SIMULATIONS.</translation></message>
<message><source>Analytical test of K</source>
    <translation>Test analytique de K</translation></message>
<message><source>Test of each curve</source>
    <translation>Test de chaque courbe</translation></message>
<message><source>analytical test, T² = %1 on %2 degrees of freedom</source>
    <translation>test analytique, T² = %1 à %2 degrés de liberté</translation></message>
<message><source>Standardised K (z)</source>
    <translation>K centré réduit (z)</translation></message>
<message><source>Pointwise bounds (%1)</source>
    <translation>Bornes locales (%1)</translation></message>
<message><source>Expected at random</source>
    <translation>Attendu au hasard</translation></message>
<message><source>Observed</source>
    <translation>Observé</translation></message>
<message><source>The gap between K and its expectation, in standard deviations. The p-value is that of all the distances together; the bounds only show where the departure lies.</source>
    <translation>L’écart entre K et son espérance, en écarts-types. La valeur p porte sur toutes les distances ensemble ; les bornes ne font que situer l’écart.</translation></message>
<message><source>distances</source>
    <translation>distances</translation></message>
<message><source>K does not vary at distance 0, so its covariance is singular. Start at a distance above 0.</source>
    <translation>K ne varie pas à la distance 0, donc sa covariance est singulière. Commencez à une distance supérieure à 0.</translation></message>
<message><source>INTENSITY is that of one type. Give a REFERENCE_TYPE, and no NEIGHBOR_TYPE.</source>
    <translation>INTENSITY est celle d'un seul type. Donnez un REFERENCE_TYPE, sans NEIGHBOR_TYPE.</translation></message>
<message><source>A known intensity needs the true area. Give a WINDOW or an EXTENT.</source>
    <translation>Une intensité connue demande la vraie surface. Donnez WINDOW ou EXTENT.</translation></message>
<message><source>points expected in the window</source>
    <translation>points attendus dans la fenêtre</translation></message>
<message><source>Known intensity</source>
    <translation>Intensité connue</translation></message>
<message><source>%1, or %2 points in the window</source>
    <translation>%1, soit %2 points dans la fenêtre</translation></message>
<message><source>Ripley,cluster,randomness,CSR,Poisson,Marcon,Lang,Traissac,chi-square,p-value</source>
    <translation>Ripley,cluster,randomness,CSR,Poisson,Marcon,Lang,Traissac,chi-square,p-value,agrégat,hasard,aléatoire,khi-deux</translation></message>
<message><source>Do the points depart from complete spatial randomness? The p-value comes at once, with no simulation, in a window of any shape.</source>
    <translation>Les points s’écartent-ils d’une répartition complètement aléatoire ? La valeur p est immédiate, sans simulation, dans une fenêtre de forme quelconque.</translation></message>
<message><source>K is compared with its exact mean and covariance under randomness, at all the distances together. A small p-value rejects randomness; a positive z means clustering at that distance, and a negative one regularity. With few points or rounded coordinates, the verdict follows simulations instead.</source>
    <translation>K est comparée à sa moyenne et à sa covariance exactes sous le hasard, à toutes les distances à la fois. Une faible valeur p rejette le hasard ; un z positif indique une agrégation à cette distance, et un z négatif une régularité. Avec peu de points ou des coordonnées arrondies, le verdict suit plutôt des simulations.</translation></message>
<message><source>With few points, with another null model, or for a curve with envelopes, use Ripley's K and L.</source>
    <translation>Avec peu de points, une autre hypothèse nulle, ou pour une courbe avec enveloppes, utilisez K et L de Ripley.</translation></message>
<message><source>Simulations</source>
    <translation>Simulations</translation></message>
<message><source>Used only where the chi-square law is unsafe.</source>
    <translation>Ne sert que là où la loi du khi-deux n’est pas sûre.</translation></message>
<message><source>Intensity, if it is known beforehand</source>
    <translation>Intensité, si elle est connue d'avance</translation></message>
<message><source>Per unit of area. The test then also rejects too many points, or too few.</source>
    <translation>Par unité de surface. Le test rejette alors aussi un excès ou un manque de points.</translation></message>
<message><source>Simulated p-value</source>
    <translation>Valeur p simulée</translation></message>
<message><source>Curves</source>
    <translation>Courbes</translation></message>
<message><source>Test statistic</source>
    <translation>Statistique de test</translation></message>
<message><source>Degrees of freedom</source>
    <translation>Degrés de liberté</translation></message>
<message><source>p-value</source>
    <translation>Valeur p</translation></message>
<message><source>%1, with nearest neighbours at %2 times the expected distance</source>
    <translation>%1, avec des plus proches voisins à %2 fois la distance attendue</translation></message>
<message><source>R = %1, which was not tested.</source>
    <translation>R = %1, sans test.</translation></message>
<message><source>R ignores the edges of the window, which raise it above 1 even for random points. The simulations share that bias, so trust their p-value rather than z.</source>
    <translation>R ignore les bords de la fenêtre, qui le portent au-dessus de 1 même pour des points aléatoires. Les simulations ont le même biais : fiez-vous à leur valeur p plutôt qu’à z.</translation></message>
<message><source>Clark-Evans index</source>
    <translation>Indice de Clark-Evans</translation></message>
<message><source>nearest neighbour,nearest neighbor,average nearest neighbor,aggregation index,Pielou,cluster</source>
    <translation>nearest neighbour,nearest neighbor,average nearest neighbor,aggregation index,Pielou,cluster,plus proche voisin,indice d’agrégation,agrégat</translation></message>
<message><source>In one number, are nearest neighbours closer or farther apart than by chance?</source>
    <translation>En un seul nombre, les plus proches voisins sont-ils plus près ou plus loin que par hasard ?</translation></message>
<message><source>R is the mean distance to the nearest neighbour over its value for random points: under 1 for clustering, and above 1 for regularity. R and its z ignore the edges, so the p-value is simulated in the real window.</source>
    <translation>R est la distance moyenne au plus proche voisin, rapportée à celle de points aléatoires : sous 1 pour l’agrégation, au-dessus pour la régularité. R et son z ignorent les bords ; la valeur p est donc simulée dans la vraie fenêtre.</translation></message>
<message><source>One number hides patterns that are regular at one distance and clustered at another. Ripley's K shows both.</source>
    <translation>Un seul nombre masque les semis réguliers à une distance et agrégés à une autre. Le K de Ripley montre les deux.</translation></message>
<message><source>Indices</source>
    <translation>Indices</translation></message>
<message><source>Pielou's alpha</source>
    <translation>Alpha de Pielou</translation></message>
<message><source>p-value of Pielou's alpha</source>
    <translation>Valeur p de l’alpha de Pielou</translation></message>
<message><source>Co-location compares two types with the other points, and there are none. Add them, such as the firms of every sector, or use Ripley's K between the two types, with a window.</source>
    <translation>La colocalisation compare deux types aux autres points, et il n’y en a pas. Ajoutez-les, par exemple les établissements de tous les secteurs, ou utilisez le K de Ripley entre les deux types, avec une fenêtre.</translation></message>
<message><source>Co-location of two types</source>
    <translation>Colocalisation de deux types</translation></message>
<message><source>network,street,road,travel time,co-agglomeration,coagglomeration,colocation,attraction,repulsion,association,pairs,sectors,species,firms</source>
    <translation>réseau,rue,route,temps de trajet,network,street,co-agglomeration,coagglomeration,colocation,attraction,repulsion,association,pairs,sectors,species,firms,colocalisation,coagglomération,répulsion,paires,secteurs,espèces,établissements</translation></message>
<message><source>Do two types lie nearer each other than the other points do, beyond what the clusters of each would give by chance?</source>
    <translation>Deux types sont-ils plus proches l’un de l’autre que ne le sont les autres points, au-delà de ce que les agrégats de chacun donneraient par hasard ?</translation></message>
<message><source>Q asks whether the points of one type have more of the other type around them than the remaining points do. It is above 1 if so, and under 1 if they have fewer. The test moves one type, with its clusters kept whole, over the places of the remaining points. So it needs no window, but the input must hold points of other types too. Two types that are both more urban than the rest count as near. The test is Semis's own: its level was measured, and is not proved. With no type named, it takes every pair.</source>
    <translation>Q demande si les points d’un type ont autour d’eux plus de points de l’autre type que n’en ont les points restants. Il dépasse 1 si c’est le cas, et reste sous 1 s’ils en ont moins. Le test déplace un type, sans défaire ses agrégats, sur les emplacements des points restants. Il n’a donc pas besoin de fenêtre, mais les données doivent contenir des points d’autres types. Deux types tous deux plus urbains que le reste comptent comme proches. Ce test est propre à Semis : son niveau a été mesuré, et n’est pas démontré. Si aucun type n’est nommé, il prend toutes les paires.</translation></message>
<message><source>With a window of even ground, Ripley's K between two types has a little more power. The M function gives the share of one type among the neighbours of the other, and consults this test.</source>
    <translation>Dans une fenêtre de terrain homogène, le K de Ripley entre deux types est un peu plus puissant. La fonction M donne la part d’un type parmi les voisins de l’autre, et consulte ce test.</translation></message>
<message><source>Combine simulations</source>
    <translation>Combiner des simulations</translation></message>
<message><source>merge,jobs,Slurm,envelope,global test,Monte Carlo</source>
    <translation>merge,jobs,Slurm,envelope,global test,Monte Carlo,fusion,tâches,enveloppe,test global</translation></message>
<message><source>What do the jobs of a split run say together? Give their tables of simulated curves, or one such table to test it again at another level.</source>
    <translation>Que disent ensemble les tâches d’un calcul découpé ? Donnez leurs tables de courbes simulées, ou une seule pour la tester à un autre seuil.</translation></message>
<message><source>The outputs are those of one whole run. Tables of different runs are refused, and missing or repeated simulations are named, so that a failed job can be run again. Any table with the columns simulation, r and value will do; simulation 0 is the observed curve.</source>
    <translation>Les sorties sont celles d’un calcul entier. Les tables de calculs différents sont refusées, et les simulations manquantes ou répétées sont nommées, pour relancer une tâche qui a échoué. Toute table ayant les colonnes simulation, r et value convient ; la simulation 0 est la courbe observée.</translation></message>
<message><source>On one computer there is no need to split: each tool already uses every core.</source>
    <translation>Sur un seul ordinateur, inutile de découper : chaque outil utilise déjà tous les cœurs.</translation></message>
<message><source>Tables of simulated curves</source>
    <translation>Tables de courbes simulées</translation></message>
<message><source>Simulations expected in all</source>
    <translation>Nombre total de simulations attendu</translation></message>
<message><source>Set it to notice when the last job is missing.</source>
    <translation>Indiquez-le pour repérer l’absence de la dernière tâche.</translation></message>
<message><source>Largest number of simulations drawn</source>
    <translation>Plus grand nombre de simulations tirées</translation></message>
<message><source>There are too few independent replicates for a test at this level. At 5%, three against four would suffice, or six pairs.</source>
    <translation>Il y a trop peu de répétitions indépendantes pour un test à ce seuil. À 5 %, trois contre quatre suffiraient, ou six paires.</translation></message>
<message><source>The groups differ in their numbers of points. G, F, J and the O-ring change with density alone, so compare L to ask about the pattern.</source>
    <translation>Les groupes diffèrent par leur nombre de points. G, F, J et l’O-ring changent avec la seule densité : comparez L pour interroger la structure.</translation></message>
<message><source>%1 in “%2”</source>
    <translation>%1 dans « %2 »</translation></message>
<message><source>%1 blocks</source>
    <translation>%1 blocs</translation></message>
<message><source>replicates, %1</source>
    <translation>répétitions, %1</translation></message>
<message><source>subjects, %1</source>
    <translation>sujets, %1</translation></message>
<message><source>No significant difference between the groups</source>
    <translation>Pas de différence significative entre les groupes</translation></message>
<message><source>No test was made, so the mean curves describe the groups but do not tell whether they differ.</source>
    <translation>Aucun test n’a été fait : les courbes moyennes décrivent les groupes, mais ne disent pas s’ils diffèrent.</translation></message>
<message><source>different between the groups</source>
    <translation>différent entre les groupes</translation></message>
<message><source>Replicates left out for their few points: %1.</source>
    <translation>Répétitions écartées pour leur faible nombre de points : %1.</translation></message>
<message><source>This takes each replicate as independent. If several come from one subject or site, give a SUBJECT_FIELD.</source>
    <translation>Chaque répétition est tenue pour indépendante. Si plusieurs viennent d’un même sujet ou site, donnez un SUBJECT_FIELD.</translation></message>
<message><source>the groups differ: %1, most clearly at %2, where their means are %3 and %4</source>
    <translation>les groupes diffèrent : %1, le plus nettement à %2, où leurs moyennes sont %3 et %4</translation></message>
<message><source>the curve of “%1” is above that of “%2”</source>
    <translation>la courbe de « %1 » est au-dessus de celle de « %2 »</translation></message>
<message><source>it is below</source>
    <translation>elle est au-dessous</translation></message>
<message><source>± one standard error</source>
    <translation>± une erreur type</translation></message>
<message><source>Where the means differ</source>
    <translation>Là où les moyennes diffèrent</translation></message>
<message><source>Mean curves of the groups</source>
    <translation>Courbes moyennes des groupes</translation></message>
<message><source>Tests between the groups</source>
    <translation>Tests entre les groupes</translation></message>
<message><source>The replicates “%1” and “%2” hold the same individuals, and count as two in their group.</source>
    <translation>Les répétitions « %1 » et « %2 » contiennent les mêmes individus, et comptent pour deux dans leur groupe.</translation></message>
<message><source>There is no distance at which two groups have defined curves that vary, with enough pairs of points. Compute the curves to larger distances.</source>
    <translation>À aucune distance deux groupes n’ont des courbes définies qui varient, avec assez de paires de points. Calculez les courbes jusqu’à de plus grandes distances.</translation></message>
<message><source>Mean of the curves</source>
    <translation>Moyenne des courbes</translation></message>
<message><source>Each line is the mean curve of a group, within a band of one standard error. The verdict is on the whole curves, and the bar shows the distances that would differ if each were tested alone.</source>
    <translation>Chaque ligne est la courbe moyenne d’un groupe, dans une bande d’une erreur type. Le verdict porte sur les courbes entières, et la barre montre les distances qui différeraient si chacune était testée seule.</translation></message>
<message><source>Compare groups of plots or images</source>
    <translation>Comparer des groupes de parcelles ou d’images</translation></message>
<message><source>replicates,plots,images,groups,treatment,control,paired,blocks,ANOVA,studentized permutation,Hahn</source>
    <translation>répétitions,parcelles,images,groupes,traitement,témoin,apparié,blocs,ANOVA,permutation studentisée,Hahn</translation></message>
<message><source>Do the patterns of one group of plots or images differ from those of another, beyond what differs within a group?</source>
    <translation>Les semis d’un groupe de parcelles ou d’images diffèrent-ils de ceux d’un autre, au-delà de ce qui varie dans un groupe ?</translation></message>
<message><source>First compute a curve for each replicate, by giving a REPLICATE_FIELD to Ripley's K or a related tool. This tool then compares the groups' mean curves. L has by far the most power. The test needs at least three replicates against four, or six pairs, and it allows for groups of unequal sizes and densities.</source>
    <translation>Calculez d’abord une courbe par répétition, en donnant un REPLICATE_FIELD au K de Ripley ou à un outil voisin. Cet outil compare ensuite les courbes moyennes des groupes. L est de loin la plus puissante. Le test demande au moins trois répétitions contre quatre, ou six paires, et tient compte des groupes de tailles et de densités inégales.</translation></message>
<message><source>To ask whether the replicates are clustered at all, read the pooled curve of Ripley's K.</source>
    <translation>Pour savoir si les répétitions sont agrégées, lisez la courbe regroupée du K de Ripley.</translation></message>
<message><source>Too few points: the layer “%1” has %2 to analyse, and at least %3 are needed.</source>
    <translation>Trop peu de points : la couche « %1 » en a %2 à analyser, et il en faut au moins %3.</translation></message>
<message><source>Beyond %1, the commonest type is more likely to be near a point than not, so its absence becomes the surprise and the curve reads the other way.</source>
    <translation>Au-delà de %1, le type le plus commun a plus d'une chance sur deux d'être près d'un point : c'est son absence qui surprend, et la courbe se lit à l'envers.</translation></message>
<message><source>more surprising neighbourhoods than by chance</source>
    <translation>des voisinages plus surprenants qu'au hasard</translation></message>
<message><source>less surprising neighbourhoods than by chance</source>
    <translation>des voisinages moins surprenants qu'au hasard</translation></message>
<message><source>Compositional information</source>
    <translation>Information compositionnelle</translation></message>
<message><source>Podani,Czárán,MCI,entropy,species,community,mixture,segregation,association</source>
    <translation>Podani,Czárán,MCI,entropie,espèces,communauté,mélange,ségrégation,association</translation></message>
<message><source>Are the sets of species around the points more, or less, surprising than if all were placed at random?</source>
    <translation>Les ensembles d'espèces autour des points sont-ils plus, ou moins, surprenants que si toutes étaient placées au hasard ?</translation></message>
<message><source>The curve is the mean information in the presence or absence of each type within r of a point, less its expectation. At short distances it rises when points have many types nearby, and falls when they have few. It is hard to interpret, since it mixes each type's own clustering with the links between types.</source>
    <translation>La courbe est l'information moyenne qu'apporte la présence ou l'absence de chaque type à moins de r d'un point, moins son espérance. À courte distance, elle monte quand les points ont beaucoup de types près d'eux, et baisse quand ils en ont peu. Elle est difficile à interpréter, car elle mêle l'agrégation de chaque type et les liens entre types.</translation></message>
<message><source>To tell those apart, use Ripley's K on each type and then between two, or the Species-area curve.</source>
    <translation>Pour les distinguer, utilisez le K de Ripley sur chaque type puis entre deux, ou la courbe aire-espèces.</translation></message>
<message><source>Function</source>
    <translation>Fonction</translation></message>
<message><source>Edge correction</source>
    <translation>Correction des effets de bord</translation></message>
<message><source>Area of the disc in the window</source>
    <translation>Surface du disque dans la fenêtre</translation></message>
<message><source>None</source>
    <translation>Aucune</translation></message>
<message><source>The table has over %1 cells, so only those that are not empty are listed.</source>
    <translation>La table a plus de %1 cases : seules les cases non vides sont listées.</translation></message>
<message><source>Zones without a value in “%1”, which count as 0: %2.</source>
    <translation>Zones sans valeur dans « %1 », comptées comme 0 : %2.</translation></message>
<message><source>The benchmark “%1” is 0 in every zone.</source>
    <translation>La référence « %1 » vaut 0 dans toutes les zones.</translation></message>
<message><source>Benchmark</source>
    <translation>Référence</translation></message>
<message><source>The benchmark is 0 in the zones %1, so the types that are present there get NULL indices: %2.</source>
    <translation>La référence vaut 0 dans les zones %1 : les types qui y sont présents ont des indices NULL : %2.</translation></message>
<message><source>The tests take the benchmark as exact. If it is only a sample, such as controls, they reject too often: leave BENCHMARK_TYPE empty instead.</source>
    <translation>Les tests tiennent la référence pour exacte. Si ce n'est qu'un échantillon, comme des témoins, ils rejettent trop souvent : laissez plutôt BENCHMARK_TYPE vide.</translation></message>
<message><source>theil_topo is NULL: it needs the zones as polygons, for their areas.</source>
    <translation>theil_topo est NULL : il faut les polygones des zones, pour leurs surfaces.</translation></message>
<message><source>eg_h, eg_gamma and eg_z are NULL: they need the individuals' sizes, from a row for each or from a WEIGHT_FIELD.</source>
    <translation>eg_h, eg_gamma et eg_z sont NULL : il faut la taille des individus, par une ligne chacun ou par un WEIGHT_FIELD.</translation></message>
<message><source>MTAD is NULL: it is measured from its mean over simulations.</source>
    <translation>MTAD est NULL : il se mesure par rapport à sa moyenne simulée.</translation></message>
<message><source>individuals to permute</source>
    <translation>individus à permuter</translation></message>
<message><source>At an order of 0 or less, ge is infinite for a type that is absent from a zone, and is left NULL.</source>
    <translation>À un ordre nul ou négatif, ge est infini pour un type absent d’une zone, et reste NULL.</translation></message>
<message><source>Concentration and specialisation</source>
    <translation>Concentration et spécialisation</translation></message>
<message><source>Theil,Gini,Herfindahl,Ellison,Glaeser,location quotient,Lorenz,agglomeration,localisation,localization,entropy,MTAD,Cutrini</source>
    <translation>Theil,Gini,Herfindahl,Ellison,Glaeser,location quotient,Lorenz,agglomeration,localisation,localization,entropy,MTAD,Cutrini,quotient de localisation,agglomération,entropie,spécialisation</translation></message>
<message><source>Which types gather in a few zones, which zones specialise in a few types, and by more than chance?</source>
    <translation>Quels types se regroupent dans quelques zones, quelles zones se spécialisent dans quelques types, et plus que par hasard ?</translation></message>
<message><source>theil_rel compares a type with all the types, and is 0 when every zone has the same mix. theil_topo compares it with the areas of the zones, and theil_abs with equal shares. Rare types look concentrated by chance alone, so read their verdicts, or Ellison and Glaeser's gamma. A location quotient above 1 marks a type that is over-represented in a zone. The localisation is the mean of theil_rel, with each type weighted by its total.</source>
    <translation>theil_rel compare un type à tous les types, et vaut 0 quand chaque zone a le même mélange. theil_topo le compare aux surfaces des zones, et theil_abs à des parts égales. Les types rares semblent concentrés par le seul hasard : lisez donc leurs verdicts, ou le gamma d’Ellison et Glaeser. Un quotient de localisation supérieur à 1 signale un type surreprésenté dans une zone. La localisation est la moyenne de theil_rel, chaque type étant pondéré par son total.</translation></message>
<message><source>These indices ignore which zones are neighbours, and change with the zoning: check it with Spatial autocorrelation. With points, the M function avoids zones altogether.</source>
    <translation>Ces indices ignorent le voisinage des zones et changent avec le zonage : vérifiez-le avec Autocorrélation spatiale. Avec des points, la fonction M se passe de zones.</translation></message>
<message><source>Fields that group the types</source>
    <translation>Champs regroupant les types</translation></message>
<message><source>Finest level first.</source>
    <translation>Le niveau le plus fin d’abord.</translation></message>
<message><source>Order of the generalised entropy</source>
    <translation>Ordre de l’entropie généralisée</translation></message>
<message><source>Cells to list</source>
    <translation>Cases à lister</translation></message>
<message><source>All, unless there are over a million</source>
    <translation>Toutes, jusqu’à un million</translation></message>
<message><source>Those that are not empty</source>
    <translation>Les cases non vides</translation></message>
<message><source>Type whose location quotient to map</source>
    <translation>Type dont cartographier le quotient de localisation</translation></message>
<message><source>Benchmark field</source>
    <translation>Champ de la référence</translation></message>
<message><source>What the types are compared with, such as each zone's population. It is read from the zones if these are given. Leave it empty for all the types together.</source>
    <translation>Ce à quoi les types sont comparés, comme la population de chaque zone. Il est lu dans les zones si elles sont données. Laissez vide pour l'ensemble des types.</translation></message>
<message><source>Or the type that is the benchmark</source>
    <translation>Ou le type qui sert de référence</translation></message>
<message><source>Concentration of the types</source>
    <translation>Concentration des types</translation></message>
<message><source>Specialisation of the zones</source>
    <translation>Spécialisation des zones</translation></message>
<message><source>Location quotients</source>
    <translation>Quotients de localisation</translation></message>
<message><source>Partition of the localisation</source>
    <translation>Décomposition de la localisation</translation></message>
<message><source>Localisation</source>
    <translation>Localisation</translation></message>
<message><source>MTAD, which is negative when types gather and positive when they mix evenly</source>
    <translation>MTAD, négatif quand les types se regroupent et positif quand ils se mélangent uniformément</translation></message>
<message><source>p-value of MTAD</source>
    <translation>Valeur p de MTAD</translation></message>
<message><source>NEIGHBORS must be less than the number of cases and controls, which is %1.</source>
    <translation>NEIGHBORS doit être inférieur au nombre de cas et de témoins, soit %1.</translation></message>
<message><source>T_COMB is NULL: it needs up to %1 NEIGHBORS, all within reach, whose counts do not follow from each other.</source>
    <translation>T_COMB est NULL : il faut au plus %1 NEIGHBORS, tous accessibles, dont les comptes ne se déduisent pas les uns des autres.</translation></message>
<message><source>Other tests, one-sided</source>
    <translation>Autres tests, unilatéraux</translation></message>
<message><source>Test</source>
    <translation>Test</translation></message>
<message><source>Value</source>
    <translation>Valeur</translation></message>
<message><source>Cases before the first control</source>
    <translation>Cas avant le premier témoin</translation></message>
<message><source>All the k combined</source>
    <translation>Tous les k combinés</translation></message>
<message><source>links between neighbours</source>
    <translation>liens entre voisins</translation></message>
<message><source>Cases among the neighbours</source>
    <translation>Cas parmi les voisins</translation></message>
<message><source>Cuzick-Edwards test</source>
    <translation>Test de Cuzick-Edwards</translation></message>
<message><source>network,street,road,travel time,case-control,epidemiology,disease,cluster,k nearest neighbours,nearest neighbor</source>
    <translation>réseau,rue,route,temps de trajet,network,street,case-control,epidemiology,disease,cluster,k nearest neighbours,nearest neighbor,cas-témoins,épidémiologie,maladie,agrégat,plus proches voisins</translation></message>
<message><source>Do cases have more cases among their nearest neighbours than chance would give?</source>
    <translation>Les cas ont-ils plus de cas parmi leurs plus proches voisins que par hasard ?</translation></message>
<message><source>For each k, the statistic counts the cases among the k nearest neighbours of every case. Its p-value is one-sided, for an excess. Picking the best k afterwards is no test: quote the global p-value, which covers every k and both directions.</source>
    <translation>Pour chaque k, la statistique compte les cas parmi les k plus proches voisins de chaque cas. Sa valeur p est unilatérale, pour un excès. Choisir le meilleur k après coup n’est pas un test : citez la valeur p globale, qui couvre tous les k et les deux sens.</translation></message>
<message><source>Neighbourhoods here are narrow in towns and wide in the country. For fixed distances, use the D function or the M function.</source>
    <translation>Ici, les voisinages sont étroits en ville et larges à la campagne. Pour des distances fixes, utilisez la fonction D ou la fonction M.</translation></message>
<message><source>Largest number of neighbours</source>
    <translation>Nombre maximal de voisins</translation></message>
<message><source>Test for each number of neighbours</source>
    <translation>Test pour chaque nombre de voisins</translation></message>
<message><source>p-value of the global test</source>
    <translation>Valeur p du test global</translation></message>
<message><source>p-value of the cases before the first control</source>
    <translation>Valeur p des cas avant le premier témoin</translation></message>
<message><source>z of the combined statistic</source>
    <translation>z de la statistique combinée</translation></message>
<message><source>p-value of the combined statistic</source>
    <translation>Valeur p de la statistique combinée</translation></message>
<message><source>D function (cases and controls)</source>
    <translation>Fonction D (cas et témoins)</translation></message>
<message><source>Diggle,Chetwynd,case-control,epidemiology,disease,cluster,Ripley,K difference</source>
    <translation>Diggle,Chetwynd,case-control,epidemiology,disease,cluster,Ripley,K difference,cas-témoins,épidémiologie,maladie,agrégat</translation></message>
<message><source>Are the cases more clustered than the controls, and at what distances?</source>
    <translation>Les cas sont-ils plus agrégés que les témoins, et à quelles distances ?</translation></message>
<message><source>D is the K of the cases minus that of the controls; 0 is the benchmark. Intertype D subtracts the K of controls around cases instead. Standardised D is in standard deviations. The test shuffles the labels among the cases and controls.</source>
    <translation>D est le K des cas moins celui des témoins ; sa valeur de référence est 0. Le D intertype retranche plutôt le K des témoins autour des cas. Le D réduit s’exprime en écarts-types. Le test permute les étiquettes entre cas et témoins.</translation></message>
<message><source>The M function with cases and controls needs no window, takes weights and gives a ratio. Cuzick-Edwards adapts to a density that varies widely.</source>
    <translation>La fonction M en cas-témoins se passe de fenêtre, accepte des poids et donne un rapport. Cuzick-Edwards s’adapte à une densité très variable.</translation></message>
<message><source>Intertype D(r)</source>
    <translation>D(r) intertype</translation></message>
<message><source>Standardised D(r)</source>
    <translation>D(r) réduit</translation></message>
<message><source>%1 of %2°, clockwise from north</source>
    <translation>%1 de %2°, en sens horaire depuis le nord</translation></message>
<message><source>Directional K</source>
    <translation>K directionnel</translation></message>
<message><source>Ripley,anisotropy,direction,bearing,sector,rows,wind,cluster</source>
    <translation>Ripley,anisotropy,direction,bearing,sector,rows,wind,cluster,anisotropie,azimut,secteur,alignement,vent,agrégat</translation></message>
<message><source>Do the points line up or cluster along some directions more than others?</source>
    <translation>Les points s’alignent-ils ou s’agrègent-ils plus dans certaines directions ?</translation></message>
<message><source>K is computed apart for each sector of bearing, the first starting at north and going clockwise. Sectors whose curves differ show anisotropy; each is tested against the null model, not against the others. Within one type, opposite sectors are equal. Four sectors cannot tell north-south from east-west: take 8 or more for that.</source>
    <translation>K est calculé à part pour chaque secteur d’azimut, le premier partant du nord dans le sens horaire. Des secteurs dont les courbes diffèrent révèlent une anisotropie ; chacun est testé contre le modèle nul, et non contre les autres. Pour un seul type, les secteurs opposés sont égaux. Quatre secteurs ne distinguent pas nord-sud d’est-ouest : prenez-en 8 ou plus.</translation></message>
<message><source>If direction does not matter, Ripley's K has more power.</source>
    <translation>Si la direction est sans importance, le K de Ripley est plus puissant.</translation></message>
<message><source>Number of sectors</source>
    <translation>Nombre de secteurs</translation></message>
<message><source>Effective number of %1, order %2</source>
    <translation>Nombre effectif de %1, ordre %2</translation></message>
<message><source>Partition of diversity</source>
    <translation>Décomposition de la diversité</translation></message>
<message><source>Level</source>
    <translation>Niveau</translation></message>
<message><source>Group</source>
    <translation>Groupe</translation></message>
<message><source>Diversity profile</source>
    <translation>Profil de diversité</translation></message>
<message><source>Order q</source>
    <translation>Ordre q</translation></message>
<message><source>Effective number of types</source>
    <translation>Nombre effectif de types</translation></message>
<message><source>Mean zone (α)</source>
    <translation>Zone moyenne (α)</translation></message>
<message><source>All zones pooled (γ)</source>
    <translation>Toutes zones réunies (γ)</translation></message>
<message><source>the zones</source>
    <translation>les zones</translation></message>
<message><source>the groups of “%1”</source>
    <translation>les groupes de « %1 »</translation></message>
<message><source>%1 differ in composition, with a beta entropy %2 times what chance gives</source>
    <translation>%1 diffèrent par leur composition, avec une entropie bêta égale à %2 fois celle du hasard</translation></message>
<message><source>No significant difference in composition between %1</source>
    <translation>Pas de différence significative de composition entre %1</translation></message>
<message><source>%1 have a beta entropy of %2, which was not tested.</source>
    <translation>%1 ont une entropie bêta de %2, sans test.</translation></message>
<message><source>beta entropy %1</source>
    <translation>entropie bêta %1</translation></message>
<message><source>Tests that cannot reach the %1 level, because their members can be regrouped in too few ways: %2.</source>
    <translation>Tests qui ne peuvent atteindre le seuil de %1, car leurs membres se regroupent de trop peu de façons : %2.</translation></message>
<message><source>groups × simulations</source>
    <translation>groupes × simulations</translation></message>
<message><source>The effective number of %1, at order %2, is %3 in each on average, and %4 in all pooled: they amount to %5 entirely distinct communities.</source>
    <translation>Le nombre effectif de %1, à l’ordre %2, est de %3 en moyenne dans chacune, et de %4 dans l’ensemble : elles valent %5 communautés entièrement distinctes.</translation></message>
<message><source>Beta entropy</source>
    <translation>Entropie bêta</translation></message>
<message><source>Order 0 counts every type alike; higher orders heed the common types more. The gap between the two curves is the difference between zones.</source>
    <translation>L’ordre 0 compte tous les types à égalité ; les ordres supérieurs privilégient les types fréquents. L’écart entre les deux courbes est la différence entre zones.</translation></message>
<message><source>The mean number of types among some of a zone's individuals, for a few zones from the largest to the smallest. A curve that still rises shows that types were missed.</source>
    <translation>Le nombre moyen de types parmi une partie des individus d'une zone, pour quelques zones de la plus grande à la plus petite. Une courbe qui monte encore montre que des types ont été manqués.</translation></message>
<message><source>Diversity and its partition</source>
    <translation>Diversité et sa décomposition</translation></message>
<message><source>Shannon,Simpson,Tsallis,Rényi,Hill,entropy,richness,alpha,beta,gamma,Chao,coverage,rarefaction,biodiversity,species</source>
    <translation>Shannon,Simpson,Tsallis,Rényi,Hill,entropie,richesse,alpha,bêta,gamma,Chao,couverture,raréfaction,biodiversité,espèces</translation></message>
<message><source>How diverse is each zone, and how much do the zones differ from each other?</source>
    <translation>Quelle est la diversité de chaque zone, et à quel point les zones diffèrent-elles ?</translation></message>
<message><source>Gamma is the entropy of the zones pooled, alpha their mean entropy, and beta the difference. Hill numbers turn each into a number of equally frequent types. Order 0 counts types, 1 is Shannon's and 2 Simpson's. A small p-value means that the zones differ more than samples of one community would. Small samples miss types: compare zones of unequal sizes by their rarefied richness, Chao1 or the unbiased indices.</source>
    <translation>Gamma est l'entropie des zones réunies, alpha leur entropie moyenne, et bêta la différence. Les nombres de Hill convertissent chacune en un nombre de types également fréquents. L'ordre 0 compte les types, 1 est celui de Shannon et 2 celui de Simpson. Une petite valeur p signifie que les zones diffèrent plus que des échantillons d'une même communauté. Les petits échantillons manquent des types : comparez des zones de tailles inégales par leur richesse raréfiée, Chao1 ou les indices sans biais.</translation></message>
<message><source>Use Concentration and specialisation to learn which types gather in which zones, and the M function if you have points and no natural zones.</source>
    <translation>Utilisez Concentration et spécialisation pour savoir quels types se regroupent dans quelles zones, et la fonction M si vous avez des points sans zonage naturel.</translation></message>
<message><source>Order of diversity</source>
    <translation>Ordre de la diversité</translation></message>
<message><source>0 counts the types, 1 is Shannon's entropy and 2 is Simpson's.</source>
    <translation>0 compte les types, 1 est l’entropie de Shannon et 2 celle de Simpson.</translation></message>
<message><source>The permutation deals the individuals anew among a group's zones, and higher up, whole zones among the groups.</source>
    <translation>La permutation redistribue les individus entre les zones d’un groupe et, plus haut, des zones entières entre les groupes.</translation></message>
<message><source>Diversity of the zones</source>
    <translation>Diversité des zones</translation></message>
<message><source>Alpha entropy</source>
    <translation>Entropie alpha</translation></message>
<message><source>Gamma entropy</source>
    <translation>Entropie gamma</translation></message>
<message><source>Clusters %1, %2…</source>
    <translation>Agrégats %1, %2…</translation></message>
<message><source>Lone points</source>
    <translation>Points isolés</translation></message>
<message><source>Points with their clusters</source>
    <translation>Points avec leurs agrégats</translation></message>
<message><source>Centres of the clusters</source>
    <translation>Centres des agrégats</translation></message>
<message><source>Steps of the merging</source>
    <translation>Étapes de la fusion</translation></message>
<message><source>clustered</source>
    <translation>agrégation</translation></message>
<message><source>clustered, in %1 clusters of two points or more with a mean radius of %2, and %3 lone points</source>
    <translation>agrégés, en %1 agrégats d'au moins deux points, de rayon moyen %2, et %3 points isolés</translation></message>
<message><source>No significant clustering</source>
    <translation>Pas d'agrégation significative</translation></message>
<message><source>No test was made, so no points were merged.</source>
    <translation>Aucun test n'a été fait : aucun point n'a été fusionné.</translation></message>
<message><source>The points of one cluster share a colour. Clusters that overlap may be split, or merged.</source>
    <translation>Les points d'un agrégat ont la même couleur. Des agrégats qui se chevauchent peuvent être coupés, ou fusionnés.</translation></message>
<message><source>With so few SIMULATIONS, no p-value can reach the level, so no points are merged.</source>
    <translation>Avec si peu de SIMULATIONS, aucune valeur p ne peut atteindre le seuil : aucun point n'est fusionné.</translation></message>
<message><source>Find clusters</source>
    <translation>Trouver les agrégats</translation></message>
<message><source>Coomes,cluster,clumps,patches,groups,recognition,merge,clustering</source>
    <translation>Coomes,agrégat,bouquets,taches,groupes,reconnaissance,fusion,agrégation</translation></message>
<message><source>Which points belong together, and how many clusters of what size do they form?</source>
    <translation>Quels points vont ensemble, et combien d'agrégats de quelle taille forment-ils ?</translation></message>
<message><source>The closest points are merged, again and again, until the centres of the clusters no longer look clustered themselves. No distance or number of clusters is needed. A higher significance level, such as 0.5, merges further and gives fewer clusters.</source>
    <translation>Les points les plus proches sont fusionnés, encore et encore, jusqu'à ce que les centres des agrégats ne paraissent plus agrégés eux-mêmes. Il ne faut ni distance ni nombre d'agrégats. Un seuil plus haut, comme 0,5, fusionne davantage et donne moins d'agrégats.</translation></message>
<message><source>For an excess of cases among controls, use Scan for clusters. For a size without naming the members, use Fit a cluster model.</source>
    <translation>Pour un excès de cas parmi des témoins, utilisez le balayage des agrégats. Pour une taille sans désigner les membres, ajustez un modèle d'agrégats.</translation></message>
<message><source>Number of clusters, lone points included</source>
    <translation>Nombre d'agrégats, points isolés compris</translation></message>
<message><source>Mean radius of the clusters</source>
    <translation>Rayon moyen des agrégats</translation></message>
<message><source>The data show no clustering over these distances, so no model was fitted, and the curve is compared with random positions.</source>
    <translation>Les données ne montrent pas d’agrégation sur ces distances : aucun modèle n’est ajusté, et la courbe est comparée à des positions aléatoires.</translation></message>
<message><source>The data show no significant clustering, so the fitted parameters mean little.</source>
    <translation>Les données ne montrent pas d’agrégation significative : les paramètres ajustés ont peu de sens.</translation></message>
<message><source>The fit did not converge: the clusters are smaller than the first distance. Use shorter distances.</source>
    <translation>L’ajustement n’a pas convergé : les agrégats sont plus petits que la première distance. Prenez des distances plus courtes.</translation></message>
<message><source>The fit did not converge: the clusters are larger than the distances, or are a trend. Use longer distances, or fit an intensity model.</source>
    <translation>L’ajustement n’a pas convergé : les agrégats dépassent les distances, ou sont une tendance. Prenez des distances plus longues, ou ajustez un modèle d’intensité.</translation></message>
<message><source>Fitted %1 model: %2 parents in the window, with %3 offspring each, at a scale of %4.</source>
    <translation>Modèle de %1 ajusté : %2 parents dans la fenêtre, avec %3 descendants chacun, à une échelle de %4.</translation></message>
<message><source>The fitted model is too extreme to simulate. Change the distances, or set SIMULATIONS to 0.</source>
    <translation>Le modèle ajusté est trop extrême pour être simulé. Changez les distances, ou mettez SIMULATIONS à 0.</translation></message>
<message><source>The fit needs at least 3 distances.</source>
    <translation>L’ajustement demande au moins 3 distances.</translation></message>
<message><source>the fitted model</source>
    <translation>modèle ajusté</translation></message>
<message><source>Fit a cluster model</source>
    <translation>Ajuster un modèle d’agrégats</translation></message>
<message><source>Thomas,Matérn,Matern,minimum contrast,kppm,dispersal,cluster size,Ripley,fit</source>
    <translation>Thomas,Matérn,Matern,minimum contrast,kppm,dispersal,cluster size,Ripley,fit,contraste minimum,dispersion,taille des agrégats,ajustement</translation></message>
<message><source>How many clusters, of what size and with how many points each, would give this pattern?</source>
    <translation>Combien d’agrégats, de quelle taille et de combien de points, donneraient ce semis ?</translation></message>
<message><source>The parameters bring the model's K as near as possible to the observed one. The benchmark is then the fitted model, and the envelope comes from its simulations: a curve that leaves it shows where the model fails. That test is conservative.</source>
    <translation>Les paramètres rapprochent au mieux le K du modèle du K observé. La référence est alors le modèle ajusté, et l’enveloppe vient de ses simulations : une courbe qui en sort montre où le modèle échoue. Ce test est conservateur.</translation></message>
<message><source>Check first with Ripley's K that the points are clustered. If covariates explain the density, use Fit an intensity model.</source>
    <translation>Vérifiez d’abord avec le K de Ripley que les points sont agrégés. Si des covariables expliquent la densité, utilisez Ajuster un modèle d’intensité.</translation></message>
<message><source>Model</source>
    <translation>Modèle</translation></message>
<message><source>Exponent of the contrast</source>
    <translation>Exposant du contraste</translation></message>
<message><source>Fitted parameters</source>
    <translation>Paramètres ajustés</translation></message>
<message><source>Intensity of the parents</source>
    <translation>Intensité des parents</translation></message>
<message><source>Scale</source>
    <translation>Échelle</translation></message>
<message><source>Mean number of offspring</source>
    <translation>Nombre moyen de descendants</translation></message>
<message><source>pixels</source>
    <translation>pixels</translation></message>
<message><source>“%1” multiplies the intensity by %2 (%3).</source>
    <translation>« %1 » multiplie l'intensité par %2 (%3).</translation></message>
<message><source>One more unit of “%1” multiplies the intensity by %2 (%3).</source>
    <translation>Une unité de plus de « %1 » multiplie l’intensité par %2 (%3).</translation></message>
<message><source>Coefficients</source>
    <translation>Coefficients</translation></message>
<message><source>Term</source>
    <translation>Terme</translation></message>
<message><source>Estimate</source>
    <translation>Estimation</translation></message>
<message><source>Robust error</source>
    <translation>Erreur robuste</translation></message>
<message><source>Poisson error</source>
    <translation>Erreur de Poisson</translation></message>
<message><source>Robust z</source>
    <translation>z robuste</translation></message>
<message><source>The robust errors allow for the clustering that the covariates leave. The Poisson errors suppose independent points, and are far too small for clustered ones.</source>
    <translation>Les erreurs robustes tiennent compte de l’agrégation que laissent les covariables. Les erreurs de Poisson supposent des points indépendants, et sont bien trop faibles pour des points agrégés.</translation></message>
<message><source>Tests of the covariates</source>
    <translation>Tests des covariables</translation></message>
<message><source>Robust p</source>
    <translation>p robuste</translation></message>
<message><source>Likelihood ratio</source>
    <translation>Rapport de vraisemblance</translation></message>
<message><source>Poisson p</source>
    <translation>p de Poisson</translation></message>
<message><source>AIC without it</source>
    <translation>AIC sans elle</translation></message>
<message><source>Dropping the tested covariates together: robust %1. The likelihood ratio, which supposes independent points, is %2 on %3 degrees of freedom.</source>
    <translation>En retirant ensemble les covariables testées : %1 (robuste). Le rapport de vraisemblance, qui suppose des points indépendants, vaut %2 à %3 degrés de liberté.</translation></message>
<message><source>The covariate “%1” is constant in the window, so its effect cannot be told apart. Remove it.</source>
    <translation>La covariable « %1 » est constante dans la fenêtre : son effet ne peut être distingué. Retirez-la.</translation></message>
<message><source>The covariate “%1” is collinear with %2, so its effect cannot be told apart. Remove it.</source>
    <translation>La covariable « %1 » est colinéaire à %2 : son effet ne peut être distingué. Retirez-la.</translation></message>
<message><source>The fit did not converge. This happens when all the points lie at one extreme of a covariate: remove that covariate.</source>
    <translation>L’ajustement n’a pas convergé. Cela arrive quand tous les points sont à un extrême d’une covariable : retirez-la.</translation></message>
<message><source>The points hug their covariates so closely that the integral could not be made precise. The estimates may be off by over 2% of their errors.</source>
    <translation>Les points suivent leurs covariables de si près que l'intégrale n'a pu être rendue précise. Les estimations peuvent s'écarter de plus de 2 % de leurs erreurs.</translation></message>
<message><source>The points form only about %1 clusters, so even the robust errors are uncertain, and p-values near the level are too small.</source>
    <translation>Les points ne forment qu’environ %1 agrégats : même les erreurs robustes sont incertaines, et les valeurs p proches du seuil sont trop faibles.</translation></message>
<message><source>the intensity depends on the covariates</source>
    <translation>l’intensité dépend des covariables</translation></message>
<message><source>No significant effect of the covariates</source>
    <translation>Pas d’effet significatif des covariables</translation></message>
<message><source>No test was made, since the errors of the fit are undefined.</source>
    <translation>Aucun test n’a été fait, car les erreurs de l’ajustement sont indéfinies.</translation></message>
<message><source>robust Wald test against a constant intensity, %1 on %2 degrees of freedom</source>
    <translation>test de Wald robuste contre une intensité constante, %1 à %2 degrés de liberté</translation></message>
<message><source>cells × covariates in the overlay of the rasters</source>
    <translation>cellules × covariables dans la superposition des rasters</translation></message>
<message><source>Fitted intensity</source>
    <translation>Intensité ajustée</translation></message>
<message><source>Fit an intensity model</source>
    <translation>Ajuster un modèle d’intensité</translation></message>
<message><source>Poisson,regression,ppm,covariates,habitat,species distribution,log-linear,distance,nested,trend,fit</source>
    <translation>Poisson,régression,ppm,covariables,habitat,distribution d'espèces,log-linéaire,distance,emboîtés,tendance,ajustement</translation></message>
<message><source>Do covariates such as elevation or slope explain where the points are dense?</source>
    <translation>Des covariables comme l’altitude ou la pente expliquent-elles où les points sont denses ?</translation></message>
<message><source>The logarithm of the intensity is fitted as a sum of rasters, distances, classes and a trend. One more unit of a covariate multiplies the intensity by the exponential of its estimate. The p-value compares the model with a constant intensity, and a lower AIC marks a better model. Give the fitted raster to Inhomogeneous K to see what clustering is left.</source>
    <translation>Le logarithme de l'intensité est ajusté comme une somme de rasters, de distances, de classes et d'une tendance. Une unité de plus d'une covariable multiplie l'intensité par l'exponentielle de son estimation. La valeur p compare le modèle à une intensité constante, et un AIC plus bas signale un meilleur modèle. Donnez le raster ajusté au K inhomogène pour voir l'agrégation qui reste.</translation></message>
<message><source>Without covariates, use Kernel intensity.</source>
    <translation>Sans covariables, utilisez Intensité par noyau.</translation></message>
<message><source>Pixel size</source>
    <translation>Taille du pixel</translation></message>
<message><source>Likelihood ratio of the tested covariates</source>
    <translation>Rapport de vraisemblance des covariables testées</translation></message>
<message><source>Their degrees of freedom</source>
    <translation>Leurs degrés de liberté</translation></message>
<message><source>Their p-value, for independent points</source>
    <translation>Leur valeur p, pour des points indépendants</translation></message>
<message><source>Their p-value that allows for clustering</source>
    <translation>Leur valeur p tenant compte de l'agrégation</translation></message>
<message><source>Log-likelihood</source>
    <translation>Log-vraisemblance</translation></message>
<message><source>p-value that allows for clustering</source>
    <translation>Valeur p tenant compte de l’agrégation</translation></message>
<message><source>Fitted model: an activity of %1, and %2.</source>
    <translation>Modèle ajusté : une activité de %1, et %2.</translation></message>
<message><source>No RADII were given, so one is estimated. The errors take it as known.</source>
    <translation>RADII n'est pas donné : un rayon est estimé. Les erreurs le tiennent pour connu.</translation></message>
<message><source>Fit an interaction model</source>
    <translation>Ajuster un modèle d'interaction</translation></message>
<message><source>Strauss,Gibbs,pseudolikelihood,ppm,hard core,inhibition,competition,regular,fit</source>
    <translation>Strauss,Gibbs,pseudo-vraisemblance,ppm,noyau dur,inhibition,compétition,régulier,ajustement</translation></message>
<message><source>How strongly do the points keep apart, and up to what distance?</source>
    <translation>Avec quelle force les points se repoussent-ils, et jusqu'à quelle distance ?</translation></message>
<message><source>Each pair within a radius multiplies the likelihood of the pattern by that step's gamma: 0 is a hard core, under 1 repels, and 1 is no interaction. The errors come from refitting simulations. The envelope is that of the fitted model, whose test is conservative, while the benchmark stays that of random points.</source>
    <translation>Chaque paire à moins d'un rayon multiplie la vraisemblance du semis par le gamma de ce palier : 0 est un noyau dur, moins de 1 repousse, et 1 est l'absence d'interaction. Les erreurs viennent du réajustement de simulations. L'enveloppe est celle du modèle ajusté, dont le test est conservateur, tandis que la référence reste celle de points aléatoires.</translation></message>
<message><source>Check first with Ripley's K that the points are regular. For clustered ones, use Fit a cluster model.</source>
    <translation>Vérifiez d'abord avec le K de Ripley que les points sont réguliers. S'ils sont agrégés, ajustez un modèle d'agrégats.</translation></message>
<message><source>Radii (in metres, or in the unit of a projected CRS)</source>
    <translation>Rayons (en mètres, ou dans l’unité d’un SCR projeté)</translation></message>
<message><source>One distance, or several rising ones such as 2,5. Leave it empty to estimate one.</source>
    <translation>Une distance, ou plusieurs croissantes comme 2,5. Laissez vide pour en estimer une.</translation></message>
<message><source>Activity</source>
    <translation>Activité</translation></message>
<message><source>Interaction of the first step</source>
    <translation>Interaction du premier palier</translation></message>
<message><source>Radius of the first step</source>
    <translation>Rayon du premier palier</translation></message>
<message><source>Log-pseudolikelihood</source>
    <translation>Log-pseudo-vraisemblance</translation></message>
<message><source>The habitats are missing. Give a CLASS_RASTER, or a CLASS_LAYER with its CLASS_FIELD.</source>
    <translation>Les habitats manquent. Donnez un CLASS_RASTER, ou un CLASS_LAYER avec son CLASS_FIELD.</translation></message>
<message><source>“%1” has only one class in the window, so there is nothing to compare.</source>
    <translation>« %1 » n'a qu'une classe dans la fenêtre : il n'y a rien à comparer.</translation></message>
<message><source>%1 classes of “%2”</source>
    <translation>%1 classes de « %2 »</translation></message>
<message><source>Left out %1 of the %2 points, which lie on ground without a class.</source>
    <translation>%1 des %2 points sont écartés, car leur terrain n'a pas de classe.</translation></message>
<message><source>Types with under 10 points</source>
    <translation>Types de moins de 10 points</translation></message>
<message><source>%1, which take the torus shift</source>
    <translation>%1, qui prennent le décalage torique</translation></message>
<message><source>Types that were not tested, since they have under 10 points and the window is not a rectangle: %1.</source>
    <translation>Types non testés, car ils ont moins de 10 points et la fenêtre n’est pas un rectangle : %1.</translation></message>
<message><source>The torus shift wraps the points around a rectangle, and this window is not one along the axes. Choose Thomas clusters.</source>
    <translation>Le décalage torique enroule les points autour d'un rectangle, et cette fenêtre n'en est pas un selon les axes. Choisissez les agrégats de Thomas.</translation></message>
<message><source>Under random positions, a type that forms clusters seems linked to habitats even if it ignores them. Prefer Thomas clusters or the torus shift.</source>
    <translation>Sous des positions aléatoires, un type qui forme des agrégats semble lié aux habitats même s'il les ignore. Préférez les agrégats de Thomas ou le décalage torique.</translation></message>
<message><source>Types in habitats</source>
    <translation>Types dans les habitats</translation></message>
<message><source>Test of each type</source>
    <translation>Test de chaque type</translation></message>
<message><source>Pointwise bounds</source>
    <translation>Bornes ponctuelles</translation></message>
<message><source>Observed over expected</source>
    <translation>Observé sur attendu</translation></message>
<message><source>No preference</source>
    <translation>Sans préférence</translation></message>
<message><source>%1 times as many points as expected in “%2”</source>
    <translation>%1 fois le nombre de points attendu dans « %2 »</translation></message>
<message><source>linked to the habitats, with %1</source>
    <translation>lié aux habitats, avec %1</translation></message>
<message><source>linked to the habitats as a whole; no one class is significant, and the largest gap is %1</source>
    <translation>lié aux habitats dans leur ensemble ; aucune classe n’est significative à elle seule, et le plus grand écart est de %1</translation></message>
<message><source>No significant link with the habitats</source>
    <translation>Pas de lien significatif avec les habitats</translation></message>
<message><source>χ² = %1, which was not tested.</source>
    <translation>χ² = %1, qui n'a pas été testé.</translation></message>
<message><source>linked to the habitats</source>
    <translation>lien avec les habitats</translation></message>
<message><source>Each black bar runs from 1 to a type's points in a class, over those that its area would get. The blue bars hold what chance gives for one class chosen beforehand.</source>
    <translation>Chaque barre noire va de 1 au rapport entre les points d'un type dans une classe et ceux que vaudrait sa surface. Les barres bleues contiennent ce que donne le hasard pour une classe choisie d'avance.</translation></message>
<message><source>Types without clusters much smaller than the window</source>
    <translation>Types sans agrégats bien plus petits que la fenêtre</translation></message>
<message><source>%1, whose links must hold under the torus shift, and with their gradient turned at random</source>
    <translation>%1, dont les liens doivent tenir sous la translation torique, et avec leur gradient tourné au hasard</translation></message>
<message><source>Habitat association</source>
    <translation>Association aux habitats</translation></message>
<message><source>habitat,soil,niche,preference,torus,translation,Harms,Plotkin,species,land use,class</source>
    <translation>habitat,sol,niche,préférence,tore,translation,Harms,Plotkin,espèces,occupation du sol,classe</translation></message>
<message><source>Which species favour or avoid some habitats, beyond what their clustering would give by chance?</source>
    <translation>Quelles espèces recherchent ou évitent certains habitats, au-delà de ce que leur agrégation donnerait par hasard ?</translation></message>
<message><source>A quotient above 1 means more points in a class than its area would get. Clusters land in one habitat or another by chance, so each type is compared with patterns that are as clustered, and ignore the habitats. Among many types, rely on the adjusted p-values.</source>
    <translation>Un quotient supérieur à 1 signifie plus de points dans une classe que ne le vaudrait sa surface. Les agrégats tombent par hasard dans un habitat ou un autre : chaque type est donc comparé à des semis aussi agrégés, qui ignorent les habitats. Parmi de nombreux types, fiez-vous aux valeurs p ajustées.</translation></message>
<message><source>For several covariates at once, or for quantities that you do not want to cut into classes, use Fit an intensity model.</source>
    <translation>Pour plusieurs covariables à la fois, ou des quantités que vous ne voulez pas couper en classes, ajustez un modèle d'intensité.</translation></message>
<message><source>Raster of classes</source>
    <translation>Raster de classes</translation></message>
<message><source>Values at which to cut a raster of numbers</source>
    <translation>Valeurs où couper un raster de nombres</translation></message>
<message><source>Such as 120,140. A value at a break is in the class above it.</source>
    <translation>Par exemple 120,140. Une valeur égale à une coupure est dans la classe supérieure.</translation></message>
<message><source>Torus shift (rectangles)</source>
    <translation>Décalage torique (rectangles)</translation></message>
<message><source>random positions that follow the intensity</source>
    <translation>positions aléatoires suivant l’intensité</translation></message>
<message><source>Inhomogeneous %1</source>
    <translation>%1 inhomogène</translation></message>
<message><source>No intensity was given, so it is estimated with a bandwidth of %1. This sets the scale between trend and clustering: choose it with care.</source>
    <translation>Aucune intensité n’est donnée : elle est estimée avec une largeur de bande de %1. Celle-ci sépare la tendance de l’agrégation : choisissez-la avec soin.</translation></message>
<message><source>kernel estimate for each type, with a bandwidth of %1</source>
    <translation>estimation par noyau pour chaque type, avec une largeur de bande de %1</translation></message>
<message><source>INTENSITY_FIELD gives no surface to draw random positions from. Give INTENSITY_RASTER or INTENSITY_BANDWIDTH, choose random labelling, or set SIMULATIONS to 0.</source>
    <translation>INTENSITY_FIELD ne fournit pas de surface où tirer des positions aléatoires. Donnez INTENSITY_RASTER ou INTENSITY_BANDWIDTH, choisissez l’étiquetage aléatoire, ou mettez SIMULATIONS à 0.</translation></message>
<message><source>Points where the raster “%1” is 0, and so says that none can be: %2. Give a smoother intensity.</source>
    <translation>Points où le raster « %1 » vaut 0, et exclut donc tout point : %2. Donnez une intensité plus lisse.</translation></message>
<message><source>Inhomogeneous K</source>
    <translation>K inhomogène</translation></message>
<message><source>Ripley,Kinhom,Baddeley,trend,gradient,heterogeneous,intensity,cluster</source>
    <translation>Ripley,Kinhom,Baddeley,trend,gradient,heterogeneous,intensity,cluster,tendance,hétérogène,intensité,agrégat</translation></message>
<message><source>Once a trend in density is allowed for, are the points still clustered or regular?</source>
    <translation>Une fois prise en compte une tendance de la densité, les points sont-ils encore agrégés ou réguliers ?</translation></message>
<message><source>Each pair is weighted by the inverse of the intensity at its two points, and the curve reads like Ripley's K. The intensity comes from a raster, from a field, or from the points themselves through a kernel; only its shape matters. A kernel absorbs all structure wider than its bandwidth, so trust only distances below it.</source>
    <translation>Chaque paire est pondérée par l’inverse de l’intensité en ses deux points, et la courbe se lit comme le K de Ripley. L’intensité vient d’un raster, d’un champ, ou des points eux-mêmes par un noyau ; seule sa forme compte. Un noyau absorbe toute structure plus large que sa bande : ne vous fiez qu’aux distances inférieures.</translation></message>
<message><source>Fit an intensity model to make the raster from covariates. If other points show where the type could be, the M function needs no intensity.</source>
    <translation>Ajustez un modèle d’intensité pour tirer le raster de covariables. Si d’autres points montrent où le type pourrait être, la fonction M se passe d’intensité.</translation></message>
<message><source>Intensity raster</source>
    <translation>Raster d’intensité</translation></message>
<message><source>Or the bandwidth of a kernel intensity</source>
    <translation>Ou la largeur de bande d’une intensité par noyau</translation></message>
<message><source>Intensity field</source>
    <translation>Champ d’intensité</translation></message>
<message><source>Kd is tested by shuffling types, and no TYPE_FIELD was given, so no test was made.</source>
    <translation>Kd se teste en permutant les types, et aucun TYPE_FIELD n’est donné : aucun test n’a été fait.</translation></message>
<message><source>Cumulative Kd(r)</source>
    <translation>Kd(r) cumulé</translation></message>
<message><source>localised</source>
    <translation>localisation</translation></message>
<message><source>dispersed</source>
    <translation>dispersion</translation></message>
<message><source>Kd function</source>
    <translation>Fonction Kd</translation></message>
<message><source>network,street,road,travel time,Duranton,Overman,agglomeration,localisation,localization,industry,sector,firms,K-density,cluster</source>
    <translation>réseau,rue,route,temps de trajet,network,street,Duranton,Overman,agglomeration,localisation,localization,industry,sector,firms,K-density,cluster,agglomération,industrie,secteur,entreprises,agrégat</translation></message>
<message><source>Is a sector localised, at what distances, and which sectors are the most so?</source>
    <translation>Un secteur est-il localisé, à quelles distances, et quels secteurs le sont le plus ?</translation></message>
<message><source>Kd is the density of the distances between the points of a type. It has no fixed benchmark: read it against the envelope, which shows the same number of points placed on the locations of all types. Above the global envelope the type is localised. With every type at once, the table of tests ranks them by their excess. Since Kd is a density, a surplus at short distances forces a deficit at long ones.</source>
    <translation>Kd est la densité des distances entre les points d’un type. Elle n’a pas de référence fixe : lisez-la face à l’enveloppe, qui montre autant de points placés sur les emplacements de tous les types. Au-dessus de l’enveloppe globale, le type est localisé. Avec tous les types à la fois, la table des tests les classe par excès. Kd étant une densité, un surplus à courte distance impose un déficit à longue distance.</translation></message>
<message><source>The M function and the m function give a ratio that can be read by itself and compared between types.</source>
    <translation>Les fonctions M et m donnent un rapport qui se lit seul et se compare entre types.</translation></message>
<message><source>Cumulative</source>
    <translation>Cumulé</translation></message>
<message><source>The disc kernel needs a BANDWIDTH, which is its radius.</source>
    <translation>Le noyau en disque demande un BANDWIDTH, qui est son rayon.</translation></message>
<message><source>Too few points to choose a bandwidth from. Give a BANDWIDTH.</source>
    <translation>Trop peu de points pour choisir une largeur de bande. Donnez BANDWIDTH.</translation></message>
<message><source>The bandwidth was chosen by likelihood cross-validation.</source>
    <translation>La largeur de bande a été choisie par validation croisée de la vraisemblance.</translation></message>
<message><source>Cross-validation found no best bandwidth, and stopped at an end of its range: the points show no trend, or most share their places. Give a BANDWIDTH.</source>
    <translation>La validation croisée n’a pas trouvé d’optimum et s’est arrêtée à une borne : les points n’ont pas de tendance, ou la plupart sont superposés. Donnez BANDWIDTH.</translation></message>
<message><source>The pixels are wider than the bandwidth, so they smooth the surface more than it does. Lower PIXEL_SIZE.</source>
    <translation>Les pixels dépassent la largeur de bande, et lissent donc la surface plus qu’elle. Réduisez PIXEL_SIZE.</translation></message>
<message><source>Some points lie in parts of the window too narrow for pixels of %1. Lower PIXEL_SIZE.</source>
    <translation>Certains points sont dans des parties de la fenêtre trop étroites pour des pixels de %1. Réduisez PIXEL_SIZE.</translation></message>
<message><source>Intensity, bandwidth %1</source>
    <translation>Intensité, largeur de bande %1</translation></message>
<message><source>Kernel intensity</source>
    <translation>Intensité par noyau</translation></message>
<message><source>density,heatmap,heat map,KDE,smoothing,hot spot,hotspot,raster,Diggle,homogeneous,parts</source>
    <translation>densité,carte de chaleur,KDE,lissage,point chaud,raster,Diggle,homogène,parties</translation></message>
<message><source>How does the density of the points vary over the window?</source>
    <translation>Comment la densité des points varie-t-elle dans la fenêtre ?</translation></message>
<message><source>The raster gives points, or weight, per unit of area. The bandwidth decides what is seen: without one, it is chosen to predict each point best from the others. Near the edges, the estimate rests on fewer points and is less sure.</source>
    <translation>Le raster donne des points, ou un poids, par unité de surface. La bande passante décide de ce que l’on voit : à défaut, elle est choisie pour prédire au mieux chaque point à partir des autres. Près des bords, l’estimation repose sur moins de points et est moins sûre.</translation></message>
<message><source>A peak on this map is no test: use Local K. To explain the density by covariates, use Fit an intensity model.</source>
    <translation>Un pic sur cette carte n’est pas un test : utilisez le K local. Pour expliquer la densité par des covariables, utilisez Ajuster un modèle d’intensité.</translation></message>
<message><source>The standard deviation of the Gaussian kernel. Leave it empty for likelihood cross-validation.</source>
    <translation>L’écart-type du noyau gaussien. Laissez vide pour une validation croisée de la vraisemblance.</translation></message>
<message><source>Kernel</source>
    <translation>Noyau</translation></message>
<message><source>Gaussian</source>
    <translation>Gaussien</translation></message>
<message><source>Disc</source>
    <translation>Disque</translation></message>
<message><source>Gaussian, even up to the edges</source>
    <translation>Gaussien, uniforme jusqu’aux bords</translation></message>
<message><source>The plain Gaussian map adds up to the total of the points, but is too low along the edges. The even one has no such rim, and adds up to about that total. The disc counts the points within the bandwidth, and divides by its area in the window.</source>
    <translation>La carte gaussienne simple a pour somme le total des points, mais elle est trop basse le long des bords. La carte uniforme n’a pas ce liseré, et sa somme est proche de ce total. Le disque compte les points situés à moins de la bande passante, et divise par sa surface dans la fenêtre.</translation></message>
<message><source>Intensity</source>
    <translation>Intensité</translation></message>
<message><source>Curves of the points</source>
    <translation>Courbes des points</translation></message>
<message><source>Local K</source>
    <translation>K local</translation></message>
<message><source>Getis,Franklin,Ripley,hot spot,hotspot,cluster,map,LISA</source>
    <translation>Getis,Franklin,Ripley,hot spot,hotspot,cluster,map,LISA,point chaud,agrégat,carte</translation></message>
<message><source>Which points have more, or fewer, neighbours within a distance than chance would give?</source>
    <translation>Quels points ont plus, ou moins, de voisins dans un rayon donné que par hasard ?</translation></message>
<message><source>Each point gets its own K: red points are crowded and blue ones isolated. Its two-sided p-value holds that point in place and redraws the others. Among many points some p-values are small by chance, so rely on the adjusted one: the points that pass it are drawn larger.</source>
    <translation>Chaque point reçoit son propre K : les points rouges sont entourés, les bleus isolés. Sa valeur p bilatérale le maintient en place et retire les autres au sort. Parmi beaucoup de points, certaines valeurs p sont petites par hasard : fiez-vous à la valeur ajustée. Les points qui la passent sont dessinés plus gros.</translation></message>
<message><source>Run Ripley's K first, to choose the distance. In uneven space use Local M, and for a smooth map the Kernel intensity.</source>
    <translation>Lancez d’abord le K de Ripley pour choisir la distance. En espace hétérogène, utilisez le M local, et pour une carte lissée l’Intensité par noyau.</translation></message>
<message><source>Each point's K at every distance, with its own envelopes and test.</source>
    <translation>Le K de chaque point à toutes les distances, avec ses propres enveloppes et son test.</translation></message>
<message><source>Local M</source>
    <translation>M local</translation></message>
<message><source>network,street,road,travel time,Marcon,Puech,agglomeration,hot spot,hotspot,cluster,map,co-location,location quotient,LISA</source>
    <translation>réseau,rue,route,temps de trajet,network,street,Marcon,Puech,agglomeration,hot spot,hotspot,cluster,map,co-location,location quotient,LISA,agglomération,point chaud,agrégat,carte,colocalisation</translation></message>
<message><source>Around which points is a type more frequent than it is overall?</source>
    <translation>Autour de quels points un type est-il plus fréquent que dans l’ensemble ?</translation></message>
<message><source>Each point gets the share of the type among its neighbours, over the overall share: red above 1, blue below, and NULL without neighbours. Its two-sided p-value holds that point and shuffles the others. Among many points some p-values are small by chance, so rely on the adjusted one: the points that pass it are drawn larger.</source>
    <translation>Chaque point reçoit la part du type parmi ses voisins, rapportée à sa part globale : rouge au-dessus de 1, bleu en dessous, et NULL sans voisins. Sa valeur p bilatérale le maintient et permute les autres. Parmi beaucoup de points, certaines valeurs p sont petites par hasard : fiez-vous à la valeur ajustée. Les points qui la passent sont dessinés plus gros.</translation></message>
<message><source>Run the M function first, to choose the distance. To compare points with empty space, use Local K.</source>
    <translation>Lancez d’abord la fonction M pour choisir la distance. Pour comparer les points à l’espace vide, utilisez le K local.</translation></message>
<message><source>m function (density)</source>
    <translation>Fonction m (densité)</translation></message>
<message><source>network,street,road,travel time,Marcon,Puech,Lang,agglomeration,concentration,cluster,co-location,case-control,relative,density</source>
    <translation>réseau,rue,route,temps de trajet,network,street,Marcon,Puech,Lang,agglomeration,concentration,cluster,co-location,case-control,relative,density,agglomération,agrégat,colocalisation,cas-témoins,densité</translation></message>
<message><source>At exactly which distances does a type gather more than the points as a whole?</source>
    <translation>À quelles distances précises un type se regroupe-t-il plus que l’ensemble des points ?</translation></message>
<message><source>m is the share of a type among the neighbours at about distance r, over its share of all the points; 1 is the benchmark. Unlike M it is not cumulative, so a second peak shows the distance between clusters. A narrower bandwidth gives more detail and more noise.</source>
    <translation>m est la part d’un type parmi les voisins situés vers la distance r, rapportée à sa part de tous les points ; la référence est 1. Contrairement à M, elle n’est pas cumulative : un second pic indique la distance entre agrégats. Une bande plus étroite donne plus de détail et plus de bruit.</translation></message>
<message><source>Use the M function to measure the concentration up to a distance, and Kd for absolute concentration.</source>
    <translation>Utilisez la fonction M pour mesurer la concentration jusqu’à une distance, et Kd pour la concentration absolue.</translation></message>
<message><source>M function</source>
    <translation>Fonction M</translation></message>
<message><source>network,street,road,travel time,Marcon,Puech,agglomeration,concentration,cluster,co-location,case-control,relative,location quotient,firms</source>
    <translation>réseau,rue,route,temps de trajet,network,street,Marcon,Puech,agglomeration,concentration,cluster,co-location,case-control,relative,location quotient,firms,agglomération,agrégat,colocalisation,cas-témoins,quotient de localisation,entreprises</translation></message>
<message><source>Does a type gather more than the points as a whole, and at what distances? Does it attract another type? Are cases more concentrated than controls?</source>
    <translation>Un type se regroupe-t-il plus que l’ensemble des points, et à quelles distances ? En attire-t-il un autre ? Les cas sont-ils plus concentrés que les témoins ?</translation></message>
<message><source>M is the share of a type among the neighbours within r, over its share of all the points. M = 2 means twice the expected share, and 1 is the benchmark. Above the global envelope the type is concentrated, and below it dispersed. M needs no window, and the input must hold all the points, not only the type under study.</source>
    <translation>M est la part d’un type parmi les voisins à moins de r, rapportée à sa part de tous les points. M = 2 signifie le double de la part attendue, et la référence est 1. Au-dessus de l’enveloppe globale, le type est concentré ; en dessous, dispersé. M se passe de fenêtre, et l’entrée doit contenir tous les points, pas seulement le type étudié.</translation></message>
<message><source>Use Ripley's K to compare points with empty, even space; the m function to isolate single distances; Kd for absolute concentration; and Local M to map the clusters.</source>
    <translation>Utilisez le K de Ripley pour comparer les points à un espace vide et homogène, la fonction m pour isoler une distance, Kd pour la concentration absolue, et le M local pour cartographier les agrégats.</translation></message>
<message><source>neighbours' marks more different than by chance</source>
    <translation>marques des voisins plus différentes que par hasard</translation></message>
<message><source>neighbours' marks more alike than by chance</source>
    <translation>marques des voisins plus semblables que par hasard</translation></message>
<message><source>neighbours' marks larger than by chance</source>
    <translation>marques des voisins plus grandes que par hasard</translation></message>
<message><source>neighbours' marks smaller than by chance</source>
    <translation>marques des voisins plus petites que par hasard</translation></message>
<message><source>Points left out for lack of a mark: %1.</source>
    <translation>Points écartés faute de marque : %1.</translation></message>
<message><source>%1 with random marks</source>
    <translation>%1 avec marques aléatoires</translation></message>
<message><source>more neighbours, or larger ones, than in the model</source>
    <translation>plus de voisins, ou de plus grands, que dans le modèle</translation></message>
<message><source>fewer neighbours, or smaller ones, than in the model</source>
    <translation>moins de voisins, ou de plus petits, que dans le modèle</translation></message>
<message><source>Mark correlation</source>
    <translation>Corrélation des marques</translation></message>
<message><source>marks,size,diameter,competition,Kmm,Kcor,variogram,autocorrelation,Ripley</source>
    <translation>marks,size,diameter,competition,Kmm,Kcor,variogram,autocorrelation,Ripley,marques,taille,diamètre,compétition,variogramme</translation></message>
<message><source>Does a number carried by the points, such as a tree's diameter, depend on how near they are to each other?</source>
    <translation>Un nombre porté par les points, comme le diamètre d’un arbre, dépend-il de leur proximité ?</translation></message>
<message><source>Kmm and the mark correlation fall below their envelopes when close neighbours are small. Competition does that, but so does a dense young stand beside an old one, and the test cannot tell them apart. Kcor is above its envelope, and the variogram below, when neighbours are alike. The mark correlation is the product of two neighbours' marks over its usual value: at 0.64, each is about 0.8 of the mean. The test shuffles the marks over the same places. A command that gives no FUNCTION computes Kmm, while the dialog starts with the mark correlation.</source>
    <translation>Kmm et la corrélation des marques passent sous leurs enveloppes quand les proches voisins sont petits. La concurrence a cet effet, mais un jeune peuplement dense à côté d’un vieux aussi, et le test ne les distingue pas. Kcor est au-dessus de son enveloppe, et le variogramme au-dessous, quand les voisins se ressemblent. La corrélation des marques est le produit des marques de deux voisins sur sa valeur habituelle : à 0,64, chacun vaut environ 0,8 fois la moyenne. Le test mélange les marques sur les mêmes emplacements. Une commande sans FUNCTION calcule Kmm, alors que la boîte de dialogue propose la corrélation des marques.</translation></message>
<message><source>For categories rather than numbers, use the M function or Ripley's K between types. For values of zones, use Spatial autocorrelation.</source>
    <translation>Pour des catégories, utilisez la fonction M ou le K de Ripley entre types. Pour des valeurs de zones, utilisez Autocorrélation spatiale.</translation></message>
<message><source>Mark field</source>
    <translation>Champ de la marque</translation></message>
<message><source>A number that each point carries, such as a diameter or a price.</source>
    <translation>Un nombre que porte chaque point, comme un diamètre ou un prix.</translation></message>
<message><source>Mark variogram</source>
    <translation>Variogramme des marques</translation></message>
<message><source>Take the mark correlation to ask whether neighbours are small or large, and the variogram to ask whether they are alike. Both look at each distance apart. Kmm, Lmm and Kcor add up all the shorter distances, so they stay away from chance beyond the reach of the effect.</source>
    <translation>Prenez la corrélation des marques pour savoir si les voisins sont petits ou grands, et le variogramme pour savoir s’ils se ressemblent. Tous deux regardent chaque distance à part. Kmm, Lmm et Kcor cumulent toutes les distances plus courtes, et restent donc loin du hasard au-delà de la portée de l’effet.</translation></message>
<message><source>Mark field of the neighbours</source>
    <translation>Champ de la marque des voisins</translation></message>
<message><source>To relate two marks, such as the growth of seedlings to the size of the adults around them.</source>
    <translation>Pour relier deux marques, comme la croissance des plantules à la taille des adultes voisins.</translation></message>
<message><source>All but the first draw new places too, and deal the marks to them at random.</source>
    <translation>Tous sauf le premier tirent aussi de nouveaux emplacements, et leur distribuent les marques au hasard.</translation></message>
<message><source>Nearest-neighbour functions G, F and J</source>
    <translation>Fonctions du plus proche voisin G, F et J</translation></message>
<message><source>nearest neighbour,nearest neighbor,empty space,gaps,spacing,cluster,Diggle</source>
    <translation>nearest neighbour,nearest neighbor,empty space,gaps,spacing,cluster,Diggle,plus proche voisin,espace vide,trouées,espacement,agrégat</translation></message>
<message><source>How close is each point's nearest neighbour, and how large are the gaps between the points?</source>
    <translation>À quelle distance est le plus proche voisin de chaque point, et quelle est la taille des vides ?</translation></message>
<message><source>G is the share of points whose nearest neighbour is within r, and F the same share among all the places of the window. J is (1 − G) / (1 − F). Clustering raises G, and lowers F and J.</source>
    <translation>G est la part des points dont le plus proche voisin est à moins de r, et F la même part parmi tous les lieux de la fenêtre. J vaut (1 − G) / (1 − F). L’agrégation élève G, et abaisse F et J.</translation></message>
<message><source>These functions see only the shortest distances. Use Ripley's K for larger ones, and Clark-Evans for a single number.</source>
    <translation>Ces fonctions ne voient que les plus courtes distances. Utilisez le K de Ripley au-delà, et Clark-Evans pour un seul nombre.</translation></message>
<message><source>Border</source>
    <translation>Zone tampon</translation></message>
<message><source>Every weight in “%1” is 0. Choose another WEIGHT_FIELD.</source>
    <translation>Tous les poids de « %1 » sont nuls. Choisissez un autre WEIGHT_FIELD.</translation></message>
<message><source>No bandwidth was given, so a rule of thumb chose it from the size of the network and the number of points. A narrower one shows single streets and junctions.</source>
    <translation>Aucune largeur de bande n’a été donnée : une règle empirique l’a choisie d’après la taille du réseau et le nombre de points. Une valeur plus étroite montre les rues et les carrefours un à un.</translation></message>
<message><source>pieces of line, each of at most PIECE_LENGTH and a quarter of the BANDWIDTH</source>
    <translation>tronçons de ligne, chacun d’au plus PIECE_LENGTH et un quart de BANDWIDTH</translation></message>
<message><source>Longest piece</source>
    <translation>Longueur maximale d’un tronçon</translation></message>
<message><source>Intensity along lines</source>
    <translation>Intensité le long des lignes</translation></message>
<message><source>network,street,road,river,accident,crash,black spot,hot spot,hotspot,density,KDE,heat map,lixel,spNetwork</source>
    <translation>réseau,rue,route,rivière,accident,point noir,point chaud,hotspot,densité,KDE,carte de chaleur,lixel,spNetwork</translation></message>
<message><source>Along which stretches of street or river are there more events than chance would put?</source>
    <translation>Sur quelles portions de rue ou de rivière y a-t-il plus d’événements que le hasard n’en mettrait ?</translation></message>
<message><source>Each point is spread along the lines, and shared among them at junctions. The lines are cut into pieces, each with its points, or weight, per unit of length. A piece is significant if it is denser than with as many points at random along the lines, allowing for the number of pieces. Significant pieces are drawn wider. The test knows nothing of traffic or population, so it finds where events are many, and not where the risk for one person is high.</source>
    <translation>Chaque point est étalé le long des lignes, et partagé entre elles aux carrefours. Les lignes sont coupées en tronçons, chacun avec ses points, ou son poids, par unité de longueur. Un tronçon est significatif s’il est plus dense qu’avec autant de points au hasard le long des lignes, compte tenu du nombre de tronçons. Les tronçons significatifs sont dessinés plus épais. Le test ne connaît ni le trafic ni la population : il trouve où les événements sont nombreux, et non où le risque est élevé pour une personne.</translation></message>
<message><source>To ask whether the points are clustered at all, use Ripley's K with a network. Away from lines, use Kernel intensity.</source>
    <translation>Pour savoir si les points sont agrégés, utilisez le K de Ripley avec un réseau. Hors des lignes, utilisez l’intensité par noyau.</translation></message>
<message><source>How far each point is spread: the standard deviation of a Gaussian along a straight line. Leave it empty for a rule of thumb.</source>
    <translation>Jusqu’où chaque point est étalé : l’écart-type d’une gaussienne le long d’une ligne droite. Laissez vide pour une règle empirique.</translation></message>
<message><source>Leave it empty for a quarter of the bandwidth.</source>
    <translation>Laissez vide pour un quart de la largeur de bande.</translation></message>
<message><source>The surveyed area, if the lines reach beyond it.</source>
    <translation>La zone étudiée, si les lignes la dépassent.</translation></message>
<message><source>Pieces of the lines</source>
    <translation>Tronçons des lignes</translation></message>
<message><source>Pair correlation and O-ring</source>
    <translation>Corrélation de paires et O-ring</translation></message>
<message><source>g function,pcf,O-ring,Wiegand,Ripley,cluster,radial distribution,neighbourhood density</source>
    <translation>g function,pcf,O-ring,Wiegand,Ripley,cluster,radial distribution,neighbourhood density,fonction g,agrégat,densité de voisinage</translation></message>
<message><source>At exactly which distances are the points clustered or regular?</source>
    <translation>À quelles distances précises les points sont-ils agrégés ou réguliers ?</translation></message>
<message><source>g is the density of neighbours at distance r, over what random points would have; 1 is the benchmark. It is not cumulative: where it falls back to 1 is the size of the clusters. The O-ring statistic is that density itself, in points per unit of area. Values at distances under the bandwidth are biased.</source>
    <translation>g est la densité de voisins à la distance r, rapportée à celle de points aléatoires ; la référence est 1. Elle n’est pas cumulative : son retour à 1 donne la taille des agrégats. La statistique O-ring est cette densité elle-même, en points par unité de surface. Les valeurs aux distances inférieures à la largeur de bande sont biaisées.</translation></message>
<message><source>Ripley's K needs no bandwidth and is steadier with few points. If density follows a trend, choose g in Inhomogeneous K.</source>
    <translation>Le K de Ripley se passe de largeur de bande et est plus stable avec peu de points. Si la densité suit une tendance, choisissez g dans K inhomogène.</translation></message>
<message><source>O-ring</source>
    <translation>O-ring</translation></message>
<message><source>quadrats</source>
    <translation>quadrats</translation></message>
<message><source>The coordinates are coarse beside the quadrats, so the verdict follows simulations of rounded points.</source>
    <translation>Les coordonnées sont grossières au regard des quadrats : le verdict suit donc des simulations de points arrondis.</translation></message>
<message><source>%1 columns by %2 rows</source>
    <translation>%1 colonnes sur %2 lignes</translation></message>
<message><source>Quadrat test</source>
    <translation>Test des quadrats</translation></message>
<message><source>quadrat,chi-square,dispersion,variance to mean,Greig-Smith,negative binomial,grid,cluster,homogeneity</source>
    <translation>quadrat,khi-deux,dispersion,variance sur moyenne,Greig-Smith,binomiale négative,grille,agrégat,homogénéité</translation></message>
<message><source>Do the counts in the cells of a grid vary more, or less, than those of random points?</source>
    <translation>Les effectifs des cellules d’une grille varient-ils plus, ou moins, que ceux de points aléatoires ?</translation></message>
<message><source>Each cell is clipped to the window, and expects points in proportion to its area. The test is two-sided, and simulated when expected counts are small. A cluster size above 0 means clustering, or a trend; red cells hold too many points. Greig-Smith's table repeats the comparison for ever larger blocks.</source>
    <translation>Chaque cellule est découpée par la fenêtre, et attend des points en proportion de sa surface. Le test est bilatéral, et simulé quand les effectifs attendus sont faibles. Une taille d’agrégat positive signale une agrégation ou une tendance ; les cellules rouges ont trop de points. La table de Greig-Smith répète la comparaison sur des blocs de plus en plus grands.</translation></message>
<message><source>The answer depends on the grid. Ripley's K looks at every distance, and has more power.</source>
    <translation>La réponse dépend de la grille. Le K de Ripley examine toutes les distances, et est plus puissant.</translation></message>
<message><source>Columns</source>
    <translation>Colonnes</translation></message>
<message><source>Leave both empty for about ten points in each quadrat.</source>
    <translation>Laissez les deux vides pour une dizaine de points par quadrat.</translation></message>
<message><source>Rows</source>
    <translation>Lignes</translation></message>
<message><source>Square blocks are joined</source>
    <translation>Les blocs carrés sont réunis</translation></message>
<message><source>Side by side first</source>
    <translation>Côte à côte d'abord</translation></message>
<message><source>One above the other first</source>
    <translation>L'un sur l'autre d'abord</translation></message>
<message><source>Quadrats</source>
    <translation>Quadrats</translation></message>
<message><source>Greig-Smith's blocks</source>
    <translation>Blocs de Greig-Smith</translation></message>
<message><source>Frequencies of the counts</source>
    <translation>Fréquences des effectifs</translation></message>
<message><source>Mean of the negative binomial law</source>
    <translation>Moyenne de la loi binomiale négative</translation></message>
<message><source>Its size k</source>
    <translation>Sa taille k</translation></message>
<message><source>Its likelihood ratio to Poisson's law</source>
    <translation>Son rapport de vraisemblance à la loi de Poisson</translation></message>
<message><source>p-value of that ratio</source>
    <translation>Valeur p de ce rapport</translation></message>
<message><source>Cluster size</source>
    <translation>Taille des agrégats</translation></message>
<message><source>points × sources</source>
    <translation>points × sources</translation></message>
<message><source>The field “%1” of the layer “%2” is empty. Choose another SOURCE_FIELD.</source>
    <translation>Le champ « %1 » de la couche « %2 » est vide. Choisissez un autre SOURCE_FIELD.</translation></message>
<message><source>for lack of a value in “%1”</source>
    <translation>faute de valeur dans « %1 »</translation></message>
<message><source>groups of sources</source>
    <translation>groupes de sources</translation></message>
<message><source>Sources</source>
    <translation>Sources</translation></message>
<message><source>%1 features of “%2”</source>
    <translation>%1 entités de « %2 »</translation></message>
<message><source>Within %1 of a source, %2 of the %3 points are cases (%4%), against %5% farther away.</source>
    <translation>À moins de %1 d’une source, %2 des %3 points sont des cas (%4 %), contre %5 % plus loin.</translation></message>
<message><source>Observed, in classes of distance</source>
    <translation>Observé, par classes de distance</translation></message>
<message><source>Each case</source>
    <translation>Chaque cas</translation></message>
<message><source>Relative risk (odds)</source>
    <translation>Risque relatif (cote)</translation></message>
<message><source>No effect</source>
    <translation>Sans effet</translation></message>
<message><source>Fitted</source>
    <translation>Ajusté</translation></message>
<message><source>The effect of the sources “%1” ends on a bound of the search, so its size and its range mean little.</source>
    <translation>L'effet des sources « %1 » finit sur une borne de la recherche : sa taille et sa portée signifient peu.</translation></message>
<message><source>Effects of the sources</source>
    <translation>Effets des sources</translation></message>
<message><source>Points with their risks</source>
    <translation>Points avec leurs risques</translation></message>
<message><source>cases are more frequent near the sources, with odds up to %1 times those far away</source>
    <translation>les cas sont plus fréquents près des sources, avec une cote jusqu'à %1 fois celle du lointain</translation></message>
<message><source>likelihood ratio %1</source>
    <translation>rapport de vraisemblance %1</translation></message>
<message><source>No significant rise of the risk near the sources</source>
    <translation>Pas de hausse significative du risque près des sources</translation></message>
<message><source>No test was made (%1).</source>
    <translation>Aucun test n'a été fait (%1).</translation></message>
<message><source>random labelling</source>
    <translation>étiquetage aléatoire</translation></message>
<message><source>Extended to the source itself, the fit multiplies the odds by %1, and that excess falls to 37% at %2.</source>
    <translation>Prolongé jusqu’à la source elle-même, l’ajustement multiplie la cote par %1, et cet excès tombe à 37 % à %2.</translation></message>
<message><source>The odds of being a case, over those far from every source. The test holds only for sources that were chosen before looking at the cases.</source>
    <translation>La cote d'être un cas, rapportée à celle loin de toute source. Le test ne vaut que pour des sources choisies avant d'avoir vu les cas.</translation></message>
<message><source>Raised incidence around sources</source>
    <translation>Incidence accrue autour de sources</translation></message>
<message><source>Diggle,Rowlingson,point source,focused test,pollution,case-control,epidemiology,risk,disease</source>
    <translation>Diggle,Rowlingson,source ponctuelle,test ciblé,pollution,cas-témoins,épidémiologie,risque,maladie</translation></message>
<message><source>Are cases more frequent, among controls, near an incinerator, a road or another suspected source?</source>
    <translation>Les cas sont-ils plus fréquents, parmi les témoins, près d'un incinérateur, d'une route ou d'une autre source suspectée ?</translation></message>
<message><source>Each source multiplies the odds of being a case by 1 + alpha exp(−beta d²). Alpha is the excess at the source, and the range, 1 / √beta, is where it falls to 37%. The p-value comes from refitting shuffled cases. Choose the sources before looking at the cases, or it means nothing.</source>
    <translation>Chaque source multiplie la cote d'être un cas par 1 + alpha exp(−bêta d²). Alpha est l'excès à la source, et la portée, 1 / √bêta, la distance où il tombe à 37 %. La valeur p vient du réajustement de cas permutés. Choisissez les sources avant de voir les cas, sans quoi elle ne signifie rien.</translation></message>
<message><source>With no source in mind, use Scan for clusters.</source>
    <translation>Sans source présumée, utilisez le balayage des agrégats.</translation></message>
<message><source>Points, lines or polygons. Each feature is one source.</source>
    <translation>Points, lignes ou polygones. Chaque entité est une source.</translation></message>
<message><source>Field that groups the sources</source>
    <translation>Champ qui groupe les sources</translation></message>
<message><source>Sources with one value share their effect. Leave it empty for one effect.</source>
    <translation>Les sources de même valeur partagent leur effet. Laissez vide pour un seul effet.</translation></message>
<message><source>Odds far from the sources</source>
    <translation>Cote loin des sources</translation></message>
<message><source>Excess of the odds at a source</source>
    <translation>Excès de la cote à une source</translation></message>
<message><source>Decay with the squared distance</source>
    <translation>Décroissance avec le carré de la distance</translation></message>
<message><source>Approximate p-value, from the chi-square law</source>
    <translation>Valeur p approchée, d'après la loi du khi-deux</translation></message>
<message><source>Ripley's K and L</source>
    <translation>K et L de Ripley</translation></message>
<message><source>network,street,road,travel time,Ripley,Besag,cluster,clustering,aggregation,regular,dispersion,point pattern,envelope,cross K,multi-distance</source>
    <translation>réseau,rue,route,temps de trajet,network,street,Ripley,Besag,cluster,clustering,aggregation,regular,dispersion,point pattern,envelope,cross K,multi-distance,agrégat,agrégation,régulier,semis de points,enveloppe</translation></message>
<message><source>Are the points clustered or regular, at what distances, and is it significant? Do two types attract or repel each other?</source>
    <translation>Les points sont-ils agrégés ou réguliers, à quelles distances, et est-ce significatif ? Deux types s’attirent-ils ou se repoussent-ils ?</translation></message>
<message><source>K counts the neighbours within each distance r, against the same number of points spread at random over the window. Above the global envelope the points are clustered, and below it they are regular. K is cumulative, so a departure carries over to larger distances.</source>
    <translation>K compte les voisins à moins de chaque distance r, face au même nombre de points répartis au hasard dans la fenêtre. Au-dessus de l’enveloppe globale, les points sont agrégés ; en dessous, réguliers. K est cumulatif : un écart se prolonge aux distances supérieures.</translation></message>
<message><source>K takes the window to be equally suitable everywhere. If density follows a trend, use Inhomogeneous K; if space is uneven, as for firms or cases, use the M function. The pair correlation isolates single distances, and the analytical test of K needs no simulation.</source>
    <translation>K suppose la fenêtre également favorable partout. Si la densité suit une tendance, utilisez le K inhomogène ; si l’espace est hétérogène, comme pour des entreprises ou des cas, la fonction M. La corrélation de paires isole chaque distance, et le test analytique de K se passe de simulation.</translation></message>
<message><source>Outside the clusters too, the risk varies by about %1% from zone to zone. To ask whether a cluster is more than such zones side by side, choose risks that vary as the null model.</source>
    <translation>Hors des agrégats aussi, le risque varie d’environ %1 % d’une zone à l’autre. Pour savoir si un agrégat est plus que de telles zones côte à côte, choisissez les risques variables comme modèle nul.</translation></message>
<message><source>%1 must lie between 0 and 1, such as 0.05.</source>
    <translation>%1 doit être compris entre 0 et 1, par exemple 0.05.</translation></message>
<message><source>places to scan</source>
    <translation>lieux à balayer</translation></message>
<message><source>cases</source>
    <translation>cas</translation></message>
<message><source>Cases in each simulation</source>
    <translation>Cas dans chaque simulation</translation></message>
<message><source>their rounded total, %1</source>
    <translation>leur total arrondi, %1</translation></message>
<message><source>Only the %1 strongest clusters are listed.</source>
    <translation>Seuls les %1 agrégats les plus forts sont listés.</translation></message>
<message><source>Scan for clusters</source>
    <translation>Balayage des agrégats</translation></message>
<message><source>Kulldorff,SaTScan,scan statistic,hot spot,hotspot,disease,outbreak,epidemiology,case-control,cluster,space-time,date,surveillance</source>
    <translation>Kulldorff,SaTScan,statistique de balayage,point chaud,hotspot,maladie,épidémie,épidémiologie,cas-témoins,agrégat,espace-temps,date,surveillance</translation></message>
<message><source>Where, and when, is there an excess of cases, and is it more than chance would give somewhere?</source>
    <translation>Où, et quand, y a-t-il un excès de cas, et dépasse-t-il ce que le hasard donnerait quelque part ?</translation></message>
<message><source>Discs of every size are tried around every place, and the one whose excess is least likely is compared with the best discs of shuffled cases. So the p-value allows for the search. Give points with their types, or zones with their cases and their population. The risk is the rate in a disc over the rate outside. It is that of the whole disc, and some of its members may have no excess. With a field of the dates, each disc is also tried over every run of dates, and the cases need no population.</source>
    <translation>Des disques de toutes tailles sont essayés autour de chaque lieu, et celui dont l’excès est le moins probable est comparé aux meilleurs disques de cas redistribués. La valeur p tient donc compte de la recherche. Donnez des points avec leurs types, ou des zones avec leurs cas et leur population. Le risque est le taux dans un disque divisé par le taux au-dehors. C’est celui du disque entier, et certains de ses membres peuvent n’avoir aucun excès. Avec un champ de dates, chaque disque est aussi essayé sur toutes les périodes, et les cas n’ont pas besoin de population.</translation></message>
<message><source>To test clustering as a whole, use the Cuzick-Edwards test. Around a known source, use Raised incidence.</source>
    <translation>Pour tester l'agrégation dans son ensemble, utilisez le test de Cuzick-Edwards. Autour d'une source connue, utilisez l'incidence accrue.</translation></message>
<message><source>Points or zones</source>
    <translation>Points ou zones</translation></message>
<message><source>Cases and controls as points, zones with their cases and their population, or cases with their dates.</source>
    <translation>Des cas et des témoins en points, des zones avec leurs cas et leur population, ou des cas avec leurs dates.</translation></message>
<message><source>For zones: field of the cases</source>
    <translation>Pour des zones : champ des cas</translation></message>
<message><source>For zones: field of the population</source>
    <translation>Pour des zones : champ de la population</translation></message>
<message><source>Or of the cases that are expected, given age and sex.</source>
    <translation>Ou des cas attendus, compte tenu de l'âge et du sexe.</translation></message>
<message><source>Largest share of the population in a disc</source>
    <translation>Plus grande part de la population dans un disque</translation></message>
<message><source>For zones. Risks seldom are the same everywhere, and under one risk, zones that differ each on its own make false clusters. One risk is the test of SaTScan.</source>
    <translation>Pour les zones. Le risque est rarement le même partout, et sous un risque unique, des zones qui diffèrent chacune de son côté forment de faux agrégats. Le risque unique est le test de SaTScan.</translation></message>
<message><source>Field of the names</source>
    <translation>Champ des noms</translation></message>
<message><source>To name the members of each cluster in the verdict and the report.</source>
    <translation>Pour nommer les membres de chaque agrégat dans le verdict et le rapport.</translation></message>
<message><source>Clusters of cases</source>
    <translation>Agrégats de cas</translation></message>
<message><source>Members of the clusters</source>
    <translation>Membres des agrégats</translation></message>
<message><source>Largest log likelihood ratio</source>
    <translation>Plus grand log du rapport de vraisemblance</translation></message>
<message><source>The torus wraps offspring around a rectangle, and this window is not one along the axes. Draw the strays again instead.</source>
    <translation>Le tore enroule les descendants autour d'un rectangle, et cette fenêtre n'en est pas un selon les axes. Tirez plutôt à nouveau les égarés.</translation></message>
<message><source>COUNT is the number of offspring in all. Give it together with that choice of OFFSPRING.</source>
    <translation>COUNT est le nombre total de descendants. Donnez-le avec ce choix de OFFSPRING.</translation></message>
<message><source>For the same number of offspring for each parent, MEAN_OFFSPRING must be whole.</source>
    <translation>Pour un même nombre de descendants par parent, MEAN_OFFSPRING doit être entier.</translation></message>
<message><source>points to draw in and around the window</source>
    <translation>points à tirer dans la fenêtre et autour</translation></message>
<message><source>WEIGHT_FIELD is a field of PARENTS, which was not given.</source>
    <translation>WEIGHT_FIELD est un champ de PARENTS, qui n’est pas donné.</translation></message>
<message><source>Parents</source>
    <translation>Parents</translation></message>
<message><source>Simulate clusters</source>
    <translation>Simuler des agrégats</translation></message>
<message><source>Thomas,Matérn,Matern,Neyman-Scott,shot noise,dispersal,cluster,simulation</source>
    <translation>Thomas,Matérn,Matern,Neyman-Scott,shot noise,dispersal,cluster,simulation,dispersion,agrégat</translation></message>
<message><source>What do points look like when they are the offspring of scattered parents?</source>
    <translation>À quoi ressemblent des points qui descendent de parents dispersés ?</translation></message>
<message><source>Each parent has a Poisson number of offspring, spread around it as a Gaussian (Thomas) or evenly in a disc (Matérn). Parents are also drawn around the window, so that its edges are not thinned. With a layer of parents, parent is the row number there, and a weight multiplies that parent's mean number of offspring.</source>
    <translation>Chaque parent a un nombre poissonien de descendants, répartis autour de lui selon une gaussienne (Thomas) ou uniformément dans un disque (Matérn). Des parents sont aussi tirés autour de la fenêtre, pour ne pas dégarnir ses bords. Avec une couche de parents, parent est le numéro de ligne dans celle-ci, et un poids multiplie le nombre moyen de descendants.</translation></message>
<message><source>To find the parameters that suit your own points, use Fit a cluster model.</source>
    <translation>Pour trouver les paramètres qui conviennent à vos points, utilisez Ajuster un modèle d’agrégats.</translation></message>
<message><source>Per unit of area. Leave it empty for about 20 parents in the window.</source>
    <translation>Par unité de surface. Laissez vide pour une vingtaine de parents dans la fenêtre.</translation></message>
<message><source>Or a layer of parents</source>
    <translation>Ou une couche de parents</translation></message>
<message><source>Weight field</source>
    <translation>Champ du poids</translation></message>
<message><source>The standard deviation of the Gaussian, or the radius of the disc.</source>
    <translation>L’écart-type de la gaussienne, ou le rayon du disque.</translation></message>
<message><source>Or a fixed number of parents</source>
    <translation>Ou un nombre fixe de parents</translation></message>
<message><source>They lie in the window itself.</source>
    <translation>Ils sont dans la fenêtre même.</translation></message>
<message><source>Offspring</source>
    <translation>Descendants</translation></message>
<message><source>A Poisson number for each parent</source>
    <translation>Un nombre de Poisson par parent</translation></message>
<message><source>The mean number for each parent</source>
    <translation>Le nombre moyen pour chaque parent</translation></message>
<message><source>A fixed number in all</source>
    <translation>Un nombre total fixe</translation></message>
<message><source>Number of offspring in all</source>
    <translation>Nombre total de descendants</translation></message>
<message><source>Edges</source>
    <translation>Bords</translation></message>
<message><source>Parents around the window too</source>
    <translation>Des parents aussi autour de la fenêtre</translation></message>
<message><source>Torus (rectangles)</source>
    <translation>Tore (rectangles)</translation></message>
<message><source>Draw stray offspring again</source>
    <translation>Tirer à nouveau les descendants égarés</translation></message>
<message><source>Each is kept with a chance that is the raster's value over its largest.</source>
    <translation>Chacun est gardé avec une chance égale à la valeur du raster sur sa plus grande.</translation></message>
<message><source>Raster that thins the parents</source>
    <translation>Raster qui éclaircit les parents</translation></message>
<message><source>Raster that thins the offspring</source>
    <translation>Raster qui éclaircit les descendants</translation></message>
<message><source>Range of the interaction</source>
    <translation>Portée de l’interaction</translation></message>
<message><source>Matérn's models have one hard core. Give one value in RADII, and leave INTERACTIONS empty.</source>
    <translation>Les modèles de Matérn ont un seul noyau dur. Donnez une valeur dans RADII, et laissez INTERACTIONS vide.</translation></message>
<message><source>In Matérn's models COUNT is the number of points before thinning, so fewer are left. For an exact number, choose Strauss with an interaction of 0.</source>
    <translation>Dans les modèles de Matérn, COUNT est le nombre de points avant éclaircie : il en reste moins. Pour un nombre exact, choisissez Strauss avec une interaction de 0.</translation></message>
<message><source>Iterations</source>
    <translation>Itérations</translation></message>
<message><source>With under 20 iterations for each point, the pattern may not have settled. Raise ITERATIONS.</source>
    <translation>Avec moins de 20 itérations par point, le semis n’est peut-être pas stabilisé. Augmentez ITERATIONS.</translation></message>
<message><source>An interaction above 1 would draw points without end. Give a COUNT in place of the INTENSITY.</source>
    <translation>Une interaction supérieure à 1 tirerait des points sans fin. Donnez COUNT à la place de INTENSITY.</translation></message>
<message><source>%1 points with a hard core of %2 cannot fit in this window, which has room for %3 at the very most. Lower COUNT or the radius.</source>
    <translation>%1 points avec un noyau dur de %2 ne peuvent tenir dans cette fenêtre, qui en contient %3 tout au plus. Réduisez COUNT ou le rayon.</translation></message>
<message><source>After %1 iterations the points still do not fit around their hard core. Lower COUNT or the radius, or raise ITERATIONS.</source>
    <translation>Après %1 itérations, les points ne respectent toujours pas leur noyau dur. Réduisez COUNT ou le rayon, ou augmentez ITERATIONS.</translation></message>
<message><source>The perfect Strauss process draws its own number of points. Give an INTENSITY in place of the COUNT.</source>
    <translation>Le processus de Strauss parfait tire lui-même son nombre de points. Donnez une INTENSITY à la place de COUNT.</translation></message>
<message><source>The perfect Strauss process takes no interaction above 1.</source>
    <translation>Le processus de Strauss parfait n'accepte pas d'interaction supérieure à 1.</translation></message>
<message><source>After %1 events the perfect draw has not settled: these points are too crowded for it. Choose the plain Strauss model, which runs a chain.</source>
    <translation>Après %1 événements, le tirage parfait n'a pas abouti : ces points sont trop serrés pour lui. Choisissez le modèle de Strauss simple, qui suit une chaîne.</translation></message>
<message><source>Simulate interacting points</source>
    <translation>Simuler des points en interaction</translation></message>
<message><source>Strauss,Gibbs,hard core,Matérn,Matern,inhibition,repulsion,regular,Metropolis,discs,crowns,mimetic,simulation</source>
    <translation>Strauss,Gibbs,noyau dur,Matérn,Matern,inhibition,répulsion,régulier,Metropolis,disques,houppiers,mimétique,simulation</translation></message>
<message><source>What do points look like when they keep apart, or favour certain distances?</source>
    <translation>À quoi ressemblent des points qui se tiennent à l’écart, ou préfèrent certaines distances ?</translation></message>
<message><source>In the Strauss model, each pair within a radius multiplies the likelihood of the pattern by that radius's interaction: 0 forbids it, under 1 repels, and above 1, with a fixed number of points, attracts. Matérn I removes both points of every close pair, and Matérn II the later one. Discs never overlap, and crowns are discs with the radii of real trees. A mimetic pattern has the L functions of given points.</source>
    <translation>Dans le modèle de Strauss, chaque paire à moins d'un rayon multiplie la vraisemblance du semis par l'interaction de ce rayon : 0 l'interdit, moins de 1 repousse, et plus de 1, à nombre de points fixé, attire. Matérn I retire les deux points de chaque paire proche, et Matérn II le plus récent. Les disques ne se chevauchent jamais, et les houppiers sont des disques aux rayons d'arbres réels. Un semis mimétique a les fonctions L de points donnés.</translation></message>
<message><source>For loose clusters, Simulate clusters is faster and easier to tune.</source>
    <translation>Pour des agrégats lâches, Simuler des agrégats est plus rapide et plus simple à régler.</translation></message>
<message><source>Perfect Strauss</source>
    <translation>Strauss parfait</translation></message>
<message><source>Pielou's discs</source>
    <translation>Disques de Pielou</translation></message>
<message><source>Hanus's crowns</source>
    <translation>Houppiers de Hanus</translation></message>
<message><source>Mimetic</source>
    <translation>Mimétique</translation></message>
<message><source>That of the points before they interact. Fewer are left.</source>
    <translation>Celle des points avant leur interaction. Il en reste moins.</translation></message>
<message><source>One distance, or several rising ones such as 2,5.</source>
    <translation>Une distance, ou plusieurs croissantes, comme 2;5.</translation></message>
<message><source>Interactions</source>
    <translation>Interactions</translation></message>
<message><source>One for each radius, such as 0,0.5. Leave it empty for a hard core.</source>
    <translation>Une par rayon, comme 0;0,5. Laissez vide pour un noyau dur.</translation></message>
<message><source>Leave it empty for 200 for each point, and at least 200,000; for a mimetic pattern, 1,000 for each.</source>
    <translation>Laissez vide pour 200 par point, et au moins 200 000 ; pour un semis mimétique, 1 000 par point.</translation></message>
<message><source>Simulate random points</source>
    <translation>Simuler des points aléatoires</translation></message>
<message><source>Poisson,CSR,binomial,random points,inhomogeneous,simulation,raster</source>
    <translation>Poisson,CSR,binomial,random points,inhomogeneous,simulation,raster,points aléatoires,inhomogène</translation></message>
<message><source>What do points look like when they are placed independently, evenly or following a raster?</source>
    <translation>À quoi ressemblent des points placés indépendamment, uniformément ou suivant un raster ?</translation></message>
<message><source>With a number of points you get exactly that many. With an intensity the number is itself random. A raster gives points per unit of area, or with a number of points only the shape of the density.</source>
    <translation>Avec un nombre de points, vous en obtenez exactement autant. Avec une intensité, ce nombre est lui-même aléatoire. Un raster donne des points par unité de surface ou, avec un nombre de points, la seule forme de la densité.</translation></message>
<message><source>For points that attract or avoid each other, use Simulate clusters or Simulate interacting points.</source>
    <translation>Pour des points qui s’attirent ou s’évitent, utilisez Simuler des agrégats ou Simuler des points en interaction.</translation></message>
<message><source>The mean number of points per square metre, or per square unit of the CRS.</source>
    <translation>Le nombre moyen de points par mètre carré, ou par unité carrée du SCR.</translation></message>
<message><source>delays</source>
    <translation>délais</translation></message>
<message><source>from %1 to %2</source>
    <translation>de %1 à %2</translation></message>
<message><source>The largest delay is over half of the period, so that most pairs are close in time. Give shorter DELAYS.</source>
    <translation>Le plus grand délai dépasse la moitié de la période, si bien que la plupart des paires sont proches dans le temps. Donnez des DELAYS plus courts.</translation></message>
<message><source>All the events have the same date, or the same place, so the two cannot be linked.</source>
    <translation>Tous les événements ont la même date, ou le même lieu : les deux ne peuvent pas être liés.</translation></message>
<message><source>Period</source>
    <translation>Période</translation></message>
<message><source>%1 must reach above 0.</source>
    <translation>%1 doit dépasser 0.</translation></message>
<message><source>distances × delays</source>
    <translation>distances × délais</translation></message>
<message><source>at the place of an event</source>
    <translation>au lieu même d’un événement</translation></message>
<message><source>within %1 of an event</source>
    <translation>à moins de %1 d’un événement</translation></message>
<message><source>within %1 of it</source>
    <translation>à moins de %1 de celui-ci</translation></message>
<message><source>a delay of %1</source>
    <translation>un délai de %1</translation></message>
<message><source>on the same day</source>
    <translation>le même jour</translation></message>
<message><source>at the same time</source>
    <translation>au même moment</translation></message>
<message><source>events that are near in space also come near in time. The risk of another %1, and %2, is %3 times as high: %4 pairs where %5 are expected</source>
    <translation>les événements proches dans l’espace sont aussi proches dans le temps. Le risque d’en avoir un autre %1, et %2, est %3 fois plus élevé : %4 paires pour %5 attendues</translation></message>
<message><source>No significant link between the places and the dates of the events</source>
    <translation>Pas de lien significatif entre les lieux et les dates des événements</translation></message>
<message><source>No test was made, so the table describes the events but does not tell whether places and dates are linked.</source>
    <translation>Aucun test n’a été fait : le tableau décrit les événements, mais ne dit pas si les lieux et les dates sont liés.</translation></message>
<message><source>global test</source>
    <translation>test global</translation></message>
<message><source>That figure adds up all the cells of the table up to that distance and that delay.</source>
    <translation>Ce chiffre additionne toutes les cases du tableau jusqu’à cette distance et ce délai.</translation></message>
<message><source>This is a cautious figure, because the shuffles keep a part of any link. Against dates shuffled among all the events, which takes seasons and trends for a link too, it would be %1 times.</source>
    <translation>Ce chiffre est prudent, car les permutations gardent une partie de tout lien. Face à des dates permutées entre tous les événements, ce qui prend aussi les saisons et les tendances pour un lien, il serait de %1 fois.</translation></message>
<message><source>One event may lead to another, or both may have one cause: the test cannot tell which.</source>
    <translation>Un événement peut en entraîner un autre, ou tous deux peuvent avoir une même cause : le test ne les distingue pas.</translation></message>
<message><source>Few pairs are this close, so the test has little power. Try larger distances or DELAYS.</source>
    <translation>Peu de paires sont aussi proches, et le test est donc peu puissant. Essayez des distances ou des DELAYS plus grands.</translation></message>
<message><source>Pairs by distance and delay</source>
    <translation>Paires par distance et par délai</translation></message>
<message><source>%1 to %2</source>
    <translation>%1 à %2</translation></message>
<message><source>Pairs within each distance and delay, over those expected</source>
    <translation>Paires en deçà de chaque distance et délai, sur celles attendues</translation></message>
<message><source>Pairs beyond the previous distance and delay, over those expected</source>
    <translation>Paires au-delà de la distance et du délai précédents, sur celles attendues</translation></message>
<message><source>Each cell is the number of pairs of events, over the mean number when the dates are shuffled. The test covers all the cells at once.</source>
    <translation>Chaque case est le nombre de paires d’événements, divisé par leur nombre moyen quand les dates sont permutées. Le test porte sur toutes les cases à la fois.</translation></message>
<message><source>Clustering in space and time (near repeats)</source>
    <translation>Agrégation dans l’espace et le temps (répétitions proches)</translation></message>
<message><source>time,date,space-time,Knox,near repeat,crime,burglary,contagion,interaction,epidemiology,Diggle</source>
    <translation>temps,date,espace-temps,Knox,répétition proche,délinquance,cambriolage,contagion,interaction,épidémiologie,Diggle</translation></message>
<message><source>Do events that are near in space also come near in time?</source>
    <translation>Les événements proches dans l’espace sont-ils aussi proches dans le temps ?</translation></message>
<message><source>The tool counts the pairs of events within each distance and each delay, and compares them with the same events whose dates are shuffled. A quotient of 2 means twice as many pairs as expected. Places that always have many events do not count as a link, and nor do busy dates. By default the dates are shuffled only among events that are fairly close, so that seasons and a growing town make no false link. The quotient is then a cautious one, since a part of a real link stays in the shuffles.</source>
    <translation>L’outil compte les paires d’événements en deçà de chaque distance et de chaque délai, et les compare aux mêmes événements dont les dates sont permutées. Un quotient de 2 signifie deux fois plus de paires qu’attendu. Les lieux qui ont toujours beaucoup d’événements ne comptent pas comme un lien, ni les dates chargées. Par défaut, les dates ne sont permutées qu’entre événements assez proches, pour que les saisons et la croissance d’une ville ne créent pas de faux lien. Le quotient est alors prudent, car une partie d’un vrai lien reste dans les permutations.</translation></message>
<message><source>To find where and when an outbreak happened, use Scan for clusters with a field of the dates.</source>
    <translation>Pour trouver où et quand une épidémie a eu lieu, utilisez la recherche d’agrégats par balayage avec un champ de dates.</translation></message>
<message><source>Events</source>
    <translation>Événements</translation></message>
<message><source>Field of the dates</source>
    <translation>Champ des dates</translation></message>
<message><source>Dates, with or without a time of day, or numbers such as years.</source>
    <translation>Des dates, avec ou sans heure, ou des nombres tels que des années.</translation></message>
<message><source>Delays, such as 7,14,28 for days</source>
    <translation>Délais, par exemple 7,14,28 pour des jours</translation></message>
<message><source>Such as 7,14,28 for days, or 1:4:1 w for one to four weeks. The units are s, min, h, d, w, mo and y. Leave it empty for five steps that suit the period.</source>
    <translation>Par exemple 7,14,28 pour des jours, ou 1:4:1 w pour une à quatre semaines. Les unités sont s, min, h, d, w, mo et y. Laissez vide pour cinq pas adaptés à la période.</translation></message>
<message><source>Count all the pairs within each distance and delay</source>
    <translation>Compter toutes les paires en deçà de chaque distance et délai</translation></message>
<message><source>Otherwise a cell holds only the pairs beyond the previous distance and delay, as in a near-repeat table.</source>
    <translation>Sinon, une case ne contient que les paires au-delà de la distance et du délai précédents, comme dans un tableau de répétitions proches.</translation></message>
<message><source>The test needs none. With one, the table also gives K in space and time.</source>
    <translation>Le test n’en a pas besoin. Avec une fenêtre, le tableau donne aussi K dans l’espace et le temps.</translation></message>
<message><source>Shuffling among all the events is Knox's test. It takes any change of the map over the years for a link.</source>
    <translation>Permuter entre tous les événements est le test de Knox. Il prend pour un lien tout changement de la carte au fil des ans.</translation></message>
<message><source>Correlogram</source>
    <translation>Corrélogramme</translation></message>
<message><source>Moran's I</source>
    <translation>I de Moran</translation></message>
<message><source>Zones</source>
    <translation>Zones</translation></message>
<message><source>Moran scatter plot</source>
    <translation>Diagramme de Moran</translation></message>
<message><source>Standardised value</source>
    <translation>Valeur centrée réduite</translation></message>
<message><source>Neighbours' values</source>
    <translation>Valeurs des voisins</translation></message>
<message><source>Every zone has the same rate of “%1”, so there is nothing to compare.</source>
    <translation>Toutes les zones ont le même taux de « %1 » ; il n’y a donc rien à comparer.</translation></message>
<message><source>“%1” over “%2”, standardised for the size of each zone</source>
    <translation>« %1 » sur « %2 », standardisé selon la taille de chaque zone</translation></message>
<message><source>A row that was entered twice is its own nearest neighbour, and agrees with it.</source>
    <translation>Une ligne saisie deux fois est sa propre plus proche voisine, et lui ressemble.</translation></message>
<message><source>“%1” is a rate of whole cases over “%2”. Small zones have erratic rates, so each verdict must also hold once their size is allowed for. To map the rates properly, give the cases as VALUE_FIELD, with POPULATION_FIELD.</source>
    <translation>« %1 » est un taux de cas entiers sur « %2 ». Les petites zones ont des taux erratiques ; chaque verdict doit donc tenir aussi compte tenu de leur taille. Pour bien cartographier les taux, donnez les cas comme VALUE_FIELD, avec POPULATION_FIELD.</translation></message>
<message><source>Moran's I = %1, z = %2, Geary's c = %3</source>
    <translation>I de Moran = %1, z = %2, c de Geary = %3</translation></message>
<message><source>neighbours have similar rates</source>
    <translation>les voisins ont des taux semblables</translation></message>
<message><source>neighbours have similar values</source>
    <translation>les voisins ont des valeurs semblables</translation></message>
<message><source>neighbours have contrasting rates</source>
    <translation>les voisins ont des taux contrastés</translation></message>
<message><source>neighbours have contrasting values</source>
    <translation>les voisins ont des valeurs contrastées</translation></message>
<message><source>Moran's I for the whole map, and Gi* for each zone</source>
    <translation>le I de Moran pour toute la carte, et Gi* pour chaque zone</translation></message>
<message><source>Moran's I for the whole map, and local Moran's I for each zone</source>
    <translation>le I de Moran pour toute la carte, et le I de Moran local pour chaque zone</translation></message>
<message><source>up to %1 conditional permutations</source>
    <translation>jusqu’à %1 permutations conditionnelles</translation></message>
<message><source>Joins between two high values: %1. Between two low values: %2. Between a high and a low one: %3.</source>
    <translation>Liens entre deux valeurs fortes : %1. Entre deux valeurs faibles : %2. Entre une forte et une faible : %3.</translation></message>
<message><source>The line through the scatter plot rises when neighbours are alike. Where the correlogram falls into its bounds is the distance beyond which they no longer are.</source>
    <translation>La droite du diagramme monte quand les voisins se ressemblent. Le corrélogramme rentre dans ses bornes à la distance où ils cessent de se ressembler.</translation></message>
<message><source>Moran's I of the data, among those of shuffled values.</source>
    <translation>Le I de Moran des données, parmi ceux de valeurs permutées.</translation></message>
<message><source>Spatial autocorrelation</source>
    <translation>Autocorrélation spatiale</translation></message>
<message><source>Moran,Geary,Getis,Ord,Gi*,variogram,LISA,Anselin,join count,correlogram,hot spot,hotspot,cluster,contiguity</source>
    <translation>Moran,Geary,Getis,Ord,Gi*,variogramme,LISA,Anselin,jointures,corrélogramme,point chaud,agrégat,contiguïté</translation></message>
<message><source>Do neighbouring zones have similar values, where, and up to what distance?</source>
    <translation>Les zones voisines ont-elles des valeurs semblables, où, et jusqu’à quelle distance ?</translation></message>
<message><source>Moran's I is above 0, and Geary's c under 1, when neighbours are alike. If an index by zone is autocorrelated, its structure spills over the borders and the zoning is too fine. The map shows in strong colours the zones that are significant once false discoveries are allowed for, and in pale ones those that pass only before. Gi* is high in hot spots and low in cold ones, and shares the local p-value.</source>
    <translation>Le I de Moran dépasse 0, et le c de Geary est sous 1, quand les voisins se ressemblent. Si un indice par zone est autocorrélé, sa structure déborde les limites et le zonage est trop fin. La carte montre en couleurs vives les zones significatives compte tenu des fausses découvertes, et en couleurs pâles celles qui ne passent qu’avant. Gi* est élevé aux points chauds et bas aux points froids, et partage la valeur p locale.</translation></message>
<message><source>For values carried by points, Mark correlation follows distance more finely.</source>
    <translation>Pour des valeurs portées par des points, la Corrélation des marques suit la distance plus finement.</translation></message>
<message><source>Zones or points</source>
    <translation>Zones ou points</translation></message>
<message><source>Value field</source>
    <translation>Champ de la valeur</translation></message>
<message><source>Numbers, or two labels such as yes and no. For a rate, give the number of cases here, with the population field.</source>
    <translation>Des nombres, ou deux étiquettes comme oui et non. Pour un taux, donnez ici le nombre de cas, avec le champ de la population.</translation></message>
<message><source>For a rate: field of the population</source>
    <translation>Pour un taux : champ de la population</translation></message>
<message><source>The value field then holds the cases. Small zones have erratic rates, which make false hot spots unless their population is allowed for.</source>
    <translation>Le champ des valeurs contient alors les cas. Les petites zones ont des taux erratiques, qui font de faux points chauds si l’on ne tient pas compte de leur population.</translation></message>
<message><source>Map</source>
    <translation>Carte</translation></message>
<message><source>Local Moran</source>
    <translation>Moran local</translation></message>
<message><source>Hot and cold spots</source>
    <translation>Points chauds et froids</translation></message>
<message><source>z of Moran's I</source>
    <translation>z du I de Moran</translation></message>
<message><source>Geary's c</source>
    <translation>c de Geary</translation></message>
<message><source>Joins between two high values</source>
    <translation>Liens entre deux valeurs fortes</translation></message>
<message><source>Joins between two low values</source>
    <translation>Liens entre deux valeurs faibles</translation></message>
<message><source>Joins between a high and a low value</source>
    <translation>Liens entre une valeur forte et une faible</translation></message>
<message><source>Types in a disc</source>
    <translation>Types dans un disque</translation></message>
<message><source>more types in a disc than in the null model</source>
    <translation>plus de types dans un disque que sous le modèle nul</translation></message>
<message><source>fewer types in a disc than in the null model</source>
    <translation>moins de types dans un disque que sous le modèle nul</translation></message>
<message><source>Species-area curve</source>
    <translation>Courbe aire-espèces</translation></message>
<message><source>richness,species,area,SAR,Plotkin,Coleman,biodiversity,community,accumulation</source>
    <translation>richesse,espèces,aire,SAR,Plotkin,Coleman,biodiversité,communauté,accumulation</translation></message>
<message><source>How many species does a disc of each size hold, and does their clustering explain it?</source>
    <translation>Combien d'espèces un disque de chaque taille contient-il, et leur agrégation l'explique-t-elle ?</translation></message>
<message><source>The curve is the mean number of types in the discs that fit in the window. The column theo is what random points would give, and clustering lowers the curve. By default the envelope draws each type from its own fitted clusters: a curve that leaves it shows that types also attract or avoid each other, or share habitats.</source>
    <translation>La courbe est le nombre moyen de types dans les disques qui tiennent dans la fenêtre. La colonne theo est ce que donneraient des points aléatoires, et l’agrégation abaisse la courbe. Par défaut, l’enveloppe tire chaque type de ses propres agrégats ajustés : une courbe qui en sort montre que les types s’attirent ou s’évitent aussi, ou partagent des habitats.</translation></message>
<message><source>For plots or zones in place of mapped points, use Diversity and its partition.</source>
    <translation>Pour des placettes ou des zones au lieu de points cartographiés, utilisez la diversité et sa partition.</translation></message>
<message><source>Number of types</source>
    <translation>Nombre de types</translation></message>
<message><source>Test of a link between two types</source>
    <translation>Test d’un lien entre deux types</translation></message>
<message><source>the co-location test of Semis, both ways round, whose level is measured and not proved</source>
    <translation>le test de colocalisation de Semis, dans les deux sens, dont le niveau est mesuré et non démontré</translation></message>
<message><source>The co-location test needs the distance between every two places of the table, so it cannot vouch for a link between two types.</source>
    <translation>Le test de colocalisation a besoin de la distance entre tous les lieux de la table ; il ne peut donc pas garantir un lien entre deux types.</translation></message>
<message><source>Replicates left out because they have too few points for a curve: %1.</source>
    <translation>Répétitions écartées faute d’assez de points pour une courbe : %1.</translation></message>
<message><source>Subjects that are in several groups, while most are not in all: %1. Either each subject has one group, or most have every group. Check SUBJECT_FIELD, and that subjects of different groups have different names.</source>
    <translation>Sujets présents dans plusieurs groupes, alors que la plupart ne sont pas dans tous : %1. Soit chaque sujet a un seul groupe, soit la plupart les ont tous. Vérifiez SUBJECT_FIELD, et que les sujets de groupes différents ont des noms différents.</translation></message>
<message><source>Blocks left out because they lack a group: %1.</source>
    <translation>Blocs écartés parce qu’il leur manque un groupe : %1.</translation></message>
<message><source>distances × simulations × curves</source>
    <translation>distances × simulations × courbes</translation></message>
<message><source>With under 15 points, a test can find only a very strong structure.</source>
    <translation>Avec moins de 15 points, un test ne peut trouver qu’une structure très forte.</translation></message>
<message><source>Replicate “%1”: %2</source>
    <translation>Répétition « %1 » : %2</translation></message>
<message><source>No replicate can be analysed. Check that REPLICATE_FIELD names plots or images, and not single points. %1</source>
    <translation>Aucune répétition ne peut être analysée. Vérifiez que REPLICATE_FIELD nomme des parcelles ou des images, et non des points isolés. %1</translation></message>
<message><source>Replicates left out because they have too few points: %1.</source>
    <translation>Répétitions écartées parce qu’elles ont trop peu de points : %1.</translation></message>
<message><source>In %1: %2</source>
    <translation>Dans %1 : %2</translation></message>
<message><source>Further warnings on single replicates: %1. The table of tests has the cautions of each.</source>
    <translation>Autres avertissements sur des répétitions : %1. La table des tests donne les réserves de chacune.</translation></message>
<message><source>Many points of “%1” lie where points of “%2” do, as in censuses of one stand. Such replicates are not independent, so their pooled curve has no envelope and no test.</source>
    <translation>Beaucoup de points de « %1 » sont là où sont ceux de « %2 », comme dans les inventaires d’un même peuplement. De telles répétitions ne sont pas indépendantes : leur courbe regroupée n’a ni enveloppe ni test.</translation></message>
<message><source>The map shows the first replicate, “%1”.</source>
    <translation>La carte montre la première répétition, « %1 ».</translation></message>
<message><source>With very many points, draw the curves from their limit law</source>
    <translation>Avec de très nombreux points, tirer les courbes de leur loi limite</translation></message>
<message><source>From 20,000 points, the curves of random positions then take seconds and not minutes. Where that law may not hold, they are simulated as usual, and the verdict says which was done.</source>
    <translation>À partir de 20 000 points, les courbes des positions aléatoires prennent alors des secondes et non des minutes. Là où cette loi pourrait ne pas valoir, elles sont simulées comme d’habitude, et le verdict dit ce qui a été fait.</translation></message>
<message><source>LARGE_SAMPLE was not used. The limit law needs Ripley's correction, a window that is no convex hull of the points, distances within its reach, and coordinates much finer than the first distance.</source>
    <translation>LARGE_SAMPLE n’a pas servi. La loi limite demande la correction de Ripley, une fenêtre qui ne soit pas l’enveloppe convexe des points, des distances à sa portée, et des coordonnées bien plus fines que la première distance.</translation></message>
<message><source>random positions along the lines</source>
    <translation>positions aléatoires le long des lignes</translation></message>
<message><source>Events at junctions</source>
    <translation>Événements aux carrefours</translation></message>
<message><source>%1% of the points lie at nodes of the network, so as many are simulated at nodes, and those that share a place stay together</source>
    <translation>%1 % des points sont aux nœuds du réseau ; autant sont donc simulés aux nœuds, et ceux qui partagent un lieu restent ensemble</translation></message>
<message><source>random positions on the nodes and lines</source>
    <translation>positions aléatoires sur les nœuds et les lignes</translation></message>
<message><source>The null model “%1” needs a plane, so it cannot apply along a network. Choose random positions or random labelling.</source>
    <translation>Le modèle nul « %1 » demande un plan : il ne s'applique pas le long d'un réseau. Choisissez les positions aléatoires ou l'étiquetage aléatoire.</translation></message>
<message><source>Along a network, K has its own correction. Leave CORRECTION at its default.</source>
    <translation>Le long d'un réseau, K a sa propre correction. Laissez CORRECTION à sa valeur par défaut.</translation></message>
<message><source>The correction of network K needs lines that run both ways. Leave DIRECTION_FIELD empty, or use the M function.</source>
    <translation>La correction du K sur réseau demande des lignes à double sens. Laissez DIRECTION_FIELD vide, ou utilisez la fonction M.</translation></message>
<message><source>Network %1</source>
    <translation>%1 sur réseau</translation></message>
<message><source>Compare cases with controls</source>
    <translation>Comparer les cas aux témoins</translation></message>
<message><source>The reference type is the cases. The controls are the neighbour type, or all the other points if that is empty.</source>
    <translation>Le type de référence désigne les cas. Les témoins sont le type voisin ou, s’il est vide, tous les autres points.</translation></message>
<message><source>This function compares a type with the other points, and these points have only one type. Give a TYPE_FIELD with several, or use Ripley's K.</source>
    <translation>Cette fonction compare un type aux autres points, et ces points n’ont qu’un type. Donnez un TYPE_FIELD qui en a plusieurs, ou utilisez le K de Ripley.</translation></message>
<message><source>Design</source>
    <translation>Plan d’étude</translation></message>
<message><source>cases against controls</source>
    <translation>cas contre témoins</translation></message>
<message><source>With only two types, the curve between them mirrors that of the reference type around itself. Testing their interaction needs a third type.</source>
    <translation>Avec deux types seulement, la courbe de l’un à l’autre est le miroir de celle du type de référence autour de lui-même. Tester leur interaction demande un troisième type.</translation></message>
<message><source>The standard deviation of the Gaussian kernel. Leave it empty for Silverman's rule, applied anew to each curve and each simulation.</source>
    <translation>L’écart-type du noyau gaussien. Laissez vide pour la règle de Silverman, appliquée à chaque courbe et à chaque simulation.</translation></message>
<message><source>%1 needs a value above 0.</source>
    <translation>%1 demande une valeur supérieure à 0.</translation></message>
<message><source>cases more concentrated than controls</source>
    <translation>cas plus concentrés que les témoins</translation></message>
<message><source>cases more dispersed than controls</source>
    <translation>cas plus dispersés que les témoins</translation></message>
<message><source>For functions of rings: the half-width of their kernel. Leave it empty for 0.15 over the square root of the neighbours' density.</source>
    <translation>Pour les fonctions d’anneaux : la demi-largeur de leur noyau. Laissez vide pour 0,15 divisé par la racine carrée de la densité des voisins.</translation></message>
<message><source>Translation</source>
    <translation>Translation</translation></message>
<message><source>Toroidal (rectangles)</source>
    <translation>Torique (rectangles)</translation></message>
<message><source>Global</source>
    <translation>Globale</translation></message>
<message><source>Makes up for the neighbours that lie outside the window. Ripley's and Besag's are exact in any polygon; Besag's stays valid at any distance.</source>
    <translation>Compense les voisins situés hors de la fenêtre. Celles de Ripley et de Besag sont exactes dans tout polygone ; celle de Besag reste valable à toute distance.</translation></message>
<message><source>Beyond about %1, this window cannot show every pair of points, and the correction “%2” falls short. Shorten the distances, or judge the curve by its envelope alone.</source>
    <translation>Au-delà d’environ %1, cette fenêtre ne peut montrer toutes les paires de points, et la correction « %2 » ne suffit plus. Réduisez les distances, ou jugez la courbe sur sa seule enveloppe.</translation></message>
<message><source>The toroidal correction wraps distances around a rectangle, and this window is not one along the axes. Choose Ripley's correction.</source>
    <translation>La correction torique enroule les distances sur un rectangle, et cette fenêtre n’en est pas un parallèle aux axes. Choisissez la correction de Ripley.</translation></message>
<message><source>The correction “%1” weighs whole discs, so it cannot apply to a function of rings. Choose Ripley's or the translation correction.</source>
    <translation>La correction « %1 » pondère des disques entiers, et ne s’applique donc pas à une fonction d’anneaux. Choisissez celle de Ripley ou par translation.</translation></message>
<message><source>classes</source>
    <translation>classes</translation></message>
<message><source>Classes of density that are empty, or whose patches were all under MIN_AREA, and that give no part: %1.</source>
    <translation>Classes de densité vides, ou dont toutes les taches étaient sous MIN_AREA, et qui ne donnent aucune partie : %1.</translation></message>
<message><source>Number of homogeneous parts</source>
    <translation>Nombre de parties homogènes</translation></message>
<message><source>Or the densities between the parts</source>
    <translation>Ou les densités entre les parties</translation></message>
<message><source>Per unit of area, such as 0.01,0.05.</source>
    <translation>Par unité de surface, comme 0.01,0.05.</translation></message>
<message><source>Least area of a patch</source>
    <translation>Plus petite surface d'une tache</translation></message>
<message><source>Leave it empty for a disc whose radius is the bandwidth.</source>
    <translation>Laissez vide pour un disque dont le rayon est la largeur de bande.</translation></message>
<message><source>Homogeneous parts</source>
    <translation>Parties homogènes</translation></message>
<message><source>The window, cut by density. Each part can serve as the window of another tool.</source>
    <translation>La fenêtre, découpée selon la densité. Chaque partie peut servir de fenêtre à un autre outil.</translation></message>
<message><source>Part %1: intensity %2</source>
    <translation>Partie %1 : intensité %2</translation></message>
<message><source>The parts suit sharp changes of density: a gradient, clusters or mere chance get cut too. Their p-values are a guide only, since the points drew the borders.</source>
    <translation>Les parties conviennent aux changements nets de densité : un gradient, des agrégats ou le simple hasard sont découpés aussi. Leurs valeurs p ne sont qu'indicatives, puisque les points ont tracé les limites.</translation></message>
<message><source>likelihood ratios of the pieces, each ranked among the largest ones of the simulations</source>
    <translation>les rapports de vraisemblance des tronçons, classés chacun parmi les plus grands des simulations</translation></message>
<message><source>per unit of length</source>
    <translation>par unité de longueur</translation></message>
<message><source>per %1</source>
    <translation>par %1</translation></message>
<message><source>Intensity along the lines, bandwidth %1</source>
    <translation>Intensité le long des lignes, largeur de bande %1</translation></message>
<message><source>Significant stretch</source>
    <translation>Portion significative</translation></message>
<message><source>Undecided or unreliable</source>
    <translation>Indécis ou non fiable</translation></message>
<message><source>No stretch has significantly more points than chance would put along the lines</source>
    <translation>Aucune portion n’a significativement plus de points que le hasard n’en mettrait le long des lignes</translation></message>
<message><source>No test was made, and random points make peaks too.</source>
    <translation>Aucun test n’a été fait, et des points au hasard font aussi des pics.</translation></message>
<message><source>for the densest piece among all</source>
    <translation>pour le tronçon le plus dense de tous</translation></message>
<message><source>%1 more points than chance would put along the lines: %2, or %3% of the network, with %4 of the %5 points</source>
    <translation>%1 plus de points que le hasard n’en mettrait le long des lignes : %2, soit %3 % du réseau, avec %4 des %5 points</translation></message>
<message><source>one stretch has</source>
    <translation>une portion a</translation></message>
<message><source>%1 stretches have</source>
    <translation>%1 portions ont</translation></message>
<message><source>Pieces that are still borderline: %1.</source>
    <translation>Tronçons encore indécis : %1.</translation></message>
<message><source>Pieces that stand out only through points that share a place, and are not marked: %1. If those are separate events, set TRUST_DUPLICATES.</source>
    <translation>Tronçons qui ne ressortent que par des points partageant un lieu, et ne sont pas marqués : %1. S’il s’agit d’événements distincts, cochez TRUST_DUPLICATES.</translation></message>
<message><source>The test is per length of line. A busy street can have many events, and yet be safe for each person on it.</source>
    <translation>Le test porte sur la longueur des lignes. Une rue passante peut avoir beaucoup d’événements, et être pourtant sûre pour chaque usager.</translation></message>
<message><source>(%1, %2)</source>
    <translation>(%1 ; %2)</translation></message>
<message><source>Significant stretches</source>
    <translation>Portions significatives</translation></message>
<message><source>Rank</source>
    <translation>Rang</translation></message>
<message><source>Densest at</source>
    <translation>Plus dense en</translation></message>
<message><source>Length</source>
    <translation>Longueur</translation></message>
<message><source>Points</source>
    <translation>Points</translation></message>
<message><source>Peak, in times the mean</source>
    <translation>Pic, en multiples de la moyenne</translation></message>
<message><source>The mean is %1 %2. Each point is spread over about %3 along the lines, so a stretch may reach that far beyond its cause.</source>
    <translation>La moyenne est de %1 %2. Chaque point est étalé sur environ %3 le long des lignes, si bien qu’une portion peut dépasser sa cause d’autant.</translation></message>
<message><source>Distance</source>
    <translation>Distance</translation></message>
<message><source>The radius of each point's neighbourhood. A good choice is the peak of the curve of K or M.</source>
    <translation>Le rayon du voisinage de chaque point. Le pic de la courbe de K ou de M est un bon choix.</translation></message>
<message><source>The type counted around the reference type. Leave it empty for the reference type itself.</source>
    <translation>Le type compté autour du type de référence. Laissez vide pour le type de référence lui-même.</translation></message>
<message><source>Points with their values</source>
    <translation>Points avec leurs valeurs</translation></message>
<message><source>Each point gets one value, so NEIGHBOR_TYPE must be one type, and not *.</source>
    <translation>Chaque point reçoit une seule valeur : NEIGHBOR_TYPE doit être un type, et non *.</translation></message>
<message><source>Each of the points that share a place has the others as its neighbours.</source>
    <translation>Chacun des points qui partagent un emplacement a les autres pour voisins.</translation></message>
<message><source>Co-location test</source>
    <translation>Test de colocalisation</translation></message>
<message><source>%1 (%2), and a point is marked only if it agrees</source>
    <translation>%1 (%2), et un point n’est marqué que si ce test concorde</translation></message>
<message><source>points</source>
    <translation>points</translation></message>
<message><source>Local %1 at %2</source>
    <translation>%1 local à %2</translation></message>
<message><source>%1: %2</source>
    <translation>%1 : %2</translation></message>
<message><source>%1 have more neighbours than expected within %2, and %3 have fewer. They are drawn larger</source>
    <translation>%1 ont plus de voisins qu’attendu à moins de %2, et %3 en ont moins. Ils sont dessinés plus gros</translation></message>
<message><source>Network</source>
    <translation>Réseau</translation></message>
<message><source>Other points</source>
    <translation>Autres points</translation></message>
<message><source>The %1 points that were read.</source>
    <translation>Les %1 points lus.</translation></message>
<message><source>One in %1 of the %2 points that were read.</source>
    <translation>Un sur %1 des %2 points lus.</translation></message>
<message><source>Bernoulli: cases among controls</source>
    <translation>Bernoulli : des cas parmi des témoins</translation></message>
<message><source>Poisson: cases in a population, at the zones' centroids</source>
    <translation>Poisson : des cas dans une population, aux centroïdes des zones</translation></message>
<message><source>%1%</source>
    <translation>%1 %</translation></message>
<message><source>Zones need both a CASES_FIELD and a POPULATION_FIELD.</source>
    <translation>Les zones demandent un CASES_FIELD et un POPULATION_FIELD.</translation></message>
<message><source>The field “%1” holds no case.</source>
    <translation>Le champ « %1 » ne contient aucun cas.</translation></message>
<message><source>Controls cannot go with a TIME_FIELD, strata or separate tables. To scan the cases alone in time, clear TYPE_FIELD, and filter the layer to the cases.</source>
    <translation>Des témoins ne peuvent pas accompagner un TIME_FIELD, des strates ou des tables séparées. Pour balayer les cas seuls dans le temps, videz TYPE_FIELD, et filtrez la couche sur les cas.</translation></message>
<message><source>space-time permutation: cases alone</source>
    <translation>permutation spatio-temporelle : cas seuls</translation></message>
<message><source>%1% from zone to zone, and %2% from step to step</source>
    <translation>%1 % d’une zone à l’autre, et %2 % d’un pas à l’autre</translation></message>
<message><source>TIME_STEP, MAX_DURATION and ONGOING need a TIME_FIELD.</source>
    <translation>TIME_STEP, MAX_DURATION et ONGOING demandent un TIME_FIELD.</translation></message>
<message><source>Largest radius of a disc</source>
    <translation>Plus grand rayon d’un disque</translation></message>
<message><source>Best disc, not tested</source>
    <translation>Meilleur disque, non testé</translation></message>
<message><source>In no significant cluster</source>
    <translation>Hors des agrégats significatifs</translation></message>
<message><source>Not significant</source>
    <translation>Non significatif</translation></message>
<message><source>Not tested</source>
    <translation>Non testé</translation></message>
<message><source>Significant cluster</source>
    <translation>Agrégat significatif</translation></message>
<message><source>Borderline cluster</source>
    <translation>Agrégat limite</translation></message>
<message><source>Unreliable cluster</source>
    <translation>Agrégat non fiable</translation></message>
<message><source>Places without a case</source>
    <translation>Lieux sans cas</translation></message>
<message><source>Places with cases</source>
    <translation>Lieux avec des cas</translation></message>
<message><source>Cluster, %1</source>
    <translation>Agrégat, %1</translation></message>
<message><source>in %1</source>
    <translation>à %1</translation></message>
<message><source>in the zone at %1</source>
    <translation>dans la zone située en %1</translation></message>
<message><source>at %1</source>
    <translation>à %1</translation></message>
<message><source>within %1 of %2</source>
    <translation>à moins de %1 de %2</translation></message>
<message><source>in %1 zones %2</source>
    <translation>dans %1 zones %2</translation></message>
<message><source>%1, dated %2</source>
    <translation>%1, en date de %2</translation></message>
<message><source>%1, from %2 to %3</source>
    <translation>%1, de %2 à %3</translation></message>
<message><source>Where</source>
    <translation>Où</translation></message>
<message><source>Cases</source>
    <translation>Cas</translation></message>
<message><source>Expected</source>
    <translation>Attendus</translation></message>
<message><source>Relative risk</source>
    <translation>Risque relatif</translation></message>
<message><source>Verdict</source>
    <translation>Verdict</translation></message>
<message><source>Cluster %1 holds %2.</source>
    <translation>L’agrégat %1 comprend %2.</translation></message>
<message><source>an excess of cases %1: %2 where %3 are expected</source>
    <translation>un excès de cas %1 : %2 pour %3 attendus</translation></message>
<message><source>%1, or %2 times as many</source>
    <translation>%1, soit %2 fois plus</translation></message>
<message><source>%1, a relative risk of %2 against the rest of the map</source>
    <translation>%1, soit un risque relatif de %2 par rapport au reste de la carte</translation></message>
<message><source>The risks vary by about %1% from zone to zone, and no cluster stands out from that. The classic scan of SaTScan supposes one risk, and may find a cluster here. To ask whether any zones differ, choose one risk as the null model.</source>
    <translation>Les risques varient d’environ %1 % d’une zone à l’autre, et aucun agrégat ne s’en distingue. Le balayage classique de SaTScan suppose un seul risque, et peut trouver un agrégat ici. Pour savoir si des zones diffèrent, choisissez un seul risque comme modèle nul.</translation></message>
<message><source>The excess lasts to the end of the study as a whole, but the disc has no case in the last step.</source>
    <translation>L’excès dure dans son ensemble jusqu’à la fin de l’étude, mais le disque n’a aucun cas au dernier pas.</translation></message>
<message><source>No significant cluster of cases</source>
    <translation>Pas d'agrégat de cas significatif</translation></message>
<message><source>The best disc, which was not tested, has %1.</source>
    <translation>Le meilleur disque, qui n’a pas été testé, présente %1.</translation></message>
<message><source>log likelihood ratio %1</source>
    <translation>log du rapport de vraisemblance %1</translation></message>
<message><source>shuffled dates</source>
    <translation>dates permutées</translation></message>
<message><source>No disc holds more than its share of the cases.</source>
    <translation>Aucun disque ne contient plus que sa part des cas.</translation></message>
<message><source>Cluster %1, %2</source>
    <translation>Agrégat %1, %2</translation></message>
<message><source>The p-values allow for the number of discs that were tried. A disc shows about where a cluster is, and some of its members may have no excess. Very small discs are drawn larger.</source>
    <translation>Les valeurs p tiennent compte du nombre de disques essayés. Un disque montre à peu près où est un agrégat, dont certains membres peuvent n’avoir aucun excès. Les très petits disques sont agrandis.</translation></message>
<message><source>The best disc of the data, among those of the simulations.</source>
    <translation>Le meilleur disque des données, parmi ceux des simulations.</translation></message>
<message><source>The coordinates are rounded to over a tenth of the first radius. That blurs the interaction, so the fitted one is weaker than the true one.</source>
    <translation>Les coordonnées sont arrondies à plus d’un dixième du premier rayon. Cela brouille l’interaction : celle qui est ajustée est plus faible que la vraie.</translation></message>
<message><source>An interaction that is fitted on under 50 points is rough, and a right model is rejected too often.</source>
    <translation>Une interaction ajustée sur moins de 50 points est grossière, et un bon modèle est trop souvent rejeté.</translation></message>
<message><source>Null process of “%1”</source>
    <translation>Processus nul de « %1 »</translation></message>
<message><source>Null process</source>
    <translation>Processus nul</translation></message>
<message><source>parents at an intensity of %1, or %2 in the window, and a scale of %3</source>
    <translation>des parents d'intensité %1, soit %2 dans la fenêtre, et une échelle de %3</translation></message>
<message><source>Types without a fitted process, since they have under 10 points or no clusters to fit: %1 (%2).</source>
    <translation>Types sans processus ajusté, car ils ont moins de 10 points ou aucun agrégat à ajuster : %1 (%2).</translation></message>
<message><source>steps of the interaction</source>
    <translation>paliers de l'interaction</translation></message>
<message><source>The first radius is too small beside the window to be fitted. Check its unit.</source>
    <translation>Le premier rayon est trop petit devant la fenêtre pour être ajusté. Vérifiez son unité.</translation></message>
<message><source>An interaction is above 1. Such a model holds only at a fixed number of points, and tends to gather them all in one clump: for clusters, use Fit a cluster model.</source>
    <translation>Une interaction dépasse 1. Un tel modèle ne vaut qu'à nombre de points fixé, et tend à les rassembler en un seul amas : pour des agrégats, ajustez un modèle d'agrégats.</translation></message>
<message><source>Under 10 points lie as far from the boundary as the last radius, so no interaction can be fitted. Give smaller radii.</source>
    <translation>Moins de 10 points sont aussi loin du bord que le dernier rayon : aucune interaction ne peut être ajustée. Donnez des rayons plus petits.</translation></message>
<message><source>The pseudolikelihood has no maximum at these radii. Give smaller radii.</source>
    <translation>La pseudo-vraisemblance n'a pas de maximum à ces rayons. Donnez des rayons plus petits.</translation></message>
<message><source>This type is placed at random.</source>
    <translation>Ce type est placé au hasard.</translation></message>
<message><source>To allow for the rounding of the coordinates, the simulations take %1.</source>
    <translation>Pour tenir compte de l’arrondi des coordonnées, les simulations prennent %1.</translation></message>
<message><source>The null model of %1 holds the reference type in place, so it tests the link between two types. Give a NEIGHBOR_TYPE that differs from the reference type, or choose another null model.</source>
    <translation>L’hypothèse « %1 » maintient le type de référence en place, et teste donc le lien entre deux types. Donnez un NEIGHBOR_TYPE différent du type de référence, ou choisissez une autre hypothèse nulle.</translation></message>
<message><source>Curves of a type around itself, which %1 cannot test, were left out: %2.</source>
    <translation>Courbes d’un type autour de lui-même, écartées car l’hypothèse « %1 » ne peut les tester : %2.</translation></message>
<message><source>The null model of random sites needs a SITES layer: the places where a point could have been recorded.</source>
    <translation>L’hypothèse des sites aléatoires demande une couche SITES : les lieux où un point aurait pu être relevé.</translation></message>
<message><source>Sites left out because they lie outside the window: %1.</source>
    <translation>Sites écartés car hors de la fenêtre : %1.</translation></message>
<message><source>The window holds %1 sites, too few for %2 points. SITES must list every place that was surveyed, empty ones too.</source>
    <translation>La fenêtre contient %1 sites, trop peu pour %2 points. SITES doit lister tous les lieux inventoriés, même vides.</translation></message>
<message><source>“%1” has a few points at the same site, so they were taken as counts. If they are presences entered twice, remove them.</source>
    <translation>« %1 » a quelques points sur un même site : ils ont été pris pour des effectifs. Si ce sont des présences saisies deux fois, retirez-les.</translation></message>
<message><source>Points that are not at any of the SITES, where the null model could not have put them: %1.</source>
    <translation>Points absents des SITES, là où l’hypothèse nulle n’aurait pu les placer : %1.</translation></message>
<message><source>Sites</source>
    <translation>Sites</translation></message>
<message><source>%1; types that may have several points at one (counts): %2, and at most one (presences): %3</source>
    <translation>%1 ; types pouvant avoir plusieurs points par site (effectifs) : %2, et un au plus (présences) : %3</translation></message>
<message><source>The null model of %1 shuffles the types, and these points have only one. Give a TYPE_FIELD with several types, or set SIMULATIONS to 0.</source>
    <translation>L’hypothèse « %1 » permute les types, et ces points n’en ont qu’un. Donnez un TYPE_FIELD à plusieurs types, ou mettez SIMULATIONS à 0.</translation></message>
<message><source>For a map, random shift wraps the points around a rectangle, and this window is not one along the axes. Choose another null model.</source>
    <translation>Pour une carte, le décalage aléatoire enroule les points autour d’un rectangle, et cette fenêtre n’en est pas un le long des axes. Choisissez un autre modèle nul.</translation></message>
<message><source>random positions, by their limit law</source>
    <translation>positions aléatoires, selon leur loi limite</translation></message>
<message><source>Random positions spreads the points evenly over the window. Random labelling keeps the places and shuffles the types. Random shift slides one type against another, and so tests their attraction. Automatic is random positions for one type, and between two, random shift or, where that is not safe, fitted Thomas clusters. The others are point processes, whose parameters are advanced ones.</source>
    <translation>Les positions aléatoires répartissent les points uniformément dans la fenêtre. L’étiquetage aléatoire garde les emplacements et permute les types. Le décalage aléatoire fait glisser un type contre un autre, et teste ainsi leur attraction. Automatique prend les positions aléatoires pour un type et, entre deux, le décalage aléatoire ou, là où il n’est pas sûr, des agrégats de Thomas ajustés. Les autres sont des processus ponctuels, dont les paramètres sont avancés.</translation></message>
<message><source>Random location shuffles types and weights together over the places. Random labelling shuffles the types alone. Population independence holds the reference points and shuffles the others. Automatic is random location for one type, and population independence between two.</source>
    <translation>La localisation aléatoire mélange ensemble types et poids sur les lieux. L’étiquetage aléatoire ne mélange que les types. L’indépendance des populations fixe les points de référence et mélange les autres. Automatique : localisation aléatoire pour un type, indépendance des populations entre deux.</translation></message>
<message><source>Sites, for the null model of random sites</source>
    <translation>Sites, pour l’hypothèse des sites aléatoires</translation></message>
<message><source>For counts or presences recorded on a grid: every place that was surveyed, empty ones too.</source>
    <translation>Pour des comptages ou des présences relevés sur une grille : tous les lieux inventoriés, même vides.</translation></message>
<message><source>Points that a site can take</source>
    <translation>Points qu’un site peut recevoir</translation></message>
<message><source>As in the data</source>
    <translation>Comme dans les données</translation></message>
<message><source>At most one (presences)</source>
    <translation>Au plus un (présences)</translation></message>
<message><source>Any number (counts)</source>
    <translation>Un nombre quelconque (comptages)</translation></message>
<message><source>The null model “%1” does not follow the intensity. Choose random positions, which here does.</source>
    <translation>Le modèle nul « %1 » ne suit pas l’intensité. Choisissez les positions aléatoires, qui la suivent ici.</translation></message>
<message><source>%1 for one type, and %2 between two</source>
    <translation>%1 pour un type, et %2 entre deux</translation></message>
<message><source>Uneven Poisson points need their intensity: give a NULL_RASTER, or a NULL_BANDWIDTH to estimate it with.</source>
    <translation>Les points de Poisson inhomogènes demandent leur intensité : donnez un NULL_RASTER, ou un NULL_BANDWIDTH pour l'estimer.</translation></message>
<message><source>each type's own density within %1, which absorbs any wider structure</source>
    <translation>la densité propre de chaque type à moins de %1, qui absorbe toute structure plus large</translation></message>
<message><source>Give both NULL_PARENT_INTENSITY and NULL_SCALE, or neither to fit them.</source>
    <translation>Donnez NULL_PARENT_INTENSITY et NULL_SCALE, ou aucun des deux pour les ajuster.</translation></message>
<message><source>NULL_INTERACTIONS needs NULL_RADII, one for each.</source>
    <translation>NULL_INTERACTIONS demande NULL_RADII, un rayon pour chacune.</translation></message>
<message><source>patterns with the neighbours' own L up to %1</source>
    <translation>des semis ayant le L propre des voisins jusqu'à %1</translation></message>
<message><source>%1 clusters, the largest of %2 points</source>
    <translation>%1 agrégats, dont le plus grand a %2 points</translation></message>
<message><source>Discs need a NULL_RADIUS_FIELD: each point's crown radius, up to a factor.</source>
    <translation>Les disques demandent un NULL_RADIUS_FIELD : le rayon du houppier de chaque point, à un facteur près.</translation></message>
<message><source>The field “%1” must give every point a radius, and not all 0. Fill it, or filter those rows out.</source>
    <translation>Le champ « %1 » doit donner un rayon à chaque point, et pas 0 partout. Complétez-le, ou filtrez ces lignes.</translation></message>
<message><source>discs of “%1” times %2, the most that fits</source>
    <translation>des disques de « %1 » fois %2, le plus qui tienne</translation></message>
<message><source>At this NULL_PARENT_INTENSITY, which is per unit of area, the window all but never has a parent.</source>
    <translation>À cette NULL_PARENT_INTENSITY, qui est par unité de surface, la fenêtre n'a presque jamais de parent.</translation></message>
<message><source>Points where NULL_RASTER is 0 or has no data, so that the null model could not have put them there: %1.</source>
    <translation>Points où NULL_RASTER vaut 0 ou n'a pas de données, et où le modèle nul n'aurait pu les mettre : %1.</translation></message>
<message><source>Uneven Poisson: intensity raster</source>
    <translation>Poisson inhomogène : raster d'intensité</translation></message>
<message><source>Uneven Poisson: or the radius that estimates it</source>
    <translation>Poisson inhomogène : ou le rayon qui l'estime</translation></message>
<message><source>Structure wider than this is taken for a trend.</source>
    <translation>Une structure plus large est prise pour une tendance.</translation></message>
<message><source>Clusters: intensity of the parents</source>
    <translation>Agrégats : intensité des parents</translation></message>
<message><source>Leave it empty, with the scale, to fit both to each type.</source>
    <translation>Laissez vide, avec l'échelle, pour ajuster les deux à chaque type.</translation></message>
<message><source>Clusters: scale</source>
    <translation>Agrégats : échelle</translation></message>
<message><source>Strauss: radii</source>
    <translation>Strauss : rayons</translation></message>
<message><source>Leave it empty to fit one.</source>
    <translation>Laissez vide pour en ajuster un.</translation></message>
<message><source>Strauss: interactions</source>
    <translation>Strauss : interactions</translation></message>
<message><source>One for each radius. Leave it empty to fit them.</source>
    <translation>Une par rayon. Laissez vide pour les ajuster.</translation></message>
<message><source>Discs: radius field</source>
    <translation>Disques : champ du rayon</translation></message>
<message><source>Each point's crown radius, up to a factor, such as its diameter.</source>
    <translation>Le rayon du houppier de chaque point, à un facteur près, comme son diamètre.</translation></message>
<message><source>Fitted null model</source>
    <translation>Modèle nul ajusté</translation></message>
<message><source>it comes from these same points, so a large p-value is weak support for it</source>
    <translation>il provient de ces mêmes points ; une grande valeur p ne le soutient donc que faiblement</translation></message>
<message><source>automatic</source>
    <translation>automatique</translation></message>
<message><source>random positions</source>
    <translation>positions aléatoires</translation></message>
<message><source>random shift</source>
    <translation>décalage aléatoire</translation></message>
<message><source>random sites</source>
    <translation>sites aléatoires</translation></message>
<message><source>random location</source>
    <translation>localisation aléatoire</translation></message>
<message><source>population independence</source>
    <translation>indépendance des populations</translation></message>
<message><source>uneven Poisson points</source>
    <translation>points de Poisson inhomogènes</translation></message>
<message><source>Thomas clusters</source>
    <translation>agrégats de Thomas</translation></message>
<message><source>Matérn clusters</source>
    <translation>agrégats de Matérn</translation></message>
<message><source>Strauss interaction</source>
    <translation>interaction de Strauss</translation></message>
<message><source>mimetic patterns</source>
    <translation>semis mimétiques</translation></message>
<message><source>found clusters</source>
    <translation>agrégats trouvés</translation></message>
<message><source>discs</source>
    <translation>disques</translation></message>
<message><source>permuted marks</source>
    <translation>marques permutées</translation></message>
<message><source>shifts along a tour</source>
    <translation>décalages le long d’une tournée</translation></message>
<message><source>permutation</source>
    <translation>permutation</translation></message>
<message><source>draws from the pool</source>
    <translation>tirages dans l’ensemble</translation></message>
<message><source>dates shuffled within blocks</source>
    <translation>dates permutées par blocs</translation></message>
<message><source>dates shuffled among all the events</source>
    <translation>dates permutées entre tous les événements</translation></message>
<message><source>one risk everywhere</source>
    <translation>un même risque partout</translation></message>
<message><source>risks that vary from zone to zone</source>
    <translation>risques variables d’une zone à l’autre</translation></message>
<message><source>Null model</source>
    <translation>Modèle nul</translation></message>
<message><source>%1 was ignored: this null model does not read it.</source>
    <translation>%1 a été ignoré : ce modèle nul ne le lit pas.</translation></message>
<message><source>The null model of %1 is rejected too often, because %2. %3</source>
    <translation>Le modèle nul (%1) est rejeté trop souvent, car %2. %3</translation></message>
<message><source>more clustered than the model</source>
    <translation>plus agrégé que le modèle</translation></message>
<message><source>less clustered than the model</source>
    <translation>moins agrégé que le modèle</translation></message>
<message><source>more concentrated than the points as a whole</source>
    <translation>plus concentré que l’ensemble des points</translation></message>
<message><source>more dispersed than the points as a whole</source>
    <translation>plus dispersé que l’ensemble des points</translation></message>
<message><source>regular</source>
    <translation>régularité</translation></message>
<message><source>nearer each other than the other points are,</source>
    <translation>plus proches l’un de l’autre que ne le sont les autres points,</translation></message>
<message><source>farther from each other than the other points are,</source>
    <translation>plus éloignés l’un de l’autre que ne le sont les autres points,</translation></message>
<message><source>attraction</source>
    <translation>attraction</translation></message>
<message><source>repulsion</source>
    <translation>répulsion</translation></message>
<message><source>closer together than in the model</source>
    <translation>plus proches que dans le modèle</translation></message>
<message><source>farther apart than in the model</source>
    <translation>plus éloignés que dans le modèle</translation></message>
<message><source>closer together than shuffled types</source>
    <translation>plus proches que des types mélangés</translation></message>
<message><source>farther apart than shuffled types</source>
    <translation>plus éloignés que des types mélangés</translation></message>
<message><source>Along its edge, %1% of the window holds no point. If that part was not surveyed, any points look clustered. Give the surveyed area as the WINDOW, or answer WINDOW_SURVEYED.</source>
    <translation>Le long de son bord, %1 % de la fenêtre ne contient aucun point. Si cette partie n’a pas été inventoriée, tout semis paraît agrégé. Donnez la zone inventoriée comme WINDOW, ou répondez à WINDOW_SURVEYED.</translation></message>
<message><source>%1% of the network lies beyond the extent of the points. If those lines were not surveyed, the points will look clustered: give the surveyed area as WINDOW.</source>
    <translation>%1 % du réseau est hors de l'emprise des points. Si ces lignes n'ont pas été prospectées, les points paraîtront agrégés : donnez la zone prospectée dans WINDOW.</translation></message>
<message><source>Points at the same place as another (duplicates): %1. They are kept, but random positions seldom or never coincide, so they count as clustering at short distances.</source>
    <translation>Points au même endroit qu’un autre (doublons) : %1. Ils sont gardés, mais des positions aléatoires ne coïncident presque jamais : ils comptent donc comme une agrégation à courte distance.</translation></message>
<message><source>There is no window to draw in. Give a WINDOW or an EXTENT.</source>
    <translation>Il n’y a pas de fenêtre où tirer les points. Donnez WINDOW ou EXTENT.</translation></message>
<message><source>Number of points</source>
    <translation>Nombre de points</translation></message>
<message><source>Or their intensity, per unit of area</source>
    <translation>Ou leur intensité, par unité de surface</translation></message>
<message><source>Simulated points</source>
    <translation>Points simulés</translation></message>
<message><source>simulated points</source>
    <translation>points simulés</translation></message>
<message><source>Neither COUNT nor INTENSITY was given, so COUNT is %1.</source>
    <translation>Ni COUNT ni INTENSITY n’est donné : COUNT vaut %1.</translation></message>
<message><source>Crowns need an INPUT with a row for each, and its RADIUS_FIELD.</source>
    <translation>Les houppiers demandent un INPUT avec une ligne pour chacun, et son RADIUS_FIELD.</translation></message>
<message><source>The field “%1” holds no radius above 0.</source>
    <translation>Le champ « %1 » ne contient aucun rayon supérieur à 0.</translation></message>
<message><source>Only %1 of the %2 discs fit in this window. Ask for fewer, or for smaller ones.</source>
    <translation>Seuls %1 des %2 disques tiennent dans cette fenêtre. Demandez-en moins, ou de plus petits.</translation></message>
<message><source>Discs: smallest radius</source>
    <translation>Disques : plus petit rayon</translation></message>
<message><source>Discs: largest radius</source>
    <translation>Disques : plus grand rayon</translation></message>
<message><source>Crowns or mimetic: the points to imitate</source>
    <translation>Houppiers ou mimétique : les points à imiter</translation></message>
<message><source>For crowns, a table of radii will do.</source>
    <translation>Pour les houppiers, une table de rayons suffit.</translation></message>
<message><source>Crowns: radius field</source>
    <translation>Houppiers : champ du rayon</translation></message>
<message><source>Crowns: factor of the radii</source>
    <translation>Houppiers : facteur des rayons</translation></message>
<message><source>Leave it empty for the largest at which all the crowns fit.</source>
    <translation>Laissez vide pour le plus grand auquel tous les houppiers tiennent.</translation></message>
<message><source>Factor of the radii that was used</source>
    <translation>Facteur des rayons utilisé</translation></message>
<message><source>Root mean square gap of L</source>
    <translation>Écart quadratique moyen de L</translation></message>
<message><source>Discs need a COUNT, in place of the INTENSITY.</source>
    <translation>Les disques demandent un COUNT, à la place de INTENSITY.</translation></message>
<message><source>MAX_RADIUS must be at least MIN_RADIUS.</source>
    <translation>MAX_RADIUS doit valoir au moins MIN_RADIUS.</translation></message>
<message><source>Radii</source>
    <translation>Rayons</translation></message>
<message><source>A mimetic pattern needs an INPUT: the points to imitate.</source>
    <translation>Un semis mimétique demande un INPUT : les points à imiter.</translation></message>
<message><source>types to imitate</source>
    <translation>types à imiter</translation></message>
<message><source>To look for clusters in space and time. With dates, the cases need no population and no controls.</source>
    <translation>Pour chercher des agrégats dans l’espace et le temps. Avec des dates, les cas n’ont besoin ni de population ni de témoins.</translation></message>
<message><source>Fields of the strata</source>
    <translation>Champs des strates</translation></message>
<message><source>Such as age and sex. A zone then expects the cases that its own people would have at the rates of the whole map.</source>
    <translation>Par exemple l’âge et le sexe. Une zone attend alors les cas que sa propre population aurait aux taux de toute la carte.</translation></message>
<message><source>Step of time</source>
    <translation>Pas de temps</translation></message>
<message><source>Such as 1 w for weeks. The units are s, min, h, d, w, mo and y. Leave it empty for at most 100 steps.</source>
    <translation>Par exemple 1 w pour des semaines. Les unités sont s, min, h, d, w, mo et y. Laissez vide pour 100 pas au plus.</translation></message>
<message><source>Longest cluster</source>
    <translation>Durée maximale d’un agrégat</translation></message>
<message><source>Such as 8 w. Leave it empty for half of the period, or a tenth for cases alone.</source>
    <translation>Par exemple 8 w. Laissez vide pour la moitié de la période, ou un dixième pour des cas seuls.</translation></message>
<message><source>Only clusters that are still going on</source>
    <translation>Seulement les agrégats encore en cours</translation></message>
<message><source>For cases alone, shuffle the dates</source>
    <translation>Pour des cas seuls, permuter les dates</translation></message>
<message><source>Within periods</source>
    <translation>Par périodes</translation></message>
<message><source>Over the whole study</source>
    <translation>Sur toute l’étude</translation></message>
<message><source>Periods of twice the longest cluster keep a growing town from making false clusters. SaTScan shuffles over the whole study.</source>
    <translation>Des périodes de deux fois la durée maximale d’un agrégat empêchent une ville qui grandit de créer de faux agrégats. SaTScan permute sur toute l’étude.</translation></message>
<message><source>Table of the cases</source>
    <translation>Table des cas</translation></message>
<message><source>If the cases are not in the layer of the zones. It holds their zones, dates and strata. Without a field of the cases, each row is one case.</source>
    <translation>Si les cas ne sont pas dans la couche des zones. Elle contient leurs zones, leurs dates et leurs strates. Sans champ des cas, chaque ligne est un cas.</translation></message>
<message><source>Table of the population</source>
    <translation>Table de la population</translation></message>
<message><source>If the population is not in the layer of the zones. Its fields of ids and strata are named as in the other tables.</source>
    <translation>Si la population n’est pas dans la couche des zones. Ses champs d’identifiants et de strates portent les mêmes noms que dans les autres tables.</translation></message>
<message><source>Field of the ids, in the zones</source>
    <translation>Champ des identifiants, dans les zones</translation></message>
<message><source>Field of the zone, in the cases</source>
    <translation>Champ de la zone, dans les cas</translation></message>
<message><source>Field of the dates of the population</source>
    <translation>Champ des dates de la population</translation></message>
<message><source>For several censuses. The population is interpolated between them.</source>
    <translation>Pour plusieurs recensements. La population est interpolée entre eux.</translation></message>
<message><source>A scan in time needs whole numbers of cases, and not rates or fractions.</source>
    <translation>Un balayage dans le temps demande des nombres entiers de cas, et non des taux ou des fractions.</translation></message>
<message><source>places × steps of time</source>
    <translation>lieux × pas de temps</translation></message>
<message><source>Periods within which the dates are shuffled</source>
    <translation>Périodes au sein desquelles les dates sont permutées</translation></message>
<message><source>%1 must be a whole number of days, weeks, months or years.</source>
    <translation>%1 doit être un nombre entier de jours, de semaines, de mois ou d’années.</translation></message>
<message><source>steps of time</source>
    <translation>pas de temps</translation></message>
<message><source>All the cases fall in one step of time. Give a shorter TIME_STEP, or no TIME_FIELD.</source>
    <translation>Tous les cas tombent dans un seul pas de temps. Donnez un TIME_STEP plus court, ou pas de TIME_FIELD.</translation></message>
<message><source>%1 steps of %2, of which a cluster could last %3</source>
    <translation>%1 pas de %2, dont un agrégat pouvait durer %3</translation></message>
<message><source>places × steps of time × strata</source>
    <translation>lieux × pas de temps × strates</translation></message>
<message><source>Without a population, a place that has a season of its own, such as a resort, shows as a cluster.</source>
    <translation>Sans population, un lieu qui a sa propre saison, comme une station touristique, apparaît comme un agrégat.</translation></message>
<message><source>Events with the same place and the same date as another: %1. If they were entered twice, remove them.</source>
    <translation>Événements ayant le même lieu et la même date qu’un autre : %1. S’ils ont été saisis deux fois, retirez-les.</translation></message>
<message><source>If this scan is run again as new cases come in, false alarms add up: at the 5% level, about one in 20 runs.</source>
    <translation>Si ce balayage est relancé à mesure que de nouveaux cas arrivent, les fausses alertes s’accumulent : au seuil de 5 %, environ une sur 20 exécutions.</translation></message>
<message><source>Steps of %1, by their end</source>
    <translation>Pas de %1, par leur fin</translation></message>
<message><source>Time</source>
    <translation>Temps</translation></message>
<message><source>Cases in the disc</source>
    <translation>Cas dans le disque</translation></message>
<message><source>Observed, during the cluster</source>
    <translation>Observés, pendant l’agrégat</translation></message>
<message><source>Blocks that hold events</source>
    <translation>Blocs contenant des événements</translation></message>
<message><source>Lorenz curves</source>
    <translation>Courbes de Lorenz</translation></message>
<message><source>Share of all types</source>
    <translation>Part de tous les types</translation></message>
<message><source>Share of “%1”</source>
    <translation>Part de « %1 »</translation></message>
<message><source>Share of the type</source>
    <translation>Part du type</translation></message>
<message><source>Even spread</source>
    <translation>Répartition égale</translation></message>
<message><source>types gather in different zones, with a localisation %1 times what chance gives</source>
    <translation>les types se rassemblent dans des zones différentes, avec une localisation égale à %1 fois celle du hasard</translation></message>
<message><source>No significant gathering of the types in different zones</source>
    <translation>Pas de rassemblement significatif des types dans des zones différentes</translation></message>
<message><source>The localisation is %1, which was not tested.</source>
    <translation>La localisation vaut %1, sans test.</translation></message>
<message><source>localisation %1</source>
    <translation>localisation %1</translation></message>
<message><source>more concentrated than “%1”</source>
    <translation>plus concentré que « %1 »</translation></message>
<message><source>No significant difference from “%1”</source>
    <translation>Pas de différence significative avec « %1 »</translation></message>
<message><source>Theil index %1</source>
    <translation>indice de Theil %1</translation></message>
<message><source>Specialisation of the zones (Theil index)</source>
    <translation>Spécialisation des zones (indice de Theil)</translation></message>
<message><source>the concentrated ones are %1</source>
    <translation>la concentration touche %1</translation></message>
<message><source>Against “%1”. %2</source>
    <translation>Par rapport à « %1 ». %2</translation></message>
<message><source>Highest indices, before any test</source>
    <translation>Indices les plus élevés, avant tout test</translation></message>
<message><source>Relative Theil index</source>
    <translation>Indice de Theil relatif</translation></message>
<message><source>The farther a type's Lorenz curve sags under the diagonal, the more it is concentrated. Rare types rank high by chance alone: check their p-values.</source>
    <translation>Plus la courbe de Lorenz d’un type se creuse sous la diagonale, plus il est concentré. Les types rares arrivent en tête par le seul hasard : vérifiez leurs valeurs p.</translation></message>
<message><source>MTAD is %1 (%2). It is negative for agglomeration, and positive for types more evenly mixed than by chance.</source>
    <translation>MTAD vaut %1 (%2). Il est négatif en cas d’agglomération, et positif pour des types mieux mélangés que par hasard.</translation></message>
<message><source>Type</source>
    <translation>Type</translation></message>
<message><source>Total</source>
    <translation>Total</translation></message>
<message><source>Hot spot</source>
    <translation>Point chaud</translation></message>
<message><source>Cold spot</source>
    <translation>Point froid</translation></message>
<message><source>High among high</source>
    <translation>Fort parmi des forts</translation></message>
<message><source>Low among low</source>
    <translation>Faible parmi des faibles</translation></message>
<message><source>High among low</source>
    <translation>Fort parmi des faibles</translation></message>
<message><source>Low among high</source>
    <translation>Faible parmi des forts</translation></message>
<message><source>%1, not tested</source>
    <translation>%1, non testé</translation></message>
<message><source>%1 only before adjustment: may be chance</source>
    <translation>%1 avant ajustement seulement : peut-être le hasard</translation></message>
<message><source>Unreliable</source>
    <translation>Non fiable</translation></message>
<message><source>No neighbour or no value</source>
    <translation>Sans voisin ou sans valeur</translation></message>
<message><source>%1 over %2</source>
    <translation>%1 sur %2</translation></message>
<message><source>Hot and cold spots: %1</source>
    <translation>Points chauds et froids : %1</translation></message>
<message><source>Local Moran: %1</source>
    <translation>Moran local : %1</translation></message>
<message><source>zones</source>
    <translation>zones</translation></message>
<message><source>%1 as hot spots, and %2 as cold spots</source>
    <translation>%1 comme points chauds, et %2 comme points froids</translation></message>
<message><source>Zones that pass only before that adjustment, in pale shades: %1. Chance alone gives about %2.</source>
    <translation>Zones qui ne passent qu’avant cet ajustement, en couleurs pâles : %1. Le hasard seul en donne environ %2.</translation></message>
<message><source>The test needs at least two quadrats in the window. Raise COLUMNS or ROWS.</source>
    <translation>Le test demande au moins deux quadrats dans la fenêtre. Augmentez COLUMNS ou ROWS.</translation></message>
<message><source>Expected counts are too small for the chi-square law, so the p-value is the simulated one.</source>
    <translation>Les effectifs attendus sont trop faibles pour la loi du khi-deux : la valeur p est celle des simulations.</translation></message>
<message><source>Expected counts are too small for the chi-square law, or the coordinates too coarse, so the p-value is unreliable. Ask for SIMULATIONS, or for fewer quadrats.</source>
    <translation>Les effectifs attendus sont trop faibles pour la loi du khi-deux, ou les coordonnées trop grossières : la valeur p n’est pas fiable. Demandez des SIMULATIONS, ou moins de quadrats.</translation></message>
<message><source>χ² = %1 on %2 degrees of freedom</source>
    <translation>χ² = %1 à %2 degrés de liberté</translation></message>
<message><source>%1, with counts %2 times as variable as by chance</source>
    <translation>%1, avec des effectifs %2 fois plus variables que par hasard</translation></message>
<message><source>clustered at the scale of the quadrats</source>
    <translation>agrégation à l’échelle des quadrats</translation></message>
<message><source>regular at the scale of the quadrats</source>
    <translation>régularité à l’échelle des quadrats</translation></message>
<message><source>The negative binomial law that fits best has a mean of %1 and a size k of %2; the smaller k, the more clustered (against Poisson's law, %3).</source>
    <translation>La loi binomiale négative la mieux ajustée a une moyenne de %1 et une taille k de %2 ; plus k est petit, plus l'agrégation est forte (contre la loi de Poisson, %3).</translation></message>
<message><source>rows of frequencies</source>
    <translation>lignes de fréquences</translation></message>
<message><source>standard deviations</source>
    <translation>écarts-types</translation></message>
<message><source>The table of Greig-Smith's blocks is empty: it needs COLUMN_FIELD and ROW_FIELD.</source>
    <translation>La table des blocs de Greig-Smith est vide : elle demande COLUMN_FIELD et ROW_FIELD.</translation></message>
<message><source>Grid of Greig-Smith's blocks</source>
    <translation>Grille des blocs de Greig-Smith</translation></message>
<message><source>Cells in a block (log₂)</source>
    <translation>Cellules par bloc (log₂)</translation></message>
<message><source>Variance ratio</source>
    <translation>Rapport de variances</translation></message>
<message><source>Points in a quadrat</source>
    <translation>Points dans un quadrat</translation></message>
<message><source>Mean</source>
    <translation>Moyenne</translation></message>
<message><source>A peak of Greig-Smith's ratio marks the size of the clusters, in cells.</source>
    <translation>Un pic du rapport de Greig-Smith indique la taille des agrégats, en cellules.</translation></message>
<message><source>Individuals at which to compare richness</source>
    <translation>Individus auxquels comparer la richesse</translation></message>
<message><source>Leave it empty for those of the smallest zone. 0 does the same, but passes over the zones that have under a quarter of the median. A zone with fewer gets no rarefied richness.</source>
    <translation>Laissez vide pour ceux de la plus petite zone. 0 fait de même, mais ignore les zones qui ont moins du quart de la médiane. Une zone qui en a moins n’a pas de richesse raréfiée.</translation></message>
<message><source>coverage, chao1, shannon_u, simpson_u and rarefied are NULL: they need whole numbers of individuals.</source>
    <translation>coverage, chao1, shannon_u, simpson_u et rarefied sont NULL : ils demandent des nombres entiers d'individus.</translation></message>
<message><source>coverage, chao1, shannon_u, simpson_u and rarefied count individuals, whatever their weights.</source>
    <translation>coverage, chao1, shannon_u, simpson_u et rarefied comptent les individus, quels que soient leurs poids.</translation></message>
<message><source>With a SAMPLE_SIZE of %1, rarefied richness says little. Set it to %2, which leaves out the smallest zones.</source>
    <translation>Avec un SAMPLE_SIZE de %1, la richesse raréfiée dit peu de chose. Mettez-le à %2, ce qui écarte les plus petites zones.</translation></message>
<message><source>Zones with fewer than %1 individuals (SAMPLE_SIZE), whose rarefied richness is NULL: %2.</source>
    <translation>Zones de moins de %1 individus (SAMPLE_SIZE), dont la richesse raréfiée est NULL : %2.</translation></message>
<message><source>Coverage is under 90% in %1 of the %2 zones, and as low as %3%: their samples miss many types. Compare zones by %4, and not by their richness.</source>
    <translation>La couverture est sous 90 % dans %1 des %2 zones, et descend à %3 % : leurs échantillons manquent beaucoup de types. Comparez les zones par %4, et non par leur richesse.</translation></message>
<message><source>rarefied, chao1 or shannon_u</source>
    <translation>rarefied, chao1 ou shannon_u</translation></message>
<message><source>chao1 or shannon_u</source>
    <translation>chao1 ou shannon_u</translation></message>
<message><source>Rarefaction curves</source>
    <translation>Courbes de raréfaction</translation></message>
<message><source>Individuals</source>
    <translation>Individus</translation></message>
<message><source>Types</source>
    <translation>Types</translation></message>
<message><source>Zone %1</source>
    <translation>Zone %1</translation></message>
<message><source>Open the example</source>
    <translation>Ouvrir l’exemple</translation></message>
<message><source>Show the results</source>
    <translation>Afficher les résultats</translation></message>
<message><source>Models</source>
    <translation>Modèles</translation></message>
<message><source>Forest plot</source>
    <translation>Parcelle forestière</translation></message>
<message><source>Compare groups of plots</source>
    <translation>Comparer des groupes de parcelles</translation></message>
<message><source>Shops and population</source>
    <translation>Commerces et population</translation></message>
<message><source>Shops along streets</source>
    <translation>Commerces le long des rues</translation></message>
<message><source>Clustering beyond covariates</source>
    <translation>Agrégation au-delà des covariables</translation></message>
<message><source>Manual</source>
    <translation>Manuel</translation></message>
<message><source>Along streets or rivers</source>
    <translation>Le long des rues ou des rivières</translation></message>
<message><source>Simulated curves</source>
    <translation>Courbes simulées</translation></message>
<message><source>Distance to the edge</source>
    <translation>Distance au bord</translation></message>
<message><source>Edge of the plot</source>
    <translation>Bord de la parcelle</translation></message>
<message><source>Plot</source>
    <translation>Parcelle</translation></message>
<message><source>Trees</source>
    <translation>Arbres</translation></message>
<message><source>Birch</source>
    <translation>Bouleau</translation></message>
<message><source>Oak</source>
    <translation>Chêne</translation></message>
<message><source>Save the figure</source>
    <translation>Enregistrer la figure</translation></message>
<message><source>The figure could not be saved: %1</source>
    <translation>La figure n’a pas pu être enregistrée : %1</translation></message>
<message><source>%1 around %2</source>
    <translation>%1 autour de %2</translation></message>
<message><source>; </source>
    <translation> ; </translation></message>
<message><source>Type of the cases</source>
    <translation>Type des cas</translation></message>
<message><source>Previous curve</source>
    <translation>Courbe précédente</translation></message>
<message><source>Next curve</source>
    <translation>Courbe suivante</translation></message>
<message><source>Zoom out</source>
    <translation>Annuler le zoom</translation></message>
<message><source>Copy the figure</source>
    <translation>Copier la figure</translation></message>
<message><source>Send the figure to a print layout</source>
    <translation>Envoyer la figure dans une mise en page</translation></message>
<message><source>Open the report</source>
    <translation>Ouvrir le rapport</translation></message>
<message><source>Run a Semis tool, or add a stored table of curves, to see it here.</source>
    <translation>Lancez un outil de Semis, ou ajoutez une table de courbes enregistrée, pour la voir ici.</translation></message>
<message><source>Click a cell to see its curve.</source>
    <translation>Cliquez sur une case pour voir sa courbe.</translation></message>
<message><source>Drag to zoom. Click a distance to map it.</source>
    <translation>Faites glisser pour zoomer. Cliquez sur une distance pour la cartographier.</translation></message>
<message><source>Drag to zoom.</source>
    <translation>Faites glisser pour zoomer.</translation></message>
<message><source>Map the points at %1</source>
    <translation>Cartographier les points à %1</translation></message>
<message><source>Select the features of this result again, and map the points at %1</source>
    <translation>Sélectionner de nouveau les entités de ce résultat, et cartographier les points à %1</translation></message>
<message><source>A new layout</source>
    <translation>Une nouvelle mise en page</translation></message>
<message><source>Stop after this round, and keep the results</source>
    <translation>Arrêter après ce tour, et garder les résultats</translation></message>
<message><source>Adding simulations for borderline verdicts.</source>
    <translation>Des simulations s’ajoutent pour les verdicts limites.</translation></message>
<message><source>The table is too long for this panel, which shows only its first %1 curves. The report covers them all.</source>
    <translation>La table est trop longue pour ce panneau, qui ne montre que ses %1 premières courbes. Le rapport les couvre toutes.</translation></message>
<message><source>The whole result</source>
    <translation>Le résultat entier</translation></message>
<message><source>All %1 curves, the strongest first</source>
    <translation>Les %1 courbes, la plus forte d’abord</translation></message>
<message><source>This table was stored without its verdict, which is in its report.</source>
    <translation>Cette table a été enregistrée sans son verdict, qui est dans son rapport.</translation></message>
<message><source>above the envelope</source>
    <translation>au-dessus de l’enveloppe</translation></message>
<message><source>below the envelope</source>
    <translation>sous l’enveloppe</translation></message>
<message><source>Significant distances</source>
    <translation>Distances significatives</translation></message>
<message><source>Outside the envelope</source>
    <translation>Hors de l’enveloppe</translation></message>
<message><source>Number of neighbours k</source>
    <translation>Nombre de voisins k</translation></message>
<message><source>Each replicate</source>
    <translation>Chaque répétition</translation></message>
<message><source>Global envelope (%1%)</source>
    <translation>Enveloppe globale (%1 %)</translation></message>
<message><source>Global envelope</source>
    <translation>Enveloppe globale</translation></message>
<message><source>Mean of the simulations</source>
    <translation>Moyenne des simulations</translation></message>
<message><source>Expected without structure</source>
    <translation>Attendu sans structure</translation></message>
<message><source>Pooled</source>
    <translation>Regroupée</translation></message>
<message><source>The %1 strongest curves</source>
    <translation>Les %1 courbes les plus fortes</translation></message>
<message><source>Below the envelope</source>
    <translation>Sous l’enveloppe</translation></message>
<message><source>Inside it</source>
    <translation>Dedans</translation></message>
<message><source>Above it</source>
    <translation>Au-dessus</translation></message>
<message><source>Far above it</source>
    <translation>Très au-dessus</translation></message>
<message><source>Outside it, but no significant verdict</source>
    <translation>Hors de l’enveloppe, sans verdict significatif</translation></message>
<message><source>Of the %1 curves, %2 are drawn: those with the smallest p-values, or else the first. The tables have them all.</source>
    <translation>Sur les %1 courbes, %2 sont tracées : celles aux plus petites valeurs p, ou à défaut les premières. Les tables les contiennent toutes.</translation></message>
<message><source>Delay</source>
    <translation>Délai</translation></message>
<message><source>Under %1 times the expected pairs</source>
    <translation>Moins de %1 fois les paires attendues</translation></message>
<message><source>Over %1</source>
    <translation>Plus de %1</translation></message>
<message><source>Too few pairs to tell</source>
    <translation>Trop peu de paires pour conclure</translation></message>
<message><source>Significant excess (framed)</source>
    <translation>Excès significatif (encadré)</translation></message>
<message><source>Under half the mean</source>
    <translation>Moins de la moitié de la moyenne</translation></message>
<message><source>About the mean</source>
    <translation>Environ la moyenne</translation></message>
<message><source>1.5 to 3 times the mean</source>
    <translation>1,5 à 3 fois la moyenne</translation></message>
<message><source>3 to 6 times the mean</source>
    <translation>3 à 6 fois la moyenne</translation></message>
<message><source>Over 6 times the mean</source>
    <translation>Plus de 6 fois la moyenne</translation></message>
<message><source>Distance r (%1)</source>
    <translation>Distance r (%1)</translation></message>
<message><source>coordinate units</source>
    <translation>unités des coordonnées</translation></message>
<message><source>Window</source>
    <translation>Fenêtre</translation></message>
<message><source>Simulated</source>
    <translation>Simulé</translation></message>
<message><source>Null distribution</source>
    <translation>Distribution sous l’hypothèse nulle</translation></message>
<message><source>Which types attract?</source>
    <translation>Quels types s’attirent ?</translation></message>
<message><source>Neighbours</source>
    <translation>Voisins</translation></message>
<message><source>Around</source>
    <translation>Autour de</translation></message>
<message><source>Attraction, or clustering</source>
    <translation>Attraction, ou agrégation</translation></message>
<message><source>Borderline attraction</source>
    <translation>Attraction limite</translation></message>
<message><source>Repulsion, or regularity</source>
    <translation>Répulsion, ou régularité</translation></message>
<message><source>Borderline repulsion</source>
    <translation>Répulsion limite</translation></message>
<message><source>Both, by distance</source>
    <translation>Les deux, selon la distance</translation></message>
<message><source>Canceled. Nothing was written.</source>
    <translation>Annulé. Rien n’a été écrit.</translation></message>
<message><source>The process found no room for its points in this window. Change its parameters, or choose another one.</source>
    <translation>Le processus n'a pas trouvé de place pour ses points dans cette fenêtre. Changez ses paramètres, ou choisissez-en un autre.</translation></message>
<message><source>There is not enough memory. Ask for fewer simulations, distances or types, or split the run into jobs.</source>
    <translation>La mémoire est insuffisante. Demandez moins de simulations, de distances ou de types, ou découpez le calcul en tâches.</translation></message>
<message><source>The run failed: %1</source>
    <translation>Le calcul a échoué : %1</translation></message>
<message><source>The run failed for an unknown reason.</source>
    <translation>Le calcul a échoué pour une raison inconnue.</translation></message>
<message><source>Are the points clustered?</source>
    <translation>Les points sont-ils agrégés ?</translation></message>
<message><source>Does a type gather more than the others?</source>
    <translation>Un type se regroupe-t-il plus que les autres ?</translation></message>
<message><source>Where are the clusters?</source>
    <translation>Où sont les agrégats ?</translation></message>
<message><source>How do the zones differ?</source>
    <translation>En quoi les zones diffèrent-elles ?</translation></message>
<message><source>How do the species share a plot?</source>
    <translation>Comment les espèces se partagent-elles une parcelle ?</translation></message>
<message><source>What could make this pattern?</source>
    <translation>Qu’est-ce qui pourrait produire ce semis ?</translation></message>
<message><source>&lt;b&gt;Reading the result.&lt;/b&gt; %1</source>
    <translation>&lt;b&gt;Lire le résultat.&lt;/b&gt; %1</translation></message>
<message><source>&lt;b&gt;When another tool fits better.&lt;/b&gt; %1</source>
    <translation>&lt;b&gt;Quand un autre outil convient mieux.&lt;/b&gt; %1</translation></message>
<message><source>This feature was skipped, and has no output. %1</source>
    <translation>Cette entité a été ignorée, et n’a pas de sortie. %1</translation></message>
<message><source>the window was guessed from the points</source>
    <translation>la fenêtre a été devinée d’après les points</translation></message>
<message><source>%1% of the window, along its edge, holds no point</source>
    <translation>%1 % de la fenêtre, le long de son bord, ne contient aucun point</translation></message>
<message><source>the whole window was surveyed, up to its edges</source>
    <translation>toute la fenêtre a été inventoriée, jusqu’à ses bords</translation></message>
<message><source>the network reaches far beyond the points</source>
    <translation>le réseau s'étend bien au-delà des points</translation></message>
<message><source>all the lines were surveyed</source>
    <translation>toutes les lignes ont été inventoriées</translation></message>
<message><source>the counts were taken for individuals, such as firms or trees, and not for amounts, such as jobs</source>
    <translation>les effectifs ont été pris pour des individus, comme des établissements ou des arbres, et non pour des quantités, comme des emplois</translation></message>
<message><source>each unit counted chose its zone alone</source>
    <translation>chaque unité comptée a choisi sa zone seule</translation></message>
<message><source>the bandwidth was guessed</source>
    <translation>la largeur de bande a été devinée</translation></message>
<message><source>there are very few points</source>
    <translation>il y a très peu de points</translation></message>
<message><source>with so few members, p cannot be under %1</source>
    <translation>avec si peu de membres, p ne peut être inférieure à %1</translation></message>
<message><source>points at the same place count as clustering</source>
    <translation>les points confondus comptent comme une agrégation</translation></message>
<message><source>the edge correction falls short beyond %1</source>
    <translation>la correction de bord ne suffit plus au-delà de %1</translation></message>
<message><source>distances are distorted by up to %1%</source>
    <translation>les distances sont déformées jusqu’à %1 %</translation></message>
<message><source>distances under %1 are blurred by the resolution</source>
    <translation>les distances inférieures à %1 sont brouillées par la résolution</translation></message>
<message><source>the network is in pieces</source>
    <translation>le réseau est en morceaux</translation></message>
<message><source>many points lie far from the lines</source>
    <translation>beaucoup de points sont loin des lignes</translation></message>
<message><source>a layer lies far from the points</source>
    <translation>une couche est loin des points</translation></message>
<message><source>the points form few clusters</source>
    <translation>les points forment peu d’agrégats</translation></message>
<message><source>the coordinates are too coarse for this interaction</source>
    <translation>les coordonnées sont trop grossières pour cette interaction</translation></message>
<message><source>coverage is low, so the indices understate diversity</source>
    <translation>la couverture est faible, et les indices sous-estiment donc la diversité</translation></message>
<message><source>the reading flips beyond %1</source>
    <translation>la lecture s'inverse au-delà de %1</translation></message>
<message><source>the risk also varies among the other zones</source>
    <translation>le risque varie aussi parmi les autres zones</translation></message>
<message><source>the risk is otherwise the same in every zone</source>
    <translation>le risque est par ailleurs le même dans toutes les zones</translation></message>
<message><source>the values are rates, which small zones make erratic</source>
    <translation>les valeurs sont des taux, que les petites zones rendent erratiques</translation></message>
<message><source>settling ran out of time, so the same seed may give another result</source>
    <translation>le temps a manqué pour trancher ; la même graine peut donc donner un autre résultat</translation></message>
<message><source>tables of an earlier release do not hold the cautions of their run</source>
    <translation>les tables d’une version antérieure ne contiennent pas les mises en garde de leur calcul</translation></message>
<message><source>the layer seems to hold several plots, censuses or images, told apart by “%1”</source>
    <translation>la couche semble contenir plusieurs parcelles, inventaires ou images, que distingue « %1 »</translation></message>
<message><source>the replicates repeat the same individuals, so their pooled curve has no test</source>
    <translation>les répétitions reprennent les mêmes individus, si bien que leur courbe regroupée n’a pas de test</translation></message>
<message><source>the groups differ in density, which alone changes G, F, J and the O-ring</source>
    <translation>les groupes diffèrent en densité, ce qui suffit à changer G, F, J et l’O-ring</translation></message>
<message><source>some events share both their place and their date</source>
    <translation>certains événements ont à la fois le même lieu et la même date</translation></message>
<message><source>with cases alone, a place's own season counts as a cluster</source>
    <translation>avec les seuls cas, la saison propre à un lieu compte comme un agrégat</translation></message>
<message><source>the p-value does not allow for earlier runs on the same surveillance</source>
    <translation>la p-valeur ne tient pas compte des analyses antérieures de la même surveillance</translation></message>
<message><source>the excess may come from a map of events that changes with the years or the seasons</source>
    <translation>l’excès peut venir d’une carte des événements qui change avec les années ou les saisons</translation></message>
<message><source>Keep the default, which shuffles the dates only among events that are close in time.</source>
    <translation>Gardez le choix par défaut, qui ne permute les dates qu’entre événements proches dans le temps.</translation></message>
<message><source>the risk also varies at other places and dates</source>
    <translation>le risque varie aussi en d’autres lieux et à d’autres dates</translation></message>
<message><source>Choose risks that vary as the null model.</source>
    <translation>Choisissez des risques variables comme modèle nul.</translation></message>
<message><source>the same place has too many cases at that time of other years too</source>
    <translation>le même lieu a aussi trop de cas à cette époque des autres années</translation></message>
<message><source>To allow for its season, give a field of the months as a stratum, with one period.</source>
    <translation>Pour tenir compte de sa saison, donnez un champ des mois comme strate, avec une seule période.</translation></message>
<message><source>the cases of that place have not risen, while those elsewhere have fallen, as when some zones report late</source>
    <translation>les cas de ce lieu n’ont pas augmenté, tandis que ceux d’ailleurs ont baissé, comme lorsque des zones déclarent en retard</translation></message>
<message><source>Leave out the last dates, until every zone has reported them.</source>
    <translation>Écartez les dernières dates, jusqu’à ce que toutes les zones les aient déclarées.</translation></message>
<message><source>a few dates lie very far from the others, and stretch the period</source>
    <translation>quelques dates sont très éloignées des autres, et étirent la période</translation></message>
<message><source>the rectangles that were guessed around the plots have empty corners, as around round plots</source>
    <translation>les rectangles devinés autour des placettes ont des coins vides, comme autour de placettes rondes</translation></message>
<message><source>Give the outline of each plot, or set WINDOW_ESTIMATE to the convex hull.</source>
    <translation>Donnez le contour de chaque placette, ou choisissez l’enveloppe convexe dans WINDOW_ESTIMATE.</translation></message>
<message><source>censuses that hold the same individuals were counted as independent</source>
    <translation>des inventaires contenant les mêmes individus ont été comptés comme indépendants</translation></message>
<message><source>Give the field that names each stand as SUBJECT_FIELD.</source>
    <translation>Donnez comme SUBJECT_FIELD le champ qui nomme chaque peuplement.</translation></message>
<message><source>too few other points lie around the two types to tell a link from their own clusters</source>
    <translation>trop peu d’autres points entourent les deux types pour distinguer un lien de leurs propres agrégats</translation></message>
<message><source>Add the other points, such as the firms of every sector, or use Ripley's K between the two types, with a window.</source>
    <translation>Ajoutez les autres points, par exemple les établissements de tous les secteurs, ou utilisez le K de Ripley entre les deux types, avec une fenêtre.</translation></message>
<message><source>random positions along the lines do not keep each type's own clusters</source>
    <translation>les positions aléatoires le long des lignes ne gardent pas les agrégats propres à chaque type</translation></message>
<message><source>Add the other points, and use Co-location along the same network.</source>
    <translation>Ajoutez les autres points, et utilisez la Colocalisation sur le même réseau.</translation></message>
<message><source>tables of an earlier release lack the co-location test that a link needs</source>
    <translation>les tables d’une version antérieure n’ont pas le test de colocalisation qu’exige un lien</translation></message>
<message><source>Run the jobs again with this release.</source>
    <translation>Relancez les tâches avec cette version.</translation></message>
<message><source>random shift is only approximate here</source>
    <translation>le décalage aléatoire n'est ici qu'approché</translation></message>
<message><source>Choose the automatic null model, or use Ripley's K.</source>
    <translation>Choisissez le modèle nul automatique, ou utilisez le K de Ripley.</translation></message>
<message><source>the excess comes from cases that share a place, as double entries and households do</source>
    <translation>l’excès vient de cas qui partagent un lieu, comme les doublons et les ménages</translation></message>
<message><source>If they are separate events, such as an outbreak at one address, set TRUST_DUPLICATES.</source>
    <translation>Si ce sont des événements distincts, comme une épidémie à une même adresse, cochez TRUST_DUPLICATES.</translation></message>
<message><source>rows entered twice make neighbours seem alike</source>
    <translation>des lignes saisies deux fois font paraître les voisins semblables</translation></message>
<message><source>Remove the rows that repeat another.</source>
    <translation>Supprimez les lignes qui en répètent une autre.</translation></message>
<message><source>the chi-square law is unreliable here</source>
    <translation>la loi du khi-deux n’est pas fiable ici</translation></message>
<message><source>the interaction was fitted on few points</source>
    <translation>l'interaction a été ajustée sur peu de points</translation></message>
<message><source>Give NULL_RADII and NULL_INTERACTIONS from a larger survey to Ripley's K.</source>
    <translation>Donnez au K de Ripley des NULL_RADII et des NULL_INTERACTIONS tirés d’un inventaire plus grand.</translation></message>
<message><source>regular points fill a guessed window too well</source>
    <translation>des points réguliers remplissent trop bien une fenêtre devinée</translation></message>
<message><source>Give the surveyed area as the WINDOW or the EXTENT.</source>
    <translation>Donnez la zone inventoriée comme WINDOW ou comme EXTENT.</translation></message>
<message><source>the found clusters may be split</source>
    <translation>les agrégats trouvés sont peut-être morcelés</translation></message>
<message><source>Choose Thomas clusters as the null model.</source>
    <translation>Choisissez les agrégats de Thomas comme modèle nul.</translation></message>
<message><source>random positions take any clustering for a link with habitats</source>
    <translation>les positions aléatoires prennent toute agrégation pour un lien avec les habitats</translation></message>
<message><source>Choose Thomas clusters or the torus shift as the null model.</source>
    <translation>Choisissez les agrégats de Thomas ou le décalage torique comme modèle nul.</translation></message>
<message><source>the benchmark is taken as exact</source>
    <translation>la référence est tenue pour exacte</translation></message>
<message><source>Leave BENCHMARK_TYPE empty, or give a full count as the BENCHMARK_FIELD.</source>
    <translation>Laissez BENCHMARK_TYPE vide, ou donnez un dénombrement complet comme BENCHMARK_FIELD.</translation></message>
<message><source>draws from the pool find differences too often</source>
    <translation>les tirages dans l’ensemble trouvent trop souvent des différences</translation></message>
<message><source>Choose the permutation as the null model.</source>
    <translation>Choisissez la permutation comme modèle nul.</translation></message>
<message><source>%1 s</source>
    <translation>%1 s</translation></message>
<message><source>%1 min</source>
    <translation>%1 min</translation></message>
<message><source>%1 h</source>
    <translation>%1 h</translation></message>
<message><source>%1 days</source>
    <translation>%1 jours</translation></message>
<message><source>%1: “%2” is not a number.</source>
    <translation>%1 : « %2 » n’est pas un nombre.</translation></message>
<message><source>%1: “%2” may have a decimal comma or a thousands separator. Write it with a decimal point, or without separators.</source>
    <translation>%1 : « %2 » peut avoir une virgule décimale ou un séparateur de milliers. Écrivez-le avec un point décimal, ou sans séparateur.</translation></message>
<message><source>“%1” (%2)</source>
    <translation>« %1 » (%2)</translation></message>
<message><source>%1: “%2” is not a valid expression.</source>
    <translation>%1 : « %2 » n’est pas une expression valide.</translation></message>
<message><source>Please answer “%1” first. %2</source>
    <translation>Répondez d’abord à « %1 ». %2</translation></message>
<message><source>%1 needs a value.</source>
    <translation>%1 demande une valeur.</translation></message>
<message><source>%1 cannot take the value “%2”.</source>
    <translation>%1 ne peut pas prendre la valeur « %2 ».</translation></message>
<message><source>How the data were read</source>
    <translation>Comment les données ont été lues</translation></message>
<message><source>Layer</source>
    <translation>Couche</translation></message>
<message><source>What</source>
    <translation>Quoi</translation></message>
<message><source>Read as</source>
    <translation>Lu comme</translation></message>
<message><source>Why</source>
    <translation>Pourquoi</translation></message>
<message><source>To change it</source>
    <translation>Pour le changer</translation></message>
<message><source>Layer “%1”</source>
    <translation>Couche « %1 »</translation></message>
<message><source>see %1</source>
    <translation>voir %1</translation></message>
<message><source>%1 (%2)</source>
    <translation>%1 (%2)</translation></message>
<message><source>as given</source>
    <translation>comme indiqué</translation></message>
<message><source>it is a temporary layer</source>
    <translation>c’est une couche temporaire</translation></message>
<message><source>it has unsaved edits</source>
    <translation>elle a des modifications non enregistrées</translation></message>
<message><source>it has virtual or joined fields</source>
    <translation>elle a des champs virtuels ou joints</translation></message>
<message><source>its CRS was set in QGIS</source>
    <translation>son SCR a été défini dans QGIS</translation></message>
<message><source>only some of its features were used</source>
    <translation>seules certaines de ses entités ont servi</translation></message>
<message><source>The password or key of %1 is left out.</source>
    <translation>Le mot de passe ou la clé de %1 est omis.</translation></message>
<message><source>The command does not give %1 as this run had it, because %2. Save that layer to a file, and name the file instead.</source>
    <translation>La commande ne donne pas %1 comme dans cette exécution, car %2. Enregistrez cette couche dans un fichier, et nommez ce fichier à la place.</translation></message>
<message><source>Give only one of %1.</source>
    <translation>Ne donnez qu’un seul de ces paramètres : %1.</translation></message>
<message><source>%1 must be true or false, not “%2”.</source>
    <translation>%1 doit valoir true ou false, et non « %2 ».</translation></message>
<message><source>%1 is out of range: %2.</source>
    <translation>%1 est hors limites : %2.</translation></message>
<message><source>%1 must be a whole number, and its limit is %2; %3 was given.</source>
    <translation>%1 doit être un entier, au plus égal à %2 ; %3 a été donné.</translation></message>
<message><source>Settling was stopped, and the results so far were kept. To repeat this run exactly, set SETTLE_ROUNDS to %1.</source>
    <translation>L’ajout de simulations a été arrêté, et les résultats obtenus sont gardés. Pour refaire exactement cette exécution, mettez SETTLE_ROUNDS à %1.</translation></message>
<message><source>Settling stopped at TIME_LIMIT, so another run with the same seed may stop elsewhere. To repeat this one exactly, set SETTLE_ROUNDS to %1.</source>
    <translation>Les simulations pour trancher se sont arrêtées à TIME_LIMIT ; un autre calcul avec la même graine peut donc s’arrêter ailleurs. Pour répéter celui-ci exactement, fixez SETTLE_ROUNDS à %1.</translation></message>
<message><source>Expected time left for this step: about %1.</source>
    <translation>Temps restant prévu pour cette étape : environ %1.</translation></message>
<message><source>a shorter reach (MAX_DISTANCE)</source>
    <translation>une portée plus courte (MAX_DISTANCE)</translation></message>
<message><source>a shorter reach (DISTANCE)</source>
    <translation>une portée plus courte (DISTANCE)</translation></message>
<message><source>fewer distances (STEPS)</source>
    <translation>moins de distances (STEPS)</translation></message>
<message><source>merging close points (RESOLUTION)</source>
    <translation>la fusion des points proches (RESOLUTION)</translation></message>
<message><source>fewer SIMULATIONS</source>
    <translation>moins de SIMULATIONS</translation></message>
<message><source>splitting the run into jobs on a cluster (FIRST_SIMULATION)</source>
    <translation>le découpage en tâches sur une grappe de calcul (FIRST_SIMULATION)</translation></message>
<message><source>What would shorten it: %1.</source>
    <translation>Pour l’abréger : %1.</translation></message>
<message><source>Settling: going on to %1 simulations for the tests that are still borderline (%2).</source>
    <translation>On poursuit jusqu’à %1 simulations pour les tests encore limites (%2).</translation></message>
<message><source>a latitude cannot pass 90</source>
    <translation>une latitude ne dépasse pas 90</translation></message>
<message><source>The field “%1” of “%2” holds two coordinates, and nothing tells their order. Rename it lat_lon or lon_lat.</source>
    <translation>Le champ « %1 » de « %2 » contient deux coordonnées, et rien n’indique leur ordre. Renommez-le lat_lon ou lon_lat.</translation></message>
<message><source>its name says so</source>
    <translation>son nom le dit</translation></message>
<message><source>its hemispheres say so</source>
    <translation>ses hémisphères le disent</translation></message>
<message><source>SaTScan's files have the latitude first</source>
    <translation>les fichiers de SaTScan ont la latitude en premier</translation></message>
<message><source>the other order would put the points by a pole</source>
    <translation>l’autre ordre placerait les points près d’un pôle</translation></message>
<message><source>their names say so</source>
    <translation>leurs noms le disent</translation></message>
<message><source>they are the first numbers</source>
    <translation>ce sont les premiers nombres</translation></message>
<message><source>Nothing in “%1” tells the longitude from the latitude, and the first was taken for the longitude. If the latitude comes first, set X_FIELD and Y_FIELD.</source>
    <translation>Rien dans « %1 » ne distingue la longitude de la latitude, et la première colonne a été prise pour la longitude. Si la latitude vient en premier, renseignez X_FIELD et Y_FIELD.</translation></message>
<message><source>set on the layer</source>
    <translation>réglé sur la couche</translation></message>
<message><source>The layer “%1” has several pairs of coordinates: %2. Set X_FIELD and Y_FIELD to one of them.</source>
    <translation>La couche « %1 » a plusieurs paires de coordonnées : %2. Indiquez-en une dans X_FIELD et Y_FIELD.</translation></message>
<message><source>The layer “%1” has no points, and no pair of fields named like x and y. Set X_FIELD and Y_FIELD to two of %2.</source>
    <translation>La couche « %1 » n’a ni points, ni paire de champs nommés comme x et y. Choisissez X_FIELD et Y_FIELD parmi %2.</translation></message>
<message><source>For a table without geometry. Fields with usual names (x and y, lon and lat, easting and northing) are found unaided.</source>
    <translation>Pour une table sans géométrie. Les champs aux noms usuels (x et y, lon et lat, easting et northing) sont trouvés seuls.</translation></message>
<message><source>X field</source>
    <translation>Champ X</translation></message>
<message><source>Y field</source>
    <translation>Champ Y</translation></message>
<message><source>CRS of an input that has none</source>
    <translation>SCR d’une entrée qui n’en a pas</translation></message>
<message><source>Separator of a text file</source>
    <translation>Séparateur d’un fichier texte</translation></message>
<message><source>One character, or the word tab or space. Leave it empty to find it from the file.</source>
    <translation>Un caractère, ou le mot tab ou space. Laissez vide pour le déduire du fichier.</translation></message>
<message><source>Encoding of a text file or a shapefile</source>
    <translation>Encodage d’un fichier texte ou d’un shapefile</translation></message>
<message><source>Such as UTF-8 or windows-1250. Leave it empty to find it from the file.</source>
    <translation>Par exemple UTF-8 ou windows-1250. Laissez vide pour le déduire du fichier.</translation></message>
<message><source>coordinates</source>
    <translation>coordonnées</translation></message>
<message><source>latitude and then longitude, in “%1”</source>
    <translation>la latitude puis la longitude, dans « %1 »</translation></message>
<message><source>longitude and then latitude, in “%1”</source>
    <translation>la longitude puis la latitude, dans « %1 »</translation></message>
<message><source>X_FIELD and Y_FIELD name the same field. Give one for each axis.</source>
    <translation>X_FIELD et Y_FIELD désignent le même champ. Donnez-en un par axe.</translation></message>
<message><source>Layer “%1”: coordinates are read from “%2” and “%3”.</source>
    <translation>Couche « %1 » : les coordonnées sont lues dans « %2 » et « %3 ».</translation></message>
<message><source>“%1” and “%2”</source>
    <translation>« %1 » et « %2 »</translation></message>
<message><source>hemispheres</source>
    <translation>hémisphères</translation></message>
<message><source>they stand beside the degrees, and hold only E, W, N and S</source>
    <translation>ils sont à côté des degrés, et ne contiennent que E, W, N et S</translation></message>
<message><source>differs from “%1”, in another column named like it. Rename the one that does not hold the coordinates.</source>
    <translation>diffère de « %1 », dans une autre colonne du même nom. Renommez celle qui ne contient pas les coordonnées.</translation></message>
<message><source>is on the other axis. Give the longitude as X_FIELD, and the latitude as Y_FIELD.</source>
    <translation>est sur l’autre axe. Donnez la longitude dans X_FIELD, et la latitude dans Y_FIELD.</translation></message>
<message><source>is not a pair of coordinates. Correct it, or empty it.</source>
    <translation>n’est pas un couple de coordonnées. Corrigez-la, ou videz-la.</translation></message>
<message><source>rows left out</source>
    <translation>lignes écartées</translation></message>
<message><source>row %1</source>
    <translation>ligne %1</translation></message>
<message><source>its coordinates are the total or the mean of the others</source>
    <translation>ses coordonnées sont le total ou la moyenne des autres</translation></message>
<message><source>Layer “%1”: row %2 was left out, because it is a total or a mean of the others.</source>
    <translation>Couche « %1 » : la ligne %2 a été écartée, car c’est un total ou une moyenne des autres.</translation></message>
<message><source>Layer “%1”, row %2, holds a line or a polygon, where points are needed. Run Centroids on it first.</source>
    <translation>La couche « %1 » contient à la ligne %2 une ligne ou un polygone, alors qu’il faut des points. Appliquez-lui d’abord Centroïdes.</translation></message>
<message><source>INPUT_CRS was ignored: the layer “%1” has its own CRS.</source>
    <translation>INPUT_CRS est ignoré : la couche « %1 » a son propre SCR.</translation></message>
<message><source>X_FIELD names a latitude. Give the longitude as X_FIELD, and the latitude as Y_FIELD.</source>
    <translation>X_FIELD désigne une latitude. Donnez la longitude dans X_FIELD, et la latitude dans Y_FIELD.</translation></message>
<message><source>Layer “%1”: the coordinate fields were taken to be in %2. Set INPUT_CRS if they are not.</source>
    <translation>Couche « %1 » : les champs de coordonnées sont supposés en %2. Sinon, indiquez INPUT_CRS.</translation></message>
<message><source>the layer has it</source>
    <translation>c’est celui de la couche</translation></message>
<message><source>the coordinates are named or written as degrees</source>
    <translation>les coordonnées sont nommées ou écrites comme des degrés</translation></message>
<message><source>Layer “%1” claims longitude and latitude, but has coordinates beyond 180 or 90. They were taken as planar.</source>
    <translation>La couche « %1 » se déclare en longitude et latitude, mais ses coordonnées dépassent 180 ou 90. Elles sont traitées comme planes.</translation></message>
<message><source>CRS</source>
    <translation>SCR</translation></message>
<message><source>none, so a plane</source>
    <translation>aucun, donc un plan</translation></message>
<message><source>it has none, and that is the points'</source>
    <translation>elle n’en a pas, et c’est celui des points</translation></message>
<message><source>Some coordinates of “%1” cannot be transformed from %2. Check that this is its CRS.</source>
    <translation>Certaines coordonnées de « %1 » ne peuvent pas être transformées depuis %2. Vérifiez que c’est bien son SCR.</translation></message>
<message><source>The layer “%1” has no CRS, and its coordinates do not fit that of the points, %2. Give it its CRS.</source>
    <translation>La couche « %1 » n’a pas de SCR, et ses coordonnées ne conviennent pas à celui des points, %2. Donnez-lui son SCR.</translation></message>
<message><source>for lack of coordinates</source>
    <translation>faute de coordonnées</translation></message>
<message><source>The layer “%1” is empty.</source>
    <translation>La couche « %1 » est vide.</translation></message>
<message><source>Layer “%1”, row %2, holds a point or a line, where polygons are needed. For an outline, run Lines to polygons first.</source>
    <translation>La couche « %1 » contient à la ligne %2 un point ou une ligne, alors qu’il faut des polygones. Pour un contour, appliquez d’abord Lignes vers polygones.</translation></message>
<message><source>Two sets of polygons could not be overlaid (%1). Run Fix geometries on them.</source>
    <translation>Deux ensembles de polygones n'ont pu être superposés (%1). Lancez Réparer les géométries.</translation></message>
<message><source>The layer “%1” covers %2, far from the points, which cover %3. Check their CRSs.</source>
    <translation>La couche « %1 » couvre %2, loin des points, qui couvrent %3. Vérifiez leurs SCR.</translation></message>
<message><source>No point of “%1” lies in the window. The points cover %2; the window covers %3. Check that they are of the same place, and their CRSs.</source>
    <translation>Aucun point de « %1 » n’est dans la fenêtre. Les points couvrent %2 ; la fenêtre couvre %3. Vérifiez qu’il s’agit du même lieu, et leurs SCR.</translation></message>
<message><source>points left out</source>
    <translation>points écartés</translation></message>
<message><source>they lie outside the window</source>
    <translation>ils sont hors de la fenêtre</translation></message>
<message><source>they are not on the globe</source>
    <translation>ils ne sont pas sur le globe</translation></message>
<message><source>Left out %1 of the %2 points, which lie outside the window.</source>
    <translation>%1 des %2 points sont écartés, car hors de la fenêtre.</translation></message>
<message><source>Left out %1 of the %2 points, whose coordinates are not on the globe.</source>
    <translation>%1 des %2 points ont été écartés, car leurs coordonnées ne sont pas sur le globe.</translation></message>
<message><source>Great circles need to know where the points are on the globe, and the layer “%1” has no usable CRS. Set INPUT_CRS.</source>
    <translation>Les grands cercles demandent de situer les points sur le globe, et la couche « %1 » n'a pas de SCR utilisable. Réglez INPUT_CRS.</translation></message>
<message><source>The layer “%1” has no CRS, and was taken to hold longitudes and latitudes.</source>
    <translation>La couche « %1 » n'a pas de SCR, et a été lue en longitudes et latitudes.</translation></message>
<message><source>great circles on a sphere of the Earth's mean radius, in %1</source>
    <translation>grands cercles sur une sphère du rayon moyen de la Terre, en %1</translation></message>
<message><source>The layer “%1” has no geometry, where polygons are needed.</source>
    <translation>La couche « %1 » n’a pas de géométrie, alors qu’il faut des polygones.</translation></message>
<message><source>Layer “%1”, row %2, has an invalid geometry, and Processing is set to stop on those. Run Fix geometries, or set its invalid features filtering to “Do not filter”, and Semis will repair it.</source>
    <translation>La couche « %1 », ligne %2, a une géométrie invalide, et les Traitements sont réglés pour s’arrêter dans ce cas. Lancez Réparer les géométries, ou réglez le filtrage des entités invalides sur « Ne pas filtrer », et Semis la réparera.</translation></message>
<message><source>Layer “%1”: invalid polygons left out, as Processing is set to do: %2.</source>
    <translation>Couche « %1 » : polygones invalides écartés, selon le réglage des Traitements : %2.</translation></message>
<message><source>Layer “%1”: invalid polygons repaired: %2. Check them with Check validity.</source>
    <translation>Couche « %1 » : polygones invalides réparés : %2. Contrôlez-les avec Vérifier la validité.</translation></message>
<message><source>Layer “%1”: features with an empty geometry, which hold no point: %2.</source>
    <translation>Couche « %1 » : entités à géométrie vide, qui ne contiennent aucun point : %2.</translation></message>
<message><source>Step to which the coordinates were rounded</source>
    <translation>Pas d’arrondi des coordonnées</translation></message>
<message><source>In the unit of the coordinates. Simulated points are rounded likewise. Leave it empty to find it from the data, or give 0 for none.</source>
    <translation>Dans l’unité des coordonnées. Les points simulés sont arrondis de même. Laissez vide pour le déduire des données, ou donnez 0 pour aucun.</translation></message>
<message><source>rounding</source>
    <translation>arrondi</translation></message>
<message><source>%1 for %2% of the points</source>
    <translation>%1 pour %2 % des points</translation></message>
<message><source>%1 by %2</source>
    <translation>%1 sur %2</translation></message>
<message><source>the coordinates are multiples of it</source>
    <translation>les coordonnées en sont des multiples</translation></message>
<message><source>Rounding of the coordinates</source>
    <translation>Arrondi des coordonnées</translation></message>
<message><source>%1 for %2% of the points, and finer for the others, which simulated points follow</source>
    <translation>%1 pour %2 % des points, et plus fin pour les autres, ce que suivent les points simulés</translation></message>
<message><source>%1 by %2, which simulated points follow</source>
    <translation>%1 sur %2, que suivent les points simulés</translation></message>
<message><source>The window “%1” has no polygons, and from row %2 its points do not go round an outline. List the vertices in order, or give a polygon layer.</source>
    <translation>La fenêtre « %1 » n’a pas de polygones, et à partir de la ligne %2 ses points ne font pas le tour d’un contour. Listez les sommets dans l’ordre, ou donnez une couche de polygones.</translation></message>
<message><source>The corners of the window “%1” are not in order, and were joined around their outside.</source>
    <translation>Les coins de la fenêtre « %1 » ne sont pas dans l’ordre, et ont été reliés par l’extérieur.</translation></message>
<message><source>the outline through the %1 rows of “%2”</source>
    <translation>le contour passant par les %1 lignes de « %2 »</translation></message>
<message><source>The window wraps too far around the globe to be laid on a plane. Analyse smaller regions.</source>
    <translation>La fenêtre s’enroule trop autour du globe pour être mise à plat. Analysez des régions plus petites.</translation></message>
<message><source>The Ripley-Rasson window needs points inside their convex hull. Give a WINDOW, or choose another estimate.</source>
    <translation>La fenêtre de Ripley-Rasson demande des points à l’intérieur de leur enveloppe convexe. Donnez WINDOW, ou choisissez une autre estimation.</translation></message>
<message><source>Window (study area)</source>
    <translation>Fenêtre (domaine d’étude)</translation></message>
<message><source>The area that was surveyed: the union of these polygons, with their holes and islands. A table of vertices, in order, will do too.</source>
    <translation>La zone inventoriée : l’union de ces polygones, avec leurs trous et leurs îles. Une table de sommets, dans l’ordre, convient aussi.</translation></message>
<message><source>Rectangle, in place of a window</source>
    <translation>Rectangle, à la place d’une fenêtre</translation></message>
<message><source>Window when none is given</source>
    <translation>Fenêtre à défaut</translation></message>
<message><source>Bounding rectangle of the points</source>
    <translation>Rectangle englobant les points</translation></message>
<message><source>Convex hull</source>
    <translation>Enveloppe convexe</translation></message>
<message><source>Ripley-Rasson</source>
    <translation>Ripley-Rasson</translation></message>
<message><source>Was the whole window surveyed?</source>
    <translation>Toute la fenêtre a-t-elle été inventoriée ?</translation></message>
<message><source>Yes, up to its edges</source>
    <translation>Oui, jusqu’à ses bords</translation></message>
<message><source>No: cut it to the outline of the points</source>
    <translation>Non : la réduire au contour des points</translation></message>
<message><source>A window that is wider than the survey makes any points look clustered. Without an answer, a verdict says so when the edge of the window is empty.</source>
    <translation>Une fenêtre plus large que l’inventaire fait paraître tout semis agrégé. Sans réponse, le verdict le signale quand le bord de la fenêtre est vide.</translation></message>
<message><source>Area of the window</source>
    <translation>Surface de la fenêtre</translation></message>
<message><source>WINDOW_ID_FIELD needs a REPLICATE_FIELD, the field of the points that it matches.</source>
    <translation>WINDOW_ID_FIELD demande un REPLICATE_FIELD, le champ des points auquel il correspond.</translation></message>
<message><source>window of each replicate</source>
    <translation>fenêtre de chaque répétition</translation></message>
<message><source>the field has the same name</source>
    <translation>le champ porte le même nom</translation></message>
<message><source>A window for each replicate needs a layer of polygons, and “%1” is a list of vertices.</source>
    <translation>Une fenêtre par répétition demande une couche de polygones, et « %1 » est une liste de sommets.</translation></message>
<message><source>The window is empty: the layer “%1” has no polygon with an area. Check its filter and its selection.</source>
    <translation>La fenêtre est vide : la couche « %1 » n’a aucun polygone de surface non nulle. Vérifiez son filtre et sa sélection.</translation></message>
<message><source>The window is empty: EXTENT has no area. Write it as xmin,xmax,ymin,ymax.</source>
    <translation>La fenêtre est vide : EXTENT n’a pas de surface. Écrivez xmin,xmax,ymin,ymax.</translation></message>
<message><source>Replicates without a polygon in the field “%1” of “%2”: %3. Add their polygons, or filter them out of the points.</source>
    <translation>Répétitions sans polygone dans le champ « %1 » de « %2 » : %3. Ajoutez leurs polygones, ou écartez-les des points par un filtre.</translation></message>
<message><source>Polygons of “%1” that name no replicate of the points, and were left out: %2.</source>
    <translation>Polygones de « %1 » qui ne nomment aucune répétition des points, et ont été écartés : %2.</translation></message>
<message><source>The window is empty: its polygons have no area.</source>
    <translation>La fenêtre est vide : ses polygones n’ont pas de surface.</translation></message>
<message><source>No window was given, so it was estimated (%1). Results depend on the window: give the area that was really surveyed.</source>
    <translation>Aucune fenêtre n’est donnée : elle a été estimée (%1). Les résultats en dépendent : donnez le domaine réellement inventorié.</translation></message>
<message><source>There are too few points, or they lie on one line, so the window around them is empty. Give a WINDOW or an EXTENT.</source>
    <translation>Les points sont trop peu nombreux, ou alignés : la fenêtre qui les entoure est vide. Donnez WINDOW ou EXTENT.</translation></message>
<message><source>There are too few points, or they lie on one line, to cut the window to their outline.</source>
    <translation>Les points sont trop peu nombreux, ou alignés, pour réduire la fenêtre à leur contour.</translation></message>
<message><source>cut to the convex hull of the points, which leaves %1% of it</source>
    <translation>réduite à l’enveloppe convexe des points, ce qui en laisse %1 %</translation></message>
<message><source>Largest distance</source>
    <translation>Distance maximale</translation></message>
<message><source>Leave it empty for a distance that suits the extent of the data. The log states it.</source>
    <translation>Laissez vide pour une distance adaptée à l’étendue des données. Le journal l’indique.</translation></message>
<message><source>Number of equal steps</source>
    <translation>Nombre de pas égaux</translation></message>
<message><source>Or a list of distances, in the unit of the largest distance</source>
    <translation>Ou une liste de distances, dans l’unité de la distance maximale</translation></message>
<message><source>Such as 5,10,20 or 10:150:10 (from:to:step). With semicolons between the items, a comma is a decimal mark.</source>
    <translation>Par exemple 5,10,20 ou 10:150:10 (début:fin:pas). Avec des points-virgules entre les éléments, la virgule est décimale.</translation></message>
<message><source>Bandwidth</source>
    <translation>Largeur de bande</translation></message>
<message><source>Bandwidth that was used</source>
    <translation>Largeur de bande utilisée</translation></message>
<message><source>%1: “%2” is not a number. Write a list such as 5,10,20 or 10:150:10.</source>
    <translation>%1 : « %2 » n’est pas un nombre. Écrivez une liste comme 5,10,20 ou 10:150:10.</translation></message>
<message><source>%1: “%2” is negative.</source>
    <translation>%1 : « %2 » est négatif.</translation></message>
<message><source>%1: “%2” is not a range. Write from:to:step, rising, with a step above 0.</source>
    <translation>%1 : « %2 » n’est pas un intervalle. Écrivez début:fin:pas, croissant, avec un pas supérieur à 0.</translation></message>
<message><source>%1 asks for more than the limit of %2 distances. Take a larger step.</source>
    <translation>%1 dépasse la limite de %2 distances. Prenez un pas plus grand.</translation></message>
<message><source>MAX_DISTANCE was ignored, since DISTANCES lists the distances.</source>
    <translation>MAX_DISTANCE est ignoré, car DISTANCES liste les distances.</translation></message>
<message><source>No largest distance was given: the default for these data is %1.</source>
    <translation>Aucune distance maximale n’est donnée : pour ces données, elle vaut par défaut %1.</translation></message>
<message><source>Repeated distances, kept once: %1.</source>
    <translation>Distances répétées, gardées une fois : %1.</translation></message>
<message><source>%1: “%2” is not a unit of time. Write s, min, h, d, w, mo or y, once, after the numbers.</source>
    <translation>%1 : « %2 » n’est pas une unité de temps. Écrivez s, min, h, d, w, mo ou y, une seule fois, après les nombres.</translation></message>
<message><source>%1 has the unit “%2”, but the times are plain numbers, and not dates. Write it in the unit of those numbers, without naming it.</source>
    <translation>%1 a l’unité « %2 », mais les temps sont de simples nombres, et non des dates. Écrivez-le dans l’unité de ces nombres, sans la nommer.</translation></message>
<message><source>%1 takes one length of time, such as 2 w.</source>
    <translation>%1 prend une seule durée, par exemple 2 w.</translation></message>
<message><source>differs from “%1”, which the replicate “%2” has in an earlier row. Each replicate needs one value.</source>
    <translation>diffère de « %1 », que la répétition « %2 » a dans une ligne précédente. Chaque répétition doit avoir une seule valeur.</translation></message>
<message><source>Replicates without a value in the field “%1” of “%2”: %3. Give them one, or filter them out of the curves.</source>
    <translation>Répétitions sans valeur dans le champ « %1 » de « %2 » : %3. Donnez-leur-en une, ou écartez-les des courbes par un filtre.</translation></message>
<message><source>Every replicate is in the group “%1”, so there is nothing to compare. Choose another GROUP_FIELD.</source>
    <translation>Toutes les répétitions sont dans le groupe « %1 » : il n’y a rien à comparer. Choisissez un autre GROUP_FIELD.</translation></message>
<message><source>is empty, where a distance is needed.</source>
    <translation>est vide, là où il faut une distance.</translation></message>
<message><source>comes twice for the replicate “%1”. Give each replicate a name of its own.</source>
    <translation>figure deux fois pour la répétition « %1 ». Donnez à chaque répétition un nom qui lui est propre.</translation></message>
<message><source>The replicates “%1” and “%2” have different distances. Compute them in one run, or with the same DISTANCES.</source>
    <translation>Les répétitions « %1 » et « %2 » ont des distances différentes. Calculez-les en une seule fois, ou avec les mêmes DISTANCES.</translation></message>
<message><source>Curves of the replicates</source>
    <translation>Courbes des répétitions</translation></message>
<message><source>The table of curves from a run with a REPLICATE_FIELD, or any table with the columns replicate, r and obs.</source>
    <translation>La table des courbes d’un calcul avec un REPLICATE_FIELD, ou toute table qui a les colonnes replicate, r et obs.</translation></message>
<message><source>Field of the replicates</source>
    <translation>Champ des répétitions</translation></message>
<message><source>Leave it empty for the field named replicate.</source>
    <translation>Laissez vide pour le champ nommé replicate.</translation></message>
<message><source>Layer that gives the groups</source>
    <translation>Couche qui donne les groupes</translation></message>
<message><source>The points, the plots, or any table with a row for each replicate. Leave it empty if the curves have their groups.</source>
    <translation>Les points, les parcelles, ou toute table qui a une ligne par répétition. Laissez vide si les courbes ont leurs groupes.</translation></message>
<message><source>Its field of the replicates</source>
    <translation>Son champ des répétitions</translation></message>
<message><source>Field of the groups</source>
    <translation>Champ des groupes</translation></message>
<message><source>Such as logged and control, or patient and healthy.</source>
    <translation>Par exemple exploité et témoin, ou malade et sain.</translation></message>
<message><source>Field of the subjects or blocks</source>
    <translation>Champ des sujets ou des blocs</translation></message>
<message><source>The replicates of one subject, such as the images of a patient, count as one. Sites that each have every group are compared within themselves.</source>
    <translation>Les répétitions d’un même sujet, comme les images d’un patient, comptent pour une. Les sites qui ont chacun tous les groupes sont comparés à eux-mêmes.</translation></message>
<message><source>The field “%1” of “%2” names no replicate. Compute the curves again with a REPLICATE_FIELD.</source>
    <translation>Le champ « %1 » de « %2 » ne nomme aucune répétition. Recalculez les courbes avec un REPLICATE_FIELD.</translation></message>
<message><source>Set %1 to the field of “%2” that names the replicates: one of %3.</source>
    <translation>Indiquez dans %1 le champ de « %2 » qui nomme les répétitions : l’un de %3.</translation></message>
<message><source>belongs to no observed curve of this table. The table mixes different runs.</source>
    <translation>n’appartient à aucune courbe observée de cette table. La table mélange des calculs différents.</translation></message>
<message><source>is empty. The table may have been cut short: run its job again.</source>
    <translation>est vide. La table est peut-être tronquée : relancez sa tâche.</translation></message>
<message><source>is not a whole number within the limit of %1.</source>
    <translation>n’est pas un entier au plus égal à %1.</translation></message>
<message><source>is the format of a later release. Update Semis.</source>
    <translation>est le format d’une version ultérieure. Mettez Semis à jour.</translation></message>
<message><source>The table “%1” has no observed curve, which is simulation 0.</source>
    <translation>La table « %1 » n’a pas de courbe observée, qui est la simulation 0.</translation></message>
<message><source>The table “%1” has lost some of the columns that its verdicts need, or comes from a later release. Give it as its job wrote it.</source>
    <translation>La table « %1 » a perdu des colonnes dont ses verdicts ont besoin, ou vient d’une version plus récente. Donnez-la telle que sa tâche l’a écrite.</translation></message>
<message><source>The curves of the table “%1” do not share their distances. The table may have been cut short: run its job again.</source>
    <translation>Les courbes de la table « %1 » n’ont pas les mêmes distances. La table est peut-être tronquée : relancez sa tâche.</translation></message>
<message><source>The tables “%1” and “%2” come from different runs. The jobs of a run must share their data, their settings and their SEED.</source>
    <translation>Les tables « %1 » et « %2 » viennent de calculs différents. Les tâches d’un calcul doivent avoir les mêmes données, réglages et SEED.</translation></message>
<message><source>The tables hold simulations up to number %1, beyond the %2 expected. All were used.</source>
    <translation>Les tables vont jusqu’à la simulation %1, au-delà des %2 attendues. Toutes sont utilisées.</translation></message>
<message><source>Simulations are missing or incomplete: %1. Run their jobs again with the same SEED, and add the tables.</source>
    <translation>Des simulations sont manquantes ou incomplètes : %1. Relancez leurs tâches avec le même SEED, et ajoutez les tables.</translation></message>
<message><source>Some tables come from an earlier release. They do not hold the cautions of their run, nor the further tests that some verdicts need.</source>
    <translation>Certaines tables viennent d’une version antérieure. Elles ne contiennent ni les mises en garde de leur calcul, ni les tests supplémentaires qu’exigent certains verdicts.</translation></message>
<message><source>Simulations are repeated: %1. Give each table once, and each job its own FIRST_SIMULATION.</source>
    <translation>Des simulations sont répétées : %1. Donnez chaque table une fois, et à chaque tâche son propre FIRST_SIMULATION.</translation></message>
<message><source>%1 must be above 0, and rising.</source>
    <translation>%1 doit être supérieur à 0, et croissant.</translation></message>
<message><source>%1 lists %2 values and %3 %4. Give one interaction for each radius, with a point as the decimal mark.</source>
    <translation>%1 liste %2 valeurs et %3 %4. Donnez une interaction par rayon, avec un point comme séparateur décimal.</translation></message>
<message><source>an interaction of %1 up to %2</source>
    <translation>une interaction de %1 jusqu'à %2</translation></message>
<message><source>Random seed</source>
    <translation>Graine aléatoire</translation></message>
<message><source>The same seed gives the same result. Leave it empty to draw one; the log states it.</source>
    <translation>La même graine donne le même résultat. Laissez vide pour en tirer une ; le journal l’indique.</translation></message>
<message><source>Seed that was used</source>
    <translation>Graine utilisée</translation></message>
<message><source>Threads</source>
    <translation>Fils d’exécution</translation></message>
<message><source>0 follows the setting of QGIS, or else uses every core. Results do not depend on it.</source>
    <translation>0 suit le réglage de QGIS, ou à défaut utilise tous les cœurs. Les résultats n’en dépendent pas.</translation></message>
<message><source>Significance level</source>
    <translation>Seuil de signification</translation></message>
<message><source>Extreme rank length</source>
    <translation>Longueur des rangs extrêmes</translation></message>
<message><source>Duranton-Overman</source>
    <translation>Duranton-Overman</translation></message>
<message><source>p-value that the verdict rests on</source>
    <translation>Valeur p sur laquelle repose le verdict</translation></message>
<message><source>Codes of the cautions</source>
    <translation>Codes des mises en garde</translation></message>
<message><source>Simulate on until no verdict is borderline</source>
    <translation>Simuler jusqu’à ce qu’aucun verdict ne soit indécis</translation></message>
<message><source>A p-value from simulations is an estimate. This adds simulations for the tests that it leaves in doubt, so that the verdict does not depend on the seed.</source>
    <translation>Une valeur p simulée est une estimation. Ceci ajoute des simulations aux tests qu’elle laisse dans le doute, pour que le verdict ne dépende pas de la graine.</translation></message>
<message><source>Most simulations when settling</source>
    <translation>Nombre maximal de simulations pour trancher</translation></message>
<message><source>At its default it rises with the number of tests, so that one strong hot spot can pass among thousands of zones.</source>
    <translation>À sa valeur par défaut, il croît avec le nombre de tests, pour qu’un point chaud net puisse ressortir parmi des milliers de zones.</translation></message>
<message><source>Most seconds spent settling</source>
    <translation>Durée maximale pour trancher, en secondes</translation></message>
<message><source>Rounds of settling, in place of the seconds</source>
    <translation>Tours de simulations pour trancher, à la place des secondes</translation></message>
<message><source>To repeat a run exactly on any computer. Its report gives the number.</source>
    <translation>Pour répéter un calcul exactement sur tout ordinateur. Son rapport en donne le nombre.</translation></message>
<message><source>0 skips the test. Use 999 or more for a result to publish.</source>
    <translation>0 omet le test. Prenez-en 999 ou plus pour un résultat à publier.</translation></message>
<message><source>Points at one place are separate events</source>
    <translation>Les points d’un même lieu sont des événements distincts</translation></message>
<message><source>Double entries and the cases of one household look like clusters, so a verdict must otherwise also hold with each such place counted once.</source>
    <translation>Les doublons et les cas d’un même ménage ressemblent à des agrégats ; sinon, un verdict doit donc aussi tenir en comptant chacun de ces lieux une seule fois.</translation></message>
<message><source>Number of the first simulation</source>
    <translation>Numéro de la première simulation</translation></message>
<message><source>To split a run into jobs: give each the same seed and its own range, then combine their simulation tables.</source>
    <translation>Pour découper un calcul en tâches : donnez à chacune la même graine et sa propre plage, puis combinez leurs tables de simulations.</translation></message>
<message><source>simulations</source>
    <translation>simulations</translation></message>
<message><source>Jobs can be combined only if they share a SEED, and none was given.</source>
    <translation>Des tâches ne se combinent que si elles ont le même SEED, et aucun n’est donné.</translation></message>
<message><source>SETTLE was ignored: a table of simulated curves has the same simulations for every curve.</source>
    <translation>SETTLE a été ignoré : une table de courbes simulées a les mêmes simulations pour chaque courbe.</translation></message>
<message><source>%1, and more where the verdict is borderline</source>
    <translation>%1, et davantage là où le verdict est indécis</translation></message>
<message><source>distances × curves</source>
    <translation>distances × courbes</translation></message>
<message><source>%1 needs a TYPE_FIELD, the field that holds each point's type.</source>
    <translation>%1 demande un TYPE_FIELD, le champ qui porte le type de chaque point.</translation></message>
<message><source>Too few points of type %1 in “%2” to make a pair. Choose another type.</source>
    <translation>Trop peu de points du type %1 dans « %2 » pour former une paire. Choisissez un autre type.</translation></message>
<message><source>Curves left NULL because a type has too few points: %1 (%2).</source>
    <translation>Courbes laissées à NULL car un type a trop peu de points : %1 (%2).</translation></message>
<message><source>Keep labels apart that differ only in case</source>
    <translation>Distinguer les étiquettes qui ne diffèrent que par la casse</translation></message>
<message><source>Type field</source>
    <translation>Champ du type</translation></message>
<message><source>Species, sector, or case and control.</source>
    <translation>Espèce, secteur, ou cas et témoin.</translation></message>
<message><source>Reference type</source>
    <translation>Type de référence</translation></message>
<message><source>Leave it empty for the rarer of two types.</source>
    <translation>Laissez vide pour le plus rare de deux types.</translation></message>
<message><source>The type to analyse. Leave it empty for every type.</source>
    <translation>Le type à analyser. Laissez vide pour tous les types.</translation></message>
<message><source>Type of the controls</source>
    <translation>Type des témoins</translation></message>
<message><source>Neighbour type</source>
    <translation>Type voisin</translation></message>
<message><source>The other type of the pair. Leave it empty for every other type.</source>
    <translation>L’autre type de la paire. Laissez vide pour tous les autres types.</translation></message>
<message><source>Leave it empty for all the other points.</source>
    <translation>Laissez vide pour tous les autres points.</translation></message>
<message><source>The type counted around the reference type. Leave it empty for the reference type itself. Choose “Every pair”, or write *, to learn which types attract.</source>
    <translation>Le type compté autour du type de référence. Laissez vide pour le type de référence lui-même. Choisissez « Tous les couples », ou écrivez *, pour savoir quels types s’attirent.</translation></message>
<message><source>curves</source>
    <translation>courbes</translation></message>
<message><source>Cases and controls are the same type. Give another NEIGHBOR_TYPE, or leave it empty for all the other points.</source>
    <translation>Les cas et les témoins sont du même type. Donnez un autre NEIGHBOR_TYPE, ou laissez-le vide pour tous les autres points.</translation></message>
<message><source>This tool needs two different types. Give a TYPE_FIELD with several, and a NEIGHBOR_TYPE that differs from the reference type.</source>
    <translation>Cet outil demande deux types différents. Donnez un TYPE_FIELD qui en a plusieurs, et un NEIGHBOR_TYPE différent du type de référence.</translation></message>
<message><source>%1 (%2 points)</source>
    <translation>%1 (%2 points)</translation></message>
<message><source>This tool gives one result, so all types were pooled. Set REFERENCE_TYPE to analyse one of them.</source>
    <translation>Cet outil donne un seul résultat : tous les types ont été réunis. Indiquez REFERENCE_TYPE pour en analyser un.</translation></message>
<message><source>Cases and controls need a TYPE_FIELD, the field that tells them apart.</source>
    <translation>Les cas et les témoins demandent un TYPE_FIELD, le champ qui les distingue.</translation></message>
<message><source>This tool takes one type of cases. Set REFERENCE_TYPE to one of %1.</source>
    <translation>Cet outil prend un seul type de cas. Réglez REFERENCE_TYPE sur l'un de %1.</translation></message>
<message><source>No REFERENCE_TYPE was given, so the cases are the rarer type, “%1”.</source>
    <translation>REFERENCE_TYPE n'est pas donné : les cas sont donc le type le plus rare, « %1 ».</translation></message>
<message><source>Points with the same place and type, or value, as another: %1. If they were entered twice, remove them.</source>
    <translation>Points de même lieu et de même type, ou valeur, qu'un autre : %1. S'ils ont été saisis deux fois, supprimez-les.</translation></message>
<message><source>the network</source>
    <translation>la couche du réseau</translation></message>
<message><source>the window</source>
    <translation>la fenêtre</translation></message>
<message><source>it has none, and %1 has this one</source>
    <translation>elle n’en a pas, et %1 a celui-ci</translation></message>
<message><source>The points have no CRS, and were taken to be in that of %1, %2. Set INPUT_CRS if they are not.</source>
    <translation>Les points n’ont pas de SCR, et ont été supposés dans celui de %1, %2. Renseignez INPUT_CRS si ce n’est pas le cas.</translation></message>
<message><source>Layer “%1”: rows that lie very far from all the others: %2. If they are failed geocodings or lost signs, correct them, or give a window that leaves them out.</source>
    <translation>Couche « %1 » : lignes très éloignées de toutes les autres : %2. Si ce sont des géocodages ratés ou des signes perdus, corrigez-les, ou donnez une fenêtre qui les exclut.</translation></message>
<message><source>Count field</source>
    <translation>Champ des effectifs</translation></message>
<message><source>For rows that stand for several individuals at one place: how many.</source>
    <translation>Pour des lignes qui représentent plusieurs individus au même endroit : leur nombre.</translation></message>
<message><source>The size of one individual, such as its basal area or its number of employees.</source>
    <translation>La taille d’un individu, comme sa surface terrière ou son effectif salarié.</translation></message>
<message><source>window</source>
    <translation>fenêtre</translation></message>
<message><source>none was given</source>
    <translation>aucune n’a été donnée</translation></message>
<message><source>A point layer, or a table with coordinates.</source>
    <translation>Une couche de points, ou une table avec des coordonnées.</translation></message>
<message><source>Too few points: the layer “%1” has no usable row. Check its fields, its filter and its selection.</source>
    <translation>Trop peu de points : la couche « %1 » n’a aucune ligne utilisable. Vérifiez ses champs, son filtre et sa sélection.</translation></message>
<message><source>The field “%1” of the layer “%2” is empty. Choose another TYPE_FIELD.</source>
    <translation>Le champ « %1 » de la couche « %2 » est vide. Choisissez un autre TYPE_FIELD.</translation></message>
<message><source>Points with an empty type in “%1”: %2. They count as background, and have no curve of their own.</source>
    <translation>Points sans type dans « %1 » : %2. Ils comptent en arrière-plan, et n’ont pas de courbe propre.</translation></message>
<message><source>The replicates “%1” and “%2” lie in different parts of the window, so each needs its own. Set WINDOW_ID_FIELD to the field of the window that names them.</source>
    <translation>Les répétitions « %1 » et « %2 » sont dans des parties différentes de la fenêtre : il faut à chacune la sienne. Donnez à WINDOW_ID_FIELD le champ de la fenêtre qui les nomme.</translation></message>
<message><source>The replicates lie side by side, so each would seem clustered in the window that they share. Give a WINDOW with a polygon for each, named by WINDOW_ID_FIELD, or give no window.</source>
    <translation>Les répétitions sont côte à côte, si bien que chacune paraîtrait agrégée dans la fenêtre qu’elles partagent. Donnez une WINDOW avec un polygone pour chacune, nommé par WINDOW_ID_FIELD, ou ne donnez pas de fenêtre.</translation></message>
<message><source>Field of the plots, censuses or images</source>
    <translation>Champ des parcelles, inventaires ou images</translation></message>
<message><source>Each is then analysed alone, and their curves are also pooled. Without it, all the points are taken as one pattern.</source>
    <translation>Chacun est alors analysé seul, et leurs courbes sont aussi regroupées. Sans ce champ, tous les points forment un seul semis.</translation></message>
<message><source>Field that names them in the window</source>
    <translation>Champ qui les nomme dans la fenêtre</translation></message>
<message><source>For a polygon of its own around each. Leave it empty if that field has the same name, or if they all share one window.</source>
    <translation>Pour un polygone propre à chacun. Laissez vide si ce champ porte le même nom, ou si tous partagent une même fenêtre.</translation></message>
<message><source>The field “%1” is empty. Choose another REPLICATE_FIELD.</source>
    <translation>Le champ « %1 » est vide. Choisissez un autre REPLICATE_FIELD.</translation></message>
<message><source>replicates</source>
    <translation>répétitions</translation></message>
<message><source>Points left out for lack of a value in “%1”: %2.</source>
    <translation>Points écartés faute de valeur dans « %1 » : %2.</translation></message>
<message><source>Points left out because they lie outside the window of their own replicate: %1.</source>
    <translation>Points écartés parce qu’ils sont hors de la fenêtre de leur propre répétition : %1.</translation></message>
<message><source>The field “%1” seems to tell apart %2 plots, censuses or images, which were laid over each other. To analyse each alone and then pool them, give it as REPLICATE_FIELD.</source>
    <translation>Le champ « %1 » semble distinguer %2 parcelles, inventaires ou images, qui ont été superposés. Pour analyser chacun seul puis les regrouper, donnez-le comme REPLICATE_FIELD.</translation></message>
<message><source>The field “%1” seems to tell apart %2 plots, censuses or images, which were laid over each other. Filter the layer to one of them, or use a tool that has a REPLICATE_FIELD, such as Ripley's K.</source>
    <translation>Le champ « %1 » semble distinguer %2 parcelles, inventaires ou images, qui ont été superposés. Filtrez la couche pour n’en garder qu’un, ou prenez un outil qui a un REPLICATE_FIELD, comme le K de Ripley.</translation></message>
<message><source>for lack of coordinates or of a weight</source>
    <translation>faute de coordonnées ou de poids</translation></message>
<message><source>Polygons of classes</source>
    <translation>Polygones de classes</translation></message>
<message><source>Class field</source>
    <translation>Champ de la classe</translation></message>
<message><source>The soil, habitat or land use of each polygon.</source>
    <translation>Le sol, l'habitat ou l'occupation de chaque polygone.</translation></message>
<message><source>The raster “%1” holds a quantity, and was cut at its quartiles. Give BREAKS to choose the classes.</source>
    <translation>Le raster « %1 » contient une quantité, et a été coupé à ses quartiles. Donnez BREAKS pour choisir les classes.</translation></message>
<message><source>The raster “%1” holds numbers that are not whole, so they are no classes. Give it in COVARIATES.</source>
    <translation>Le raster « %1 » contient des nombres non entiers, qui ne sont donc pas des classes. Donnez-le dans COVARIATES.</translation></message>
<message><source>CLASS_LAYER needs a CLASS_FIELD, the field that holds each polygon's class.</source>
    <translation>CLASS_LAYER demande un CLASS_FIELD, le champ qui contient la classe de chaque polygone.</translation></message>
<message><source>No polygon of “%1” lies in the window. Check that they are of the same place, and their CRSs.</source>
    <translation>Aucun polygone de « %1 » n'est dans la fenêtre. Vérifiez qu'ils sont du même lieu, et leurs SCR.</translation></message>
<message><source>Classes of “%1” overlap on %2% of the window, which went to the first of them in natural order.</source>
    <translation>Des classes de « %1 » se chevauchent sur %2 % de la fenêtre, attribués à la première dans l'ordre naturel.</translation></message>
<message><source>The layer “%1” gives no class to %2% of the window, which was left out.</source>
    <translation>La couche « %1 » ne donne pas de classe à %2 % de la fenêtre, qui ont été écartés.</translation></message>
<message><source>Covariates</source>
    <translation>Covariables</translation></message>
<message><source>Rasters of numbers. They may differ in grid and in CRS.</source>
    <translation>Des rasters numériques. Leurs grilles et leurs SCR peuvent différer.</translation></message>
<message><source>Layers whose distance is a covariate</source>
    <translation>Couches dont la distance est une covariable</translation></message>
<message><source>Rivers, roads, faults: points, lines or polygons. Features outside the window count too.</source>
    <translation>Rivières, routes, failles : points, lignes ou polygones. Les entités hors de la fenêtre comptent aussi.</translation></message>
<message><source>Polygons whose inside is a covariate</source>
    <translation>Polygones dont l'intérieur est une covariable</translation></message>
<message><source>Rasters of classes</source>
    <translation>Rasters de classes</translation></message>
<message><source>Each class is compared with the first that has points.</source>
    <translation>Chaque classe est comparée à la première qui a des points.</translation></message>
<message><source>Order of a trend in x and y</source>
    <translation>Ordre d'une tendance en x et y</translation></message>
<message><source>0 for none, 1 for a slope, and up to 3.</source>
    <translation>0 pour aucune, 1 pour une pente, et jusqu'à 3.</translation></message>
<message><source>Covariates to test together</source>
    <translation>Covariables à tester ensemble</translation></message>
<message><source>Their names in the table of tests, separated by commas.</source>
    <translation>Leurs noms dans la table des tests, séparés par des virgules.</translation></message>
<message><source>The model has no term. Give COVARIATES, DISTANCE_LAYERS, INSIDE_LAYERS, classes or a TREND_ORDER.</source>
    <translation>Le modèle n'a aucun terme. Donnez COVARIATES, DISTANCE_LAYERS, INSIDE_LAYERS, des classes ou un TREND_ORDER.</translation></message>
<message><source>All the points lie in one class, so there is nothing to fit.</source>
    <translation>Tous les points sont dans une même classe : il n'y a rien à ajuster.</translation></message>
<message><source>terms</source>
    <translation>termes</translation></message>
<message><source>The point at (%1, %2) has no class in “%3”. Give that ground a class, or cut it out of the window.</source>
    <translation>Le point en (%1 ; %2) n'a pas de classe dans « %3 ». Donnez une classe à ce terrain, ou retirez-le de la fenêtre.</translation></message>
<message><source>Base class of “%1”</source>
    <translation>Classe de base de « %1 »</translation></message>
<message><source>Classes of “%1” that hold no point, whose intensity is 0 and whose estimate is NULL: %2.</source>
    <translation>Classes de « %1 » sans aucun point, dont l'intensité est 0 et l'estimation NULL : %2.</translation></message>
<message><source>TEST_TERMS names “%1”, which is none of the covariates: %2.</source>
    <translation>TEST_TERMS nomme « %1 », qui n'est aucune des covariables : %2.</translation></message>
<message><source>The raster “%1” has no data in the window. It covers %2; the window covers %3. Check that they are of the same place, and their CRSs.</source>
    <translation>Le raster « %1 » n’a pas de données dans la fenêtre. Il couvre %2 ; la fenêtre couvre %3. Vérifiez qu’il s’agit du même lieu, et leurs SCR.</translation></message>
<message><source>The raster “%1” is rotated or in another CRS, and was resampled on cells of side %2.</source>
    <translation>Le raster « %1 » est tourné ou dans un autre SCR, et a été rééchantillonné sur des cellules de côté %2.</translation></message>
<message><source>The raster “%1” has only %2 whole values, so it may hold classes, but it was fitted as a quantity. If they are classes, give it in CLASS_RASTERS.</source>
    <translation>Le raster « %1 » n'a que %2 valeurs entières : il contient peut-être des classes, mais a été ajusté comme une quantité. Si ce sont des classes, donnez-le dans CLASS_RASTERS.</translation></message>
<message><source>The raster “%1” has %2 bands, of which the first was used.</source>
    <translation>Le raster « %1 » a %2 bandes ; la première est utilisée.</translation></message>
<message><source>The raster “%1” has no data on %2 pixels that straddle the boundary. They took their neighbours' values.</source>
    <translation>Le raster « %1 » n'a pas de données sur %2 pixels à cheval sur le bord. Ils ont pris les valeurs de leurs voisins.</translation></message>
<message><source>The raster “%1”: %2 lies far from all the other values, and was used like them. If it stands for a missing value, set it as the raster's no-data value.</source>
    <translation>Le raster « %1 » : %2 est très éloigné de toutes les autres valeurs, et a été utilisé comme elles. S’il signale une valeur manquante, déclarez-le comme valeur sans donnée du raster.</translation></message>
<message><source>The raster “%1” has no data on %2% of the window, which is taken to hold no point.</source>
    <translation>Le raster « %1 » n’a pas de données sur %2 % de la fenêtre, supposés sans point.</translation></message>
<message><source>The raster “%1” holds %2, which cannot be an intensity. If it stands for a missing value, set it as the raster's no-data value.</source>
    <translation>Le raster « %1 » contient %2, qui ne peut être une intensité. Si c’est une valeur manquante, déclarez-la comme telle dans le raster.</translation></message>
<message><source>The raster “%1” is 0 all over the window.</source>
    <translation>Le raster « %1 » vaut 0 dans toute la fenêtre.</translation></message>
<message><source>The intensities of “%1” were read in %2, the unit of its CRS, and converted.</source>
    <translation>Les intensités de « %1 » sont lues en %2, l’unité de son SCR, puis converties.</translation></message>
<message><source>Points on no-data in the raster “%1”: %2, starting at (%3, %4). Fill the raster there, or cut those parts out of the window.</source>
    <translation>Points sans données dans le raster « %1 » : %2, à commencer par (%3, %4). Comblez le raster à ces endroits, ou retirez-les de la fenêtre.</translation></message>
<message><source>The raster “%1” has no pixels of its own. Save it as a GeoTIFF first.</source>
    <translation>Le raster « %1 » n’a pas de pixels propres. Enregistrez-le d’abord en GeoTIFF.</translation></message>
<message><source>the south-west corners of the cells</source>
    <translation>les coins sud-ouest des cellules</translation></message>
<message><source>the centres of the cells</source>
    <translation>les centres des cellules</translation></message>
<message><source>only so do they cover the window</source>
    <translation>elles ne couvrent la fenêtre qu’ainsi</translation></message>
<message><source>The coordinates in “%1” were taken for the south-west corners of its cells, since only then do they cover the window.</source>
    <translation>Les coordonnées de « %1 » ont été prises pour les coins sud-ouest de ses cellules, car elles ne couvrent la fenêtre qu’ainsi.</translation></message>
<message><source>The layer “%1” could not be read: %2</source>
    <translation>La couche « %1 » n’a pas pu être lue : %2</translation></message>
<message><source>%1 needs a layer.</source>
    <translation>%1 demande une couche.</translation></message>
<message><source>is not a whole geometry. A spreadsheet cuts long cells: if one saved this file, export the layer again.</source>
    <translation>n’est pas une géométrie entière. Un tableur coupe les cellules longues : s’il a enregistré ce fichier, exportez de nouveau la couche.</translation></message>
<message><source>SEPARATOR was ignored: “%1” is not a text file.</source>
    <translation>SEPARATOR a été ignoré : « %1 » n’est pas un fichier texte.</translation></message>
<message><source>file in the archive</source>
    <translation>fichier dans l’archive</translation></message>
<message><source>rows</source>
    <translation>lignes</translation></message>
<message><source>those that QGIS gives</source>
    <translation>celles que donne QGIS</translation></message>
<message><source>the layer has a filter, a selection or unsaved edits</source>
    <translation>la couche a un filtre, une sélection ou des modifications non enregistrées</translation></message>
<message><source>layer or sheet</source>
    <translation>couche ou feuille</translation></message>
<message><source>it is the first</source>
    <translation>c’est la première</translation></message>
<message><source>it is the first with the geometry that is needed</source>
    <translation>c’est la première qui a la géométrie voulue</translation></message>
<message><source>“%1” has several layers or sheets. “%2” was used, and not %3. To choose one, add |layername= and its name to the path.</source>
    <translation>« %1 » a plusieurs couches ou feuilles. « %2 » a été utilisée, et non %3. Pour en choisir une, ajoutez |layername= et son nom au chemin.</translation></message>
<message><source>The layer “%1” has several columns named “%2”, given for %3. Rename all but one.</source>
    <translation>La couche « %1 » a plusieurs colonnes nommées « %2 », donné pour %3. Renommez-les toutes sauf une.</translation></message>
<message><source>Layer “%1”: what QGIS names “%2” is the column “%3”.</source>
    <translation>Couche « %1 » : ce que QGIS nomme « %2 » est la colonne « %3 ».</translation></message>
<message><source>The layer “%1” has no field “%2”, given for %3. Choose among %4.</source>
    <translation>La couche « %1 » n’a pas de champ « %2 », donné pour %3. Choisissez parmi %4.</translation></message>
<message><source>%1 names the field “%2” twice. Give it once.</source>
    <translation>%1 cite deux fois le champ « %2 ». Ne le donnez qu’une fois.</translation></message>
<message><source>%1, read as the %2</source>
    <translation>%1, lues comme %2</translation></message>
<message><source>Layer “%1”, field “%2”, row %3: “%4” %5</source>
    <translation>Couche « %1 », champ « %2 », ligne %3 : « %4 » %5</translation></message>
<message><source>Field “%1”: spellings merged with a label that differs only in case or width: %2 (%3). Set CASE_SENSITIVE to keep them apart.</source>
    <translation>Champ « %1 » : graphies fusionnées avec un libellé qui n’en diffère que par la casse ou la chasse : %2 (%3). Activez CASE_SENSITIVE pour les distinguer.</translation></message>
<message><source>Field “%1”: labels with letters that were lost in decoding, so that distinct ones may have merged: %2 (%3). Save any edits, and set the layer's encoding.</source>
    <translation>Champ « %1 » : libellés dont des lettres ont été perdues au décodage, si bien que certains ont pu fusionner : %2 (%3). Enregistrez vos modifications, et réglez l’encodage de la couche.</translation></message>
<message><source>Field “%1”: “%2” was taken as a label like any other. If it is not one, empty these cells.</source>
    <translation>Champ « %1 » : « %2 » est traité comme une étiquette ordinaire. Si ce n’en est pas une, videz ces cellules.</translation></message>
<message><source>The field “%1” has no type “%2”, given for %3. The closest are %4.</source>
    <translation>Le champ « %1 » n’a pas de type « %2 », donné pour %3. Les plus proches sont %4.</translation></message>
<message><source>row %1 cannot be read (%2)</source>
    <translation>la ligne %1 est illisible (%2)</translation></message>
<message><source>The source of “%1” stopped after %2 rows (%3). Try again, or save the whole layer to a file first.</source>
    <translation>La source de « %1 » s’est arrêtée après %2 lignes (%3). Réessayez, ou enregistrez d’abord toute la couche dans un fichier.</translation></message>
<message><source>it announces %1</source>
    <translation>elle en annonce %1</translation></message>
<message><source>it announces %1 rows, and gives %2</source>
    <translation>elle annonce %1 lignes, et en donne %2</translation></message>
<message><source>Codes for unknown values</source>
    <translation>Codes des valeurs inconnues</translation></message>
<message><source>Such as -999, or several with semicolons between them. In any field of numbers, they count as empty cells.</source>
    <translation>Par exemple -999, ou plusieurs séparés par des points-virgules. Dans tout champ de nombres, ils comptent comme des cellules vides.</translation></message>
<message><source>Layer “%1”, field “%2”: every number has a point before three digits, which was read as a decimal point. If it groups thousands, remove it.</source>
    <translation>Couche « %1 », champ « %2 » : chaque nombre a un point suivi de trois chiffres, lu comme un point décimal. S’il sépare les milliers, retirez-le.</translation></message>
<message><source>is not written like the cells above it, and may be in another unit. Write them all alike.</source>
    <translation>n’est pas écrit comme les cellules au-dessus, et peut être dans une autre unité. Écrivez-les toutes de la même façon.</translation></message>
<message><source>Layer “%1” has percentages, which were read as written. They must not serve as numbers of individuals.</source>
    <translation>La couche « %1 » contient des pourcentages, lus tels qu’ils sont écrits. Ils ne doivent pas servir de nombres d’individus.</translation></message>
<message><source>field “%1”</source>
    <translation>champ « %1 »</translation></message>
<message><source>percentages, as written</source>
    <translation>des pourcentages, tels qu’écrits</translation></message>
<message><source>minutes</source>
    <translation>des minutes</translation></message>
<message><source>it holds “%1”</source>
    <translation>il contient « %1 »</translation></message>
<message><source>may be hours and minutes, or minutes and seconds. Write durations as hh:mm:ss.</source>
    <translation>peut désigner des heures et des minutes, ou des minutes et des secondes. Écrivez les durées sous la forme hh:mm:ss.</translation></message>
<message><source>is not a number. Correct it, or to leave the row out, empty the cell or list this text in MISSING_VALUES.</source>
    <translation>n’est pas un nombre. Corrigez-le ou, pour écarter la ligne, videz la cellule ou indiquez ce texte dans MISSING_VALUES.</translation></message>
<message><source>Layer “%1”, field “%2”: “%3” was read as %4, since other cells have the other decimal mark.</source>
    <translation>Couche « %1 », champ « %2 » : « %3 » est lu comme %4, car d’autres cellules ont l’autre séparateur décimal.</translation></message>
<message><source>leaves it unclear whether a comma or a dot marks decimals or thousands. Write the numbers without thousands separators, and with a decimal point.</source>
    <translation>ne permet pas de savoir si la virgule ou le point sépare les décimales ou les milliers. Écrivez les nombres sans séparateur de milliers, avec un point décimal.</translation></message>
<message><source>is too large. If it stands for a missing value, list it in MISSING_VALUES.</source>
    <translation>est trop grand. S’il signale une valeur manquante, indiquez-le dans MISSING_VALUES.</translation></message>
<message><source>is negative. If it stands for a missing value, list it in MISSING_VALUES.</source>
    <translation>est négatif. S’il signale une valeur manquante, indiquez-le dans MISSING_VALUES.</translation></message>
<message><source>must be above 0. Correct it, or empty the cell to leave the row out.</source>
    <translation>doit être supérieur à 0. Corrigez-le, ou videz la cellule pour écarter la ligne.</translation></message>
<message><source>Layer “%1”, field “%2”: %3 lies far from all the other values, and was used like them. If it stands for a missing value, list it in MISSING_VALUES.</source>
    <translation>Couche « %1 », champ « %2 » : %3 est très éloigné de toutes les autres valeurs, et a été utilisé comme elles. S’il signale une valeur manquante, indiquez-le dans MISSING_VALUES.</translation></message>
<message><source>The field “%1” has the same value everywhere. Choose another.</source>
    <translation>Le champ « %1 » a la même valeur partout. Choisissez-en un autre.</translation></message>
<message><source>Layer “%1”: rows left out %2: %3, starting with row %4.</source>
    <translation>Couche « %1 » : lignes écartées %2 : %3, à partir de la ligne %4.</translation></message>
<message><source>is not a whole number of individuals. For a size, use a weight.</source>
    <translation>n’est pas un nombre entier d’individus. Pour une taille, utilisez un poids.</translation></message>
<message><source>names of the columns</source>
    <translation>noms des colonnes</translation></message>
<message><source>line %1</source>
    <translation>ligne %1</translation></message>
<message><source>none</source>
    <translation>aucun</translation></message>
<message><source>it is unlike the rows below</source>
    <translation>elle diffère des lignes suivantes</translation></message>
<message><source>the first row is like the others</source>
    <translation>la première ligne ressemble aux autres</translation></message>
<message><source>“%1”: lines of text skipped above the table: %2.</source>
    <translation>« %1 » : lignes de texte ignorées au-dessus du tableau : %2.</translation></message>
<message><source>“%1” has no line of column names, so its columns are named field_1, field_2 and so on.</source>
    <translation>« %1 » n’a pas de ligne de noms de colonnes : elles sont donc nommées field_1, field_2, etc.</translation></message>
<message><source>“%1” has one name fewer than it has columns, so the first column was taken for row names, and is named field_1.</source>
    <translation>« %1 » a un nom de moins que de colonnes : la première a été prise pour les noms des lignes, et nommée field_1.</translation></message>
<message><source>“%1”, line %2, has %3 cells for %4 columns. Where blanks separate the cells, write NA in the empty ones, and put labels of several words between quotation marks.</source>
    <translation>« %1 », ligne %2, a %3 cellules pour %4 colonnes. Quand des blancs séparent les cellules, écrivez NA dans celles qui sont vides, et mettez entre guillemets les libellés de plusieurs mots.</translation></message>
<message><source>“%1”, line %2, has %3 cells for %4 column names. Name every column; if numbers have decimal commas or labels have the separator in them, quote them or separate cells with semicolons. If the separator is another, set SEPARATOR.</source>
    <translation>« %1 », ligne %2, a %3 cellules pour %4 noms de colonnes. Nommez chaque colonne ; si les nombres ont des virgules décimales ou si les libellés contiennent le séparateur, mettez-les entre guillemets ou séparez les cellules par des points-virgules. Si le séparateur est un autre, renseignez SEPARATOR.</translation></message>
<message><source>its last line, %1, stops after %2 of its %3 cells</source>
    <translation>sa dernière ligne, %1, s’arrête après %2 de ses %3 cellules</translation></message>
<message><source>“%1”, line %2, opens a quotation that runs over lines which look like rows. They were read as one cell. If they are rows, remove that quotation mark.</source>
    <translation>« %1 », ligne %2, ouvre une citation qui couvre ce qui ressemble à d’autres lignes du tableau. Elles ont été lues comme une seule cellule. Si ce sont bien des lignes, retirez ce guillemet.</translation></message>
<message><source>“%1”: lines left out because they repeat the column names: %2.</source>
    <translation>« %1 » : lignes écartées parce qu’elles répètent les noms des colonnes : %2.</translation></message>
<message><source>The .csvt of “%1” was ignored: it has %2 types for %3 columns.</source>
    <translation>Le .csvt de « %1 » a été ignoré : il a %2 types pour %3 colonnes.</translation></message>
<message><source>QGIS reads %1 rows from the %2 lines of “%3”, and skips the others. Correct the file or the layer's settings, or give the file by its path.</source>
    <translation>QGIS lit %1 lignes sur les %2 de « %3 », et saute les autres. Corrigez le fichier ou les réglages de la couche, ou donnez le fichier par son chemin.</translation></message>
<message><source>it takes the quotation mark of line %1 for the start of a quotation</source>
    <translation>il prend le guillemet de la ligne %1 pour le début d’une citation</translation></message>
<message><source>it finds %1 rows, where the file has %2</source>
    <translation>il trouve %1 lignes, alors que le fichier en a %2</translation></message>
<message><source>it does not find the file's columns</source>
    <translation>il ne trouve pas les colonnes du fichier</translation></message>
<message><source>a tab</source>
    <translation>une tabulation</translation></message>
<message><source>one tab or several</source>
    <translation>une ou plusieurs tabulations</translation></message>
<message><source>blanks</source>
    <translation>des blancs</translation></message>
<message><source>it gives the lines the same number of cells</source>
    <translation>il donne aux lignes le même nombre de cellules</translation></message>
<message><source>separator</source>
    <translation>séparateur</translation></message>
<message><source>its file changed while it was read</source>
    <translation>son fichier a changé pendant la lecture</translation></message>
<message><source>QGIS misreads “%1”: %2. So its selection, filter or edits cannot be trusted. Clear them, or correct the file.</source>
    <translation>QGIS lit mal « %1 » : %2. Sa sélection, son filtre ou ses modifications ne sont donc pas fiables. Retirez-les, ou corrigez le fichier.</translation></message>
<message><source>QGIS misreads “%1”: %2. The file was read directly, without any virtual or joined field.</source>
    <translation>QGIS lit mal « %1 » : %2. Le fichier a été lu directement, sans champ virtuel ni joint.</translation></message>
<message><source>Through “%1”, GDAL finds %2 of the %3 rows of “%4”. Give that file itself, which Semis reads whole.</source>
    <translation>À travers « %1 », GDAL trouve %2 des %3 lignes de « %4 ». Donnez ce fichier lui-même, que Semis lit en entier.</translation></message>
<message><source>the labels make the most sense in it</source>
    <translation>c’est ainsi que les libellés ont le plus de sens</translation></message>
<message><source>the file is valid in it, or the layer names it</source>
    <translation>le fichier y est valide, ou la couche le désigne</translation></message>
<message><source>encoding</source>
    <translation>encodage</translation></message>
<message><source>“%1” does not say its encoding, and was read as %2. If its labels look wrong, set ENCODING, or save it as UTF-8.</source>
    <translation>« %1 » n’indique pas son encodage, et a été lu en %2. Si ses libellés semblent faux, renseignez ENCODING, ou enregistrez-le en UTF-8.</translation></message>
<message><source>Order in dates such as 04/03/2021</source>
    <translation>Ordre dans les dates telles que 04/03/2021</translation></message>
<message><source>Found from the data</source>
    <translation>Trouvé d’après les données</translation></message>
<message><source>Day first</source>
    <translation>Le jour d’abord</translation></message>
<message><source>Month first</source>
    <translation>Le mois d’abord</translation></message>
<message><source>It is found when only one order fits every row. Otherwise the tool asks for it.</source>
    <translation>Il est trouvé quand un seul ordre convient à toutes les lignes. Sinon, l’outil le demande.</translation></message>
<message><source>times in “%1”</source>
    <translation>temps dans « %1 »</translation></message>
<message><source>plain numbers</source>
    <translation>de simples nombres</translation></message>
<message><source>no cell is a date</source>
    <translation>aucune cellule n’est une date</translation></message>
<message><source>seems to be a code for a week, a month or a day, like all the others. Write them as 2021-W09, 2021-03 or 2021-03-04.</source>
    <translation>semble être le code d’une semaine, d’un mois ou d’un jour, comme tous les autres. Écrivez-les sous la forme 2021-W09, 2021-03 ou 2021-03-04.</translation></message>
<message><source>has the month first, while “%1” in row %2 has the day first. Write all the dates one way, such as 2021-03-04.</source>
    <translation>a le mois d’abord, alors que « %1 », ligne %2, a le jour d’abord. Écrivez toutes les dates de la même façon, par exemple 2021-03-04.</translation></message>
<message><source>may have the day or the month first, and no other row tells which. Set %1.</source>
    <translation>peut avoir le jour ou le mois d’abord, et aucune autre ligne ne tranche. Renseignez %1.</translation></message>
<message><source>order of the dates</source>
    <translation>ordre des dates</translation></message>
<message><source>day first</source>
    <translation>le jour d’abord</translation></message>
<message><source>month first</source>
    <translation>le mois d’abord</translation></message>
<message><source>only that fits “%1”</source>
    <translation>lui seul convient à « %1 »</translation></message>
<message><source>has a year of two digits, which leaves its century and its place in the date open. Write the years in full.</source>
    <translation>a une année à deux chiffres, ce qui laisse incertains son siècle et sa place dans la date. Écrivez les années en entier.</translation></message>
<message><source>is not a date. Write it as 2021-03-04, or to leave the row out, empty the cell or list this text in MISSING_VALUES.</source>
    <translation>n’est pas une date. Écrivez-la comme 2021-03-04, ou, pour écarter la ligne, videz la cellule ou ajoutez ce texte à MISSING_VALUES.</translation></message>
<message><source>is not a day of the calendar. Correct it, or empty the cell.</source>
    <translation>n’est pas un jour du calendrier. Corrigez-le, ou videz la cellule.</translation></message>
<message><source>cannot be compared with “%1” in row %2: only one of them has a time zone. Give a zone to all the times, or to none.</source>
    <translation>ne peut pas être comparé à « %1 », ligne %2 : un seul des deux a un fuseau horaire. Donnez un fuseau à toutes les heures, ou à aucune.</translation></message>
<message><source>dates, turned into UTC</source>
    <translation>des dates, converties en UTC</translation></message>
<message><source>dates, as they are written</source>
    <translation>des dates, telles qu’elles sont écrites</translation></message>
<message><source>the first is “%1”</source>
    <translation>la première est « %1 »</translation></message>
<message><source>Layer “%1”: times in “%2” that lie very far from all the others: %3, such as “%4” in row %5. If they stand for “unknown”, list them in MISSING_VALUES.</source>
    <translation>Couche « %1 » : temps de « %2 » très éloignés de tous les autres : %3, comme « %4 », ligne %5. S’ils signifient « inconnu », ajoutez-les à MISSING_VALUES.</translation></message>
<message><source>“%1” in the table “%2”, from “%3” to “%4”</source>
    <translation>« %1 » dans la table « %2 », de « %3 » à « %4 »</translation></message>
<message><source>The rows of the square table “%1” name no places. Put their names in the first column.</source>
    <translation>Les lignes de la table carrée « %1 » ne nomment aucun lieu. Mettez leurs noms dans la première colonne.</translation></message>
<message><source>The rows of “%1” have no names, and were taken in the order of its columns.</source>
    <translation>Les lignes de « %1 » n'ont pas de nom, et ont été prises dans l'ordre de ses colonnes.</translation></message>
<message><source>The columns of “%1” are numbered from 1, and its rows are not. Name each column after its place.</source>
    <translation>Les colonnes de « %1 » sont numérotées à partir de 1, et pas ses lignes. Donnez à chaque colonne le nom de son lieu.</translation></message>
<message><source>The table “%1” has no names for its columns. If it is square, put the names of its places in the first column; otherwise set ORIGIN_FIELD, DESTINATION_FIELD and DISTANCE_FIELD.</source>
    <translation>La table « %1 » n’a pas de noms de colonnes. Si elle est carrée, mettez les noms de ses lieux dans la première colonne ; sinon renseignez ORIGIN_FIELD, DESTINATION_FIELD et DISTANCE_FIELD.</translation></message>
<message><source>The rows and the columns of “%1” were taken to list the places in the same order.</source>
    <translation>Les lignes et les colonnes de « %1 » ont été supposées énumérer les lieux dans le même ordre.</translation></message>
<message><source>The table “%1” names no places, so they were numbered from %2, in the order of its rows.</source>
    <translation>La table « %1 » ne nomme aucun lieu ; ils ont donc été numérotés à partir de %2, dans l’ordre de ses lignes.</translation></message>
<message><source>the square table “%1”, from its rows to its columns</source>
    <translation>la table carrée « %1 », de ses lignes à ses colonnes</translation></message>
<message><source>a matrix, from its rows to its columns</source>
    <translation>une matrice, de ses lignes vers ses colonnes</translation></message>
<message><source>it has a column for each place</source>
    <translation>elle a une colonne par lieu</translation></message>
<message><source>One half of “%1” is filled with zeros, which were taken for the distances of the other half: %2.</source>
    <translation>Une moitié de « %1 » est remplie de zéros, remplacés par les distances de l’autre moitié : %2.</translation></message>
<message><source>Distances of 0 between two different places in “%1”, which were used: %2. If 0 stands for an unknown distance, list it in MISSING_VALUES.</source>
    <translation>Distances nulles entre deux lieux différents de « %1 », qui ont été utilisées : %2. Si 0 désigne une distance inconnue, indiquez-le dans MISSING_VALUES.</translation></message>
<message><source>pairs given one way</source>
    <translation>paires données dans un seul sens</translation></message>
<message><source>%1, closed the other way</source>
    <translation>%1, fermées dans l’autre sens</translation></message>
<message><source>%1, the same both ways</source>
    <translation>%1, identiques dans les deux sens</translation></message>
<message><source>many others are given both ways</source>
    <translation>beaucoup d’autres sont données dans les deux sens</translation></message>
<message><source>few or none are given both ways</source>
    <translation>peu ou aucune ne sont données dans les deux sens</translation></message>
<message><source>The table “%1” gives pairs both ways, so those that it gives one way only are out of reach in the other direction: %2.</source>
    <translation>La table « %1 » donne des paires dans les deux sens ; celles qu’elle ne donne que dans un sens sont donc hors de portée dans l’autre : %2.</translation></message>
<message><source>Table of distances between places</source>
    <translation>Table des distances entre lieux</translation></message>
<message><source>Rows of origin, destination and distance, or a square matrix. Pairs that are given one way only hold both ways, and a missing one is out of reach.</source>
    <translation>Des lignes d’origine, de destination et de distance, ou une matrice carrée. Si les paires ne sont données que dans un sens, elles valent dans les deux, et une paire absente est hors de portée.</translation></message>
<message><source>Place field</source>
    <translation>Champ du lieu</translation></message>
<message><source>Each point's place in that table. The points then need no coordinates.</source>
    <translation>Le lieu de chaque point dans cette table. Les points n'ont alors pas besoin de coordonnées.</translation></message>
<message><source>Leave it empty if the names of the columns make it plain.</source>
    <translation>Laissez vide si les noms des colonnes suffisent.</translation></message>
<message><source>Origin field of that table</source>
    <translation>Champ d’origine de cette table</translation></message>
<message><source>Destination field of that table</source>
    <translation>Champ de destination de cette table</translation></message>
<message><source>Distance field of that table</source>
    <translation>Champ de distance de cette table</translation></message>
<message><source>The table “%1” names none of the places of “%2”, such as %3. Check PLACE_FIELD.</source>
    <translation>La table « %1 » ne nomme aucun des lieux de « %2 », comme %3. Vérifiez PLACE_FIELD.</translation></message>
<message><source>Places that the table “%1” does not name, whose points are out of reach of all others: %2 (%3).</source>
    <translation>Lieux que la table « %1 » ne nomme pas, dont les points sont hors d'atteinte de tous les autres : %2 (%3).</translation></message>
<message><source>Pairs of places with several distances, of which the shortest was kept: %1.</source>
    <translation>Paires de lieux ayant plusieurs distances, dont la plus courte a été gardée : %1.</translation></message>
<message><source>Places</source>
    <translation>Lieux</translation></message>
<message><source>The table “%1” gives no distance between two places of “%2”. Check its columns.</source>
    <translation>La table « %1 » ne donne aucune distance entre deux lieux de « %2 ». Vérifiez ses colonnes.</translation></message>
<message><source>Pairs of places without a distance, which are beyond every reach: %1 of %2.</source>
    <translation>Paires de lieux sans distance, qui sont hors de toute portée : %1 sur %2.</translation></message>
<message><source>table units</source>
    <translation>unités de la table</translation></message>
<message><source>because they hold a point or a polygon, where lines are needed</source>
    <translation>parce qu’elles contiennent un point ou un polygone, là où il faut des lignes</translation></message>
<message><source>The layer “%1” has no line to travel along. Check its filter, its costs and the window.</source>
    <translation>La couche « %1 » n'a aucune ligne à parcourir. Vérifiez son filtre, ses coûts et la fenêtre.</translation></message>
<message><source>Places where lines cross without a shared vertex, and so do not join: %1, such as %2. That is right for bridges; otherwise run Split with lines first.</source>
    <translation>Lieux où des lignes se croisent sans sommet commun, et ne se rejoignent donc pas : %1, comme %2. C'est juste pour des ponts ; sinon, lancez d'abord Couper avec des lignes.</translation></message>
<message><source>Dead ends that nearly meet another line without a shared vertex, and so do not join it: %1, such as %2. If they should, run Snap geometries to layer first.</source>
    <translation>Impasses qui touchent presque une autre ligne sans sommet commun, et ne la rejoignent donc pas : %1, comme %2. Si elles le devraient, lancez d'abord Accrocher les géométries à la couche.</translation></message>
<message><source>Segments of the network that are drawn twice, and were kept once: %1.</source>
    <translation>Segments du réseau tracés deux fois, et gardés une seule : %1.</translation></message>
<message><source>The network falls into %1 disconnected parts, but all the points are on one of them.</source>
    <translation>Le réseau se compose de %1 parties disjointes, mais tous les points sont sur l’une d’elles.</translation></message>
<message><source>The network falls into %1 disconnected parts. Points that cannot reach the part that holds the most: %2.</source>
    <translation>Le réseau est en %1 parties déconnectées. Points qui ne peuvent atteindre celle qui en a le plus : %2.</translation></message>
<message><source>No point lies within %1 of a line. The points cover %2; the lines cover %3. Check their CRSs, or raise SNAP_DISTANCE.</source>
    <translation>Aucun point n'est à moins de %1 d'une ligne. Les points couvrent %2 ; les lignes couvrent %3. Vérifiez leurs SCR, ou augmentez SNAP_DISTANCE.</translation></message>
<message><source>Left out %1 of the %2 points, which are farther than %3 from any line.</source>
    <translation>%1 des %2 points sont écartés, car à plus de %3 de toute ligne.</translation></message>
<message><source>Points that are far from any line, by over %1 and up to %2: %3. They were snapped to the nearest all the same; SNAP_DISTANCE would leave them out.</source>
    <translation>Points éloignés de toute ligne, de plus de %1 et jusqu'à %2 : %3. Ils ont tout de même été accrochés à la plus proche ; SNAP_DISTANCE les écarterait.</translation></message>
<message><source>Farthest that a point may be from a line</source>
    <translation>Plus grande distance d'un point à une ligne</translation></message>
<message><source>Points beyond it are left out. Leave it empty to keep them all.</source>
    <translation>Les points au-delà sont écartés. Laissez vide pour les garder tous.</translation></message>
<message><source>Streets, rivers or other lines</source>
    <translation>Rues, rivières ou autres lignes</translation></message>
<message><source>Lines join where they share a vertex, and each point is snapped to the nearest.</source>
    <translation>Les lignes se rejoignent là où elles partagent un sommet, et chaque point est accroché à la plus proche.</translation></message>
<message><source>Network to travel along</source>
    <translation>Réseau à parcourir</translation></message>
<message><source>Distances become shortest paths. Lines join where they share a vertex, and each point is snapped to the nearest.</source>
    <translation>Les distances deviennent des plus courts chemins. Les lignes se rejoignent à leurs sommets communs, et chaque point est accroché à la plus proche.</translation></message>
<message><source>Cost field</source>
    <translation>Champ du coût</translation></message>
<message><source>The cost of each whole line, such as minutes. Distances are then in that unit.</source>
    <translation>Le coût de chaque ligne entière, comme des minutes. Les distances sont alors dans cette unité.</translation></message>
<message><source>Every cost in “%1” is 0. Choose another COST_FIELD.</source>
    <translation>Tous les coûts de « %1 » valent 0. Choisissez un autre COST_FIELD.</translation></message>
<message><source>“%1”: %2 segments, %3 long</source>
    <translation>« %1 » : %2 segments, longs de %3</translation></message>
<message><source>it is the next column that names places</source>
    <translation>c’est la colonne suivante qui nomme des lieux</translation></message>
<message><source>origins</source>
    <translation>origines</translation></message>
<message><source>destinations</source>
    <translation>destinations</translation></message>
<message><source>The columns of “%1” do not tell which holds the %2. Set %3 to one of %4. ORIGIN_FIELD, DESTINATION_FIELD and DISTANCE_FIELD name all three; a square table needs a column named after each place.</source>
    <translation>Les colonnes de « %1 » ne disent pas laquelle contient les %2. Choisissez pour %3 parmi %4. ORIGIN_FIELD, DESTINATION_FIELD et DISTANCE_FIELD désignent les trois ; une table carrée doit avoir une colonne au nom de chaque lieu.</translation></message>
<message><source>three columns are taken in the order origin, destination, distance</source>
    <translation>trois colonnes sont prises dans l’ordre origine, destination, distance</translation></message>
<message><source>ORIGIN_FIELD, DESTINATION_FIELD and DISTANCE_FIELD must name three different fields.</source>
    <translation>ORIGIN_FIELD, DESTINATION_FIELD et DISTANCE_FIELD doivent nommer trois champs différents.</translation></message>
<message><source>Straight distances</source>
    <translation>Distances à vol d'oiseau</translation></message>
<message><source>In a plane</source>
    <translation>Dans un plan</translation></message>
<message><source>Along great circles</source>
    <translation>Le long de grands cercles</translation></message>
<message><source>Great circles suit data that span a continent or more, where no projection is true.</source>
    <translation>Les grands cercles conviennent aux données qui couvrent un continent ou plus, où aucune projection n'est fidèle.</translation></message>
<message><source>Resolution</source>
    <translation>Résolution</translation></message>
<message><source>An approximation for very many points: they are moved to the centres of a grid of this size, and merged. Leave it empty for exact distances.</source>
    <translation>Une approximation pour de très nombreux points : ils sont ramenés aux centres d’une grille de cette taille, puis fusionnés. Laissez vide pour des distances exactes.</translation></message>
<message><source>%1 needs a NETWORK.</source>
    <translation>%1 demande un NETWORK.</translation></message>
<message><source>%1 needs a DISTANCE_TABLE.</source>
    <translation>%1 demande une DISTANCE_TABLE.</translation></message>
<message><source>DISTANCE_TABLE and PLACE_FIELD go together: the field names each point's place in the table.</source>
    <translation>DISTANCE_TABLE et PLACE_FIELD vont ensemble : le champ nomme le lieu de chaque point dans la table.</translation></message>
<message><source>METRIC was ignored, since a network or a table gives the distances.</source>
    <translation>METRIC a été ignoré, puisqu'un réseau ou une table donne les distances.</translation></message>
<message><source>RESOLUTION is a grid in the plane, so it cannot go with other distances.</source>
    <translation>RESOLUTION est une grille dans le plan, et ne va donc pas avec d'autres distances.</translation></message>
<message><source>%1: points were moved to the centres of a grid, so distances are approximate</source>
    <translation>%1 : les points ont été ramenés aux centres d’une grille, et les distances sont donc approchées</translation></message>
<message><source>Distances under %1 span fewer than three cells of RESOLUTION, so the values there are rough.</source>
    <translation>Les distances inférieures à %1 couvrent moins de trois cellules de RESOLUTION : les valeurs y sont grossières.</translation></message>
<message><source>Speed field</source>
    <translation>Champ de vitesse</translation></message>
<message><source>In km/h, such as OpenStreetMap's maxspeed, in place of a cost. Distances are then minutes.</source>
    <translation>En km/h, comme le maxspeed d’OpenStreetMap, à la place d’un coût. Les distances sont alors des minutes.</translation></message>
<message><source>Speed of the lines that have none</source>
    <translation>Vitesse des lignes qui n’en ont pas</translation></message>
<message><source>In km/h.</source>
    <translation>En km/h.</translation></message>
<message><source>Direction field</source>
    <translation>Champ de sens</translation></message>
<message><source>Such as OpenStreetMap's oneway. The values yes, true, 1 and FT mean one way as drawn, and -1, reverse and TF the other way.</source>
    <translation>Comme le oneway d’OpenStreetMap. Les valeurs yes, true, 1 et FT désignent un sens unique dans le sens du tracé, et -1, reverse et TF le sens inverse.</translation></message>
<message><source>Give a COST_FIELD or speeds, and not both.</source>
    <translation>Donnez un COST_FIELD ou des vitesses, mais pas les deux.</translation></message>
<message><source>The coordinates have no CRS, and were taken for metres to turn the speeds into minutes. Set INPUT_CRS if they are not.</source>
    <translation>Les coordonnées n’ont pas de SCR, et ont été prises pour des mètres afin de convertir les vitesses en minutes. Renseignez INPUT_CRS si ce n’en sont pas.</translation></message>
<message><source>a key of “other_tags”</source>
    <translation>une clé de « other_tags »</translation></message>
<message><source>no field has that name</source>
    <translation>aucun champ n’a ce nom</translation></message>
<message><source>is not a speed. Give a DEFAULT_SPEED for such lines.</source>
    <translation>n’est pas une vitesse. Donnez une DEFAULT_SPEED pour ces lignes.</translation></message>
<message><source>The field “%1” holds speeds, which as costs would make fast roads long. Give it as SPEED_FIELD.</source>
    <translation>Le champ « %1 » contient des vitesses, qui comme coûts allongeraient les routes rapides. Donnez-le comme SPEED_FIELD.</translation></message>
<message><source>The costs in “%1” take few values, and do not grow with the length of the lines. If they are speeds, give the field as SPEED_FIELD.</source>
    <translation>Les coûts de « %1 » prennent peu de valeurs, et ne croissent pas avec la longueur des lignes. Si ce sont des vitesses, donnez le champ comme SPEED_FIELD.</translation></message>
<message><source>lines at the default speed</source>
    <translation>lignes à la vitesse par défaut</translation></message>
<message><source>they have no speed of their own</source>
    <translation>elles n’ont pas de vitesse propre</translation></message>
<message><source>No line has a speed in “%1”, so all took DEFAULT_SPEED.</source>
    <translation>Aucune ligne n’a de vitesse dans « %1 » ; toutes ont donc pris DEFAULT_SPEED.</translation></message>
<message><source>one-way lines</source>
    <translation>lignes à sens unique</translation></message>
<message><source>Values of “%1” that name no direction, so that their lines run both ways: %2.</source>
    <translation>Valeurs de « %1 » qui ne désignent aucun sens, et dont les lignes sont donc à double sens : %2.</translation></message>
<message><source>the least minutes of travel along the network</source>
    <translation>le moins de minutes de trajet le long du réseau</translation></message>
<message><source>the least sum of “%1” along the network</source>
    <translation>la plus petite somme de « %1 » le long du réseau</translation></message>
<message><source>the shortest path along the network</source>
    <translation>le plus court chemin le long du réseau</translation></message>
<message><source>column %1</source>
    <translation>colonne %1</translation></message>
<message><source>SaTScan's files have it there</source>
    <translation>les fichiers de SaTScan l’ont à cette place</translation></message>
<message><source>The tables are joined by the ids of the zones. Set %1 to the field of “%2” that holds them: one of %3.</source>
    <translation>Les tables sont jointes par les identifiants des zones. Indiquez dans %1 le champ de « %2 » qui les contient : l’un de %3.</translation></message>
<message><source>%1 needs a POPULATION_FIELD.</source>
    <translation>%1 demande un POPULATION_FIELD.</translation></message>
<message><source>Cases alone can be scanned only in time. Give a TIME_FIELD, or else a POPULATION_FIELD.</source>
    <translation>Des cas seuls ne peuvent être balayés que dans le temps. Donnez un TIME_FIELD, ou bien un POPULATION_FIELD.</translation></message>
<message><source>strata</source>
    <translation>strates</translation></message>
<message><source>the last %1 columns</source>
    <translation>les %1 dernières colonnes</translation></message>
<message><source>Layer “%1”: rows that repeat the zone, stratum, date and population of another, and were added to it: %2, such as row %3. If they were entered twice, remove them.</source>
    <translation>Couche « %1 » : lignes qui répètent la zone, la strate, la date et la population d’une autre, et lui ont été ajoutées : %2, comme la ligne %3. Si elles ont été saisies deux fois, retirez-les.</translation></message>
<message><source>The layer “%1” holds no case.</source>
    <translation>La couche « %1 » ne contient aucun cas.</translation></message>
<message><source>%1, in %2 strata</source>
    <translation>%1, en %2 strates</translation></message>
<message><source>%1 cases from “%2”, at %3 places</source>
    <translation>%1 cas de « %2 », en %3 lieux</translation></message>
<message><source>Population</source>
    <translation>Population</translation></message>
<message><source>that of %1, halfway between the first census and the last</source>
    <translation>celle de %1, à mi-chemin entre le premier recensement et le dernier</translation></message>
<message><source>is also the id of a zone at another place. Give each zone its own id, or run Dissolve first.</source>
    <translation>est aussi l’identifiant d’une zone située ailleurs. Donnez à chaque zone son propre identifiant, ou lancez d’abord Regrouper.</translation></message>
<message><source>No row of “%1” matches a zone. It has ids such as %2, and “%3” has such as %4. Check ZONE_FIELD and ZONE_ID_FIELD.</source>
    <translation>Aucune ligne de « %1 » ne correspond à une zone. Elle a des identifiants tels que %2, et « %3 » en a tels que %4. Vérifiez ZONE_FIELD et ZONE_ID_FIELD.</translation></message>
<message><source>because no zone has their id (%1)</source>
    <translation>parce qu’aucune zone n’a leur identifiant (%1)</translation></message>
<message><source>for lack of a value in one of %1</source>
    <translation>faute de valeur dans l’un des champs %1</translation></message>
<message><source>The layer “%1” has as many rows for every zone and for every date, so a row is not one case. Set CASES_FIELD to the field that counts the cases.</source>
    <translation>La couche « %1 » a autant de lignes pour chaque zone et pour chaque date : une ligne n’est donc pas un cas. Indiquez dans CASES_FIELD le champ qui compte les cas.</translation></message>
<message><source>The population has dates, while the times of the cases are plain numbers. Give both as dates, or both as years.</source>
    <translation>La population a des dates, alors que les temps des cas sont de simples nombres. Donnez les deux en dates, ou les deux en années.</translation></message>
<message><source>The years in “%1” have two digits, and each was put in the century nearest to the cases.</source>
    <translation>Les années de « %1 » ont deux chiffres, et chacune a été placée dans le siècle le plus proche des cas.</translation></message>
<message><source>The years of the population in “%1” have two digits. Write the years in full.</source>
    <translation>Les années de la population dans « %1 » ont deux chiffres. Écrivez les années en entier.</translation></message>
<message><source>The cases have dates, so the population needs dates or years. “%1” has %2 in row %3.</source>
    <translation>Les cas ont des dates : la population doit donc avoir des dates ou des années. « %1 » a %2 à la ligne %3.</translation></message>
<message><source>is a case where the population of its zone is 0, or is not given.</source>
    <translation>est un cas là où la population de sa zone est nulle, ou n’est pas donnée.</translation></message>
<message><source>is a case where the population of its zone and stratum (%1) is 0, or is not given. Check that the strata are spelt alike in every table.</source>
    <translation>est un cas là où la population de sa zone et de sa strate (%1) est nulle, ou n’est pas donnée. Vérifiez que les strates s’écrivent de la même façon dans toutes les tables.</translation></message>
<message><source>differs from the group “%1” that an earlier row gave to the same zone or type. Each belongs to one group: give distinct ones distinct names.</source>
    <translation>diffère du groupe « %1 » qu’une ligne précédente donne à la même zone ou au même type. Chacun appartient à un seul groupe : donnez des noms distincts à ceux qui sont distincts.</translation></message>
<message><source>Field “%1”: members with an empty group, which form a group of their own: %2.</source>
    <translation>Champ « %1 » : membres au groupe vide, qui forment un groupe à part : %2.</translation></message>
<message><source>Field “%1”: its %2 labels make %3 groups, because some appear under several groups of the next level. Check that the fields are listed finest first.</source>
    <translation>Champ « %1 » : ses %2 étiquettes font %3 groupes, car certaines figurent sous plusieurs groupes du niveau suivant. Vérifiez que les champs vont du plus fin au plus large.</translation></message>
<message><source>Or the field of counts, if each row is a quadrat</source>
    <translation>Ou le champ des effectifs, si chaque ligne est un quadrat</translation></message>
<message><source>For quadrats that were counted in the field. Empty ones need their rows too.</source>
    <translation>Pour des quadrats comptés sur le terrain. Les vides ont aussi besoin de leur ligne.</translation></message>
<message><source>Area field of those quadrats</source>
    <translation>Champ de la surface de ces quadrats</translation></message>
<message><source>Leave it empty for the areas of the polygons, or else equal ones.</source>
    <translation>Laissez vide pour les surfaces des polygones, ou sinon des surfaces égales.</translation></message>
<message><source>Column field of those quadrats</source>
    <translation>Champ de la colonne de ces quadrats</translation></message>
<message><source>With the row field, for Greig-Smith's blocks.</source>
    <translation>Avec le champ de la ligne, pour les blocs de Greig-Smith.</translation></message>
<message><source>Row field of those quadrats</source>
    <translation>Champ de la ligne de ces quadrats</translation></message>
<message><source>COLUMN_FIELD and ROW_FIELD go together.</source>
    <translation>COLUMN_FIELD et ROW_FIELD vont ensemble.</translation></message>
<message><source>With QUADRAT_COUNT_FIELD every row is a quadrat, so REFERENCE_TYPE cannot apply. Filter the rows instead.</source>
    <translation>Avec QUADRAT_COUNT_FIELD, chaque ligne est un quadrat : REFERENCE_TYPE ne s'applique pas. Filtrez plutôt les lignes.</translation></message>
<message><source>for lack of a count or an area; write 0 for an empty quadrat</source>
    <translation>faute d'effectif ou de surface ; écrivez 0 pour un quadrat vide</translation></message>
<message><source>Layer “%1”, row %2, has no area. Remove it, or give an AREA_FIELD.</source>
    <translation>La couche « %1 », ligne %2, n'a pas de surface. Retirez-la, ou donnez un AREA_FIELD.</translation></message>
<message><source>The layer “%1” needs at least two quadrats, and a count above 0.</source>
    <translation>La couche « %1 » demande au moins deux quadrats, et un effectif supérieur à 0.</translation></message>
<message><source>the %1 rows of “%2”, with their areas</source>
    <translation>les %1 lignes de « %2 », avec leurs surfaces</translation></message>
<message><source>the %1 rows of “%2”, taken to have equal areas</source>
    <translation>les %1 lignes de « %2 », supposées de même surface</translation></message>
<message><source>Greig-Smith's blocks need a full grid, with one quadrat for each column and row. Complete it, or leave COLUMN_FIELD and ROW_FIELD empty.</source>
    <translation>Les blocs de Greig-Smith demandent une grille complète, avec un quadrat par colonne et par ligne. Complétez-la, ou laissez COLUMN_FIELD et ROW_FIELD vides.</translation></message>
<message><source>For Greig-Smith's blocks, the grid of %1 by %2 was cropped to its first %3 columns and %4 rows.</source>
    <translation>Pour les blocs de Greig-Smith, la grille de %1 sur %2 a été réduite à ses %3 premières colonnes et %4 premières lignes.</translation></message>
<message><source>Rows or columns that are named like subtotals, and were counted like the others: %1. If they are, remove them.</source>
    <translation>Lignes ou colonnes nommées comme des sous-totaux, et comptées comme les autres : %1. Si c’en sont, retirez-les.</translation></message>
<message><source>“%1” adds up the other rows or columns, but could do so by chance, and was kept. If it is a total, remove it.</source>
    <translation>« %1 » est la somme des autres lignes ou colonnes, mais ce peut être un hasard, et a été conservé. Si c’est un total, retirez-le.</translation></message>
<message><source>“%1” does not add up the other rows or columns, and was kept like them. If it is a total, remove it.</source>
    <translation>« %1 » n’est pas la somme des autres lignes ou colonnes, et est conservé comme elles. Si c’est un total, retirez-le.</translation></message>
<message><source>row or column left out</source>
    <translation>ligne ou colonne écartée</translation></message>
<message><source>it adds up the others</source>
    <translation>elle additionne les autres</translation></message>
<message><source>“%1” adds up the other rows or columns, and was left out.</source>
    <translation>« %1 » est la somme des autres lignes ou colonnes, et a été écarté.</translation></message>
<message><source>These add up other rows or columns, and were left out: %1.</source>
    <translation>Ces lignes ou colonnes en totalisent d’autres, et ont été écartées : %1.</translation></message>
<message><source>Values</source>
    <translation>Valeurs</translation></message>
<message><source>0 for “%1”, and 1 for “%2”</source>
    <translation>0 pour « %1 », et 1 pour « %2 »</translation></message>
<message><source>Row %1 of the layer “%2” has no place on the globe. Check its CRS.</source>
    <translation>La ligne %1 de la couche « %2 » n'a pas de position sur le globe. Vérifiez son SCR.</translation></message>
<message><source>is 0 in a zone that has cases.</source>
    <translation>vaut 0 dans une zone qui a des cas.</translation></message>
<message><source>for lack of a place, of a value or of a population</source>
    <translation>faute d’emplacement, de valeur ou de population</translation></message>
<message><source>for lack of a place or of a value</source>
    <translation>faute de lieu ou de valeur</translation></message>
<message><source>Too few zones: the layer “%1” has %2 with a value, and at least 4 are needed.</source>
    <translation>Trop peu de zones : la couche « %1 » en a %2 avec une valeur, et il en faut au moins 4.</translation></message>
<message><source>“%1” in %2 zones of %3</source>
    <translation>« %1 » dans %2 zones de %3</translation></message>
<message><source>The layer “%1” has %2 rows for %3 places, as if each had several rows, for years or strata. They would be their own neighbours. Filter the layer to one row for each, or run Aggregate first.</source>
    <translation>La couche « %1 » a %2 lignes pour %3 lieux, comme si chacun avait plusieurs lignes, par année ou par strate. Ils seraient leurs propres voisins. Filtrez la couche à une ligne par lieu, ou lancez d’abord Agréger.</translation></message>
<message><source>The layer “%1” has %2 rows for only %3 places. If a place has several rows, for dates or strata, it is its own neighbour: run Aggregate first. If the rows are separate individuals, set TRUST_DUPLICATES.</source>
    <translation>La couche « %1 » a %2 lignes pour seulement %3 lieux. Si un lieu a plusieurs lignes, par date ou par strate, il est son propre voisin : lancez d’abord Agréger. Si les lignes sont des individus distincts, cochez TRUST_DUPLICATES.</translation></message>
<message><source>Layer “%1”: zones that repeat the outline of another, and so are its neighbours: %2.</source>
    <translation>Couche « %1 » : zones qui répètent le contour d’une autre, et en sont donc voisines : %2.</translation></message>
<message><source>Every value of “%1” is under 1, so it holds rates. With a POPULATION_FIELD, give the numbers of cases.</source>
    <translation>Toutes les valeurs de « %1 » sont inférieures à 1 : ce sont donc des taux. Avec un POPULATION_FIELD, donnez les nombres de cas.</translation></message>
<message><source>The cases in “%1” are not whole numbers. They must be numbers of people, and not rates.</source>
    <translation>Les cas de « %1 » ne sont pas des nombres entiers. Ce doivent être des nombres de personnes, et non des taux.</translation></message>
<message><source>The types are missing. Give a TYPE_FIELD, or several COUNT_FIELDS, one for each type.</source>
    <translation>Il manque les types. Donnez un TYPE_FIELD, ou plusieurs COUNT_FIELDS, un par type.</translation></message>
<message><source>With a TYPE_FIELD, several COUNT_FIELDS are the zones. Give either ZONE_FIELD or several COUNT_FIELDS.</source>
    <translation>Avec un TYPE_FIELD, plusieurs COUNT_FIELDS sont les zones. Donnez soit ZONE_FIELD, soit plusieurs COUNT_FIELDS.</translation></message>
<message><source>When zones are columns, GROUP_FIELDS needs a ZONES table whose ids are the column names.</source>
    <translation>Quand les zones sont des colonnes, GROUP_FIELDS demande une table ZONES dont les identifiants sont les noms des colonnes.</translation></message>
<message><source>When zones are columns, the benchmark is a row: name it in BENCHMARK_TYPE.</source>
    <translation>Quand les zones sont des colonnes, la référence est une ligne : nommez-la dans BENCHMARK_TYPE.</translation></message>
<message><source>Give a ZONES layer, a ZONE_FIELD, or several COUNT_FIELDS, one for each zone.</source>
    <translation>Donnez une couche ZONES, un ZONE_FIELD, ou plusieurs COUNT_FIELDS, un par zone.</translation></message>
<message><source>The zones are missing. %1</source>
    <translation>Il manque les zones. %1</translation></message>
<message><source>No zones were given, so all the individuals form one. %1</source>
    <translation>Aucune zone n’est donnée : tous les individus en forment une seule. %1</translation></message>
<message><source>differs from %1, in an earlier row of its zone. The benchmark is that of the whole zone.</source>
    <translation>diffère de %1, dans une ligne précédente de sa zone. La référence est celle de toute la zone.</translation></message>
<message><source>No ZONE_ID_FIELD was given, so rows were joined to the zones by %1.</source>
    <translation>Aucun ZONE_ID_FIELD n’est donné : les lignes sont jointes aux zones par %1.</translation></message>
<message><source>the zones' ranks</source>
    <translation>le rang des zones</translation></message>
<message><source>“%1”</source>
    <translation>« %1 »</translation></message>
<message><source>is empty. Give every zone an id, or choose another ZONE_ID_FIELD.</source>
    <translation>est vide. Donnez un identifiant à chaque zone, ou choisissez un autre ZONE_ID_FIELD.</translation></message>
<message><source>Fields that were taken for types, though they hold fractions where the others hold counts: %1. If they, or other fields, describe the zones, list the types in COUNT_FIELDS.</source>
    <translation>Champs pris pour des types, alors qu’ils contiennent des fractions et les autres des effectifs : %1. Si ces champs, ou d’autres, décrivent les zones, listez les types dans COUNT_FIELDS.</translation></message>
<message><source>columns of the types</source>
    <translation>colonnes des types</translation></message>
<message><source>they hold numbers, and are no id, date or coordinate</source>
    <translation>elles contiennent des nombres, et ne sont ni identifiant, ni date, ni coordonnée</translation></message>
<message><source>the %1 fields of numbers %2, and not %3</source>
    <translation>les %1 champs de nombres %2, et non %3</translation></message>
<message><source>Layer “%1”: cells marked as not available, and counted as 0: %2.</source>
    <translation>Couche « %1 » : cellules notées non disponibles, et comptées pour 0 : %2.</translation></message>
<message><source>for lack of a type</source>
    <translation>faute de type</translation></message>
<message><source>for lack of a count or a weight</source>
    <translation>faute d’effectif ou de poids</translation></message>
<message><source>because their zone is empty or unknown</source>
    <translation>car leur zone est vide ou inconnue</translation></message>
<message><source>The column “%1” matches no zone of ZONES. Check ZONE_ID_FIELD.</source>
    <translation>La colonne « %1 » ne correspond à aucune zone de ZONES. Vérifiez ZONE_ID_FIELD.</translation></message>
<message><source>Individuals or counts</source>
    <translation>Individus ou effectifs</translation></message>
<message><source>Points, a table with a row for each individual or count, or a table of zones by types, either way round.</source>
    <translation>Des points, une table avec une ligne par individu ou par effectif, ou un tableau zones × types, dans un sens ou dans l’autre.</translation></message>
<message><source>Leave it empty when each type has a column of counts.</source>
    <translation>Laissez vide quand chaque type a sa colonne d’effectifs.</translation></message>
<message><source>Polygons that hold the points, or that the zone field refers to.</source>
    <translation>Les polygones qui contiennent les points, ou que désigne le champ de zone.</translation></message>
<message><source>Id field of the zones</source>
    <translation>Champ identifiant des zones</translation></message>
<message><source>Leave it empty to number the zones.</source>
    <translation>Laissez vide pour numéroter les zones.</translation></message>
<message><source>Zone field of the input</source>
    <translation>Champ de zone de l’entrée</translation></message>
<message><source>The zone of each row, when it is not found from its place.</source>
    <translation>La zone de chaque ligne, quand elle ne se déduit pas de sa position.</translation></message>
<message><source>Count fields</source>
    <translation>Champs d’effectifs</translation></message>
<message><source>Numbers of individuals: one field, or one for each type, or with a type field, one for each zone. With a zone field alone, every other field of numbers is a type.</source>
    <translation>Nombres d’individus : un champ, ou un par type, ou, avec un champ de type, un par zone. Avec un champ de zone seul, chaque autre champ de nombres est un type.</translation></message>
<message><source>What do the count fields count?</source>
    <translation>Que comptent les champs d’effectifs ?</translation></message>
<message><source>Individuals, such as firms or trees</source>
    <translation>Des individus, comme des établissements ou des arbres</translation></message>
<message><source>Amounts, such as jobs or tonnes</source>
    <translation>Des quantités, comme des emplois ou des tonnes</translation></message>
<message><source>The tests suppose that each unit chose its zone alone. Firms do, but their jobs do not, so amounts get their indices and no test.</source>
    <translation>Les tests supposent que chaque unité a choisi sa zone seule. C’est le cas des établissements, mais pas de leurs emplois : les quantités ont donc leurs indices, sans test.</translation></message>
<message><source>Fields that group the zones</source>
    <translation>Champs regroupant les zones</translation></message>
<message><source>Finest level first. They are read from the zones if these are given, and otherwise from the input.</source>
    <translation>Le niveau le plus fin d’abord. Ils sont lus dans les zones si elles sont données, et sinon dans l’entrée.</translation></message>
<message><source>The layer “%1” has no individual in any zone. Check its fields, its filter, and the ids of the zones.</source>
    <translation>La couche « %1 » n’a d’individu dans aucune zone. Vérifiez ses champs, son filtre et les identifiants des zones.</translation></message>
<message><source>the rows of “%1”, classed by “%2”</source>
    <translation>les lignes de « %1 », classées selon « %2 »</translation></message>
<message><source>the rows of “%1”</source>
    <translation>les lignes de « %1 »</translation></message>
<message><source>a total of %1, for %2 types in %3 zones</source>
    <translation>un total de %1, pour %2 types dans %3 zones</translation></message>
<message><source>%1 individuals of %2 types in %3 zones</source>
    <translation>%1 individus de %2 types dans %3 zones</translation></message>
<message><source>Zones with no individuals, whose indices are NULL: %1.</source>
    <translation>Zones sans individu, dont les indices sont NULL : %1.</translation></message>
<message><source>For a test, give a row for each firm or tree, with its size in WEIGHT_FIELD.</source>
    <translation>Pour un test, donnez une ligne par établissement ou par arbre, avec sa taille dans WEIGHT_FIELD.</translation></message>
<message><source>Amounts cannot be tested, since their units do not choose their zones one by one.</source>
    <translation>Des quantités ne peuvent pas être testées, car leurs unités ne choisissent pas leur zone une à une.</translation></message>
<message><source>The counts are not whole numbers of individuals, so they cannot be tested, and the p-values are NULL.</source>
    <translation>Les effectifs ne sont pas des nombres entiers d’individus ; ils ne peuvent donc pas être testés, et les valeurs p sont NULL.</translation></message>
<message><source>The test holds only if the counts are of individuals, such as firms or trees. For amounts, such as jobs, it finds differences every time. Say which they are with COUNTS_ARE.</source>
    <translation>Le test ne vaut que si les effectifs comptent des individus, comme des établissements ou des arbres. Sur des quantités, comme des emplois, il trouve toujours des différences. Précisez-le avec COUNTS_ARE.</translation></message>
<message><source>rows merged</source>
    <translation>lignes fusionnées</translation></message>
<message><source>they have the “%1” of an earlier row</source>
    <translation>elles ont le « %1 » d’une ligne précédente</translation></message>
<message><source>Layer “%1”: rows merged into an earlier zone with the same “%2”: %3.</source>
    <translation>Couche « %1 » : lignes fusionnées avec une zone précédente de même « %2 » : %3.</translation></message>
<message><source>No point lies in a zone of “%1”. The points cover %2; the zones cover %3. Check that they are of the same place, and their CRSs.</source>
    <translation>Aucun point n’est dans une zone de « %1 ». Les points couvrent %2 ; les zones couvrent %3. Vérifiez qu’il s’agit du même lieu, et leurs SCR.</translation></message>
<message><source>Left out %1 of the %2 points, which lie outside every zone.</source>
    <translation>%1 des %2 points sont écartés, car hors de toute zone.</translation></message>
<message><source>Zones of “%1” overlap. Points in several zones, each counted in the first: %2.</source>
    <translation>Des zones de « %1 » se chevauchent. Points dans plusieurs zones, comptés dans la première : %2.</translation></message>
<message><source>Pairs of zones that miss each other by less than %1, and were taken as neighbours: %2. SNAP_DISTANCE sets that gap.</source>
    <translation>Paires de zones séparées de moins de %1, et prises pour voisines : %2. SNAP_DISTANCE règle cet écart.</translation></message>
<message><source>the %1 nearest, and any that tie with the last</source>
    <translation>les %1 plus proches, et les ex æquo du dernier</translation></message>
<message><source>within %1</source>
    <translation>à moins de %1</translation></message>
<message><source>Queen and rook neighbours need polygons, and the layer “%1” has none. Set NEIGHBORHOOD to a distance or to the nearest neighbours.</source>
    <translation>Les voisinages de la reine et de la tour demandent des polygones, et la couche « %1 » n’en a pas. Réglez NEIGHBORHOOD sur une distance ou sur les plus proches voisins.</translation></message>
<message><source>Queen: sharing a point</source>
    <translation>Reine : un point commun</translation></message>
<message><source>Rook: sharing a side</source>
    <translation>Tour : un côté commun</translation></message>
<message><source>Within a distance</source>
    <translation>À moins d’une distance</translation></message>
<message><source>Nearest neighbours</source>
    <translation>Plus proches voisins</translation></message>
<message><source>Between centroids. Leave it empty for the shortest one that gives every zone a neighbour.</source>
    <translation>Entre centroïdes. Laissez vide pour la plus courte qui donne un voisin à chaque zone.</translation></message>
<message><source>Number of nearest neighbours</source>
    <translation>Nombre de plus proches voisins</translation></message>
<message><source>Make each zone's weights add up to 1</source>
    <translation>Ramener à 1 la somme des poids de chaque zone</translation></message>
<message><source>Decay of the weights with distance</source>
    <translation>Décroissance des poids avec la distance</translation></message>
<message><source>Each neighbour weighs its distance to the power minus this: 0 for equal weights, 1 for the inverse distance.</source>
    <translation>Chaque voisin pèse sa distance à la puissance moins cette valeur : 0 pour des poids égaux, 1 pour l'inverse de la distance.</translation></message>
<message><source>Widest gap between zones that touch</source>
    <translation>Plus grand écart entre des zones qui se touchent</translation></message>
<message><source>Leave it empty for a ten-thousandth of a zone's side, and at most 10 cm.</source>
    <translation>Laissez vide pour un dix-millième du côté d’une zone, et au plus 10 cm.</translation></message>
<message><source>The zones have more links than the limit of %1. Choose a shorter DISTANCE, or fewer NEIGHBORS.</source>
    <translation>Les zones ont plus de liens que la limite de %1. Réduisez DISTANCE ou NEIGHBORS.</translation></message>
<message><source>No zone has a neighbour. Choose a wider NEIGHBORHOOD.</source>
    <translation>Aucune zone n’a de voisin. Élargissez NEIGHBORHOOD.</translation></message>
<message><source>Zones without neighbours: %1, in rows %2. They count in the mean and the variance, and their local values are NULL.</source>
    <translation>Zones sans voisin : %1, aux lignes %2. Elles comptent dans la moyenne et la variance, et leurs valeurs locales sont NULL.</translation></message>
<message><source>Two neighbours are at the same place, so their weight would be infinite. Merge them, or set DECAY to 0.</source>
    <translation>Deux voisins sont au même endroit, et leur poids serait infini. Fusionnez-les, ou mettez DECAY à 0.</translation></message>
<message><source>Weights</source>
    <translation>Poids</translation></message>
<message><source>the distance to the power −%1</source>
    <translation>la distance à la puissance −%1</translation></message>
<message><source>The bandwidth is %1, and the verdict holds at two thirds of it (%2).</source>
    <translation>La largeur de bande est de %1, et le verdict tient à ses deux tiers (%2).</translation></message>
<message><source>The bandwidth is %1, and the test ends otherwise at two thirds of it (%2).</source>
    <translation>La largeur de bande est de %1, et le test conclut autrement aux deux tiers de celle-ci (%2).</translation></message>
<message><source>at several distances %1</source>
    <translation>à plusieurs distances %1</translation></message>
<message><source>%1 (as far as was tested)</source>
    <translation>%1 (limite du test)</translation></message>
<message><source> and </source>
    <translation> et </translation></message>
<message><source>a departure as a whole, though no one distance stands out</source>
    <translation>un écart d’ensemble, sans qu’aucune distance ne ressorte</translation></message>
<message><source>with %1 = %2 at %3, where chance gives %4</source>
    <translation>avec %1 = %2 à %3, là où le hasard donne %4</translation></message>
<message><source>with %1 times the expected share of neighbours at %2</source>
    <translation>avec %1 fois la part attendue de voisins à %2</translation></message>
<message><source>with %1 times as many neighbours at %2</source>
    <translation>avec %1 fois autant de voisins à %2</translation></message>
<message><source>with %1 times the exposure of the other points within %2</source>
    <translation>avec %1 fois l’exposition des autres points à moins de %2</translation></message>
<message><source>with %1 times as many neighbours within %2</source>
    <translation>avec %1 fois autant de voisins à moins de %2</translation></message>
<message><source>No significant departure from the null model up to %1</source>
    <translation>Pas d’écart significatif au modèle nul jusqu’à %1</translation></message>
<message><source>No test, because the curve or its simulations are undefined at every distance.</source>
    <translation>Pas de test, car la courbe ou ses simulations sont indéfinies à toutes les distances.</translation></message>
<message><source>This takes the replicates as independent of each other.</source>
    <translation>Les répétitions sont tenues pour indépendantes les unes des autres.</translation></message>
<message><source>No test, because the replicates repeat the same individuals.</source>
    <translation>Pas de test, car les répétitions reprennent les mêmes individus.</translation></message>
<message><source>With only %1 points, the test can find only a very strong structure.</source>
    <translation>Avec seulement %1 points, le test ne peut trouver qu’une structure très forte.</translation></message>
<message><source>%1 at some distances, and %2 at others</source>
    <translation>%1 à certaines distances, et %2 à d’autres</translation></message>
<message><source>neighbours</source>
    <translation>voisins</translation></message>
<message><source>%1 and of the co-location test</source>
    <translation>%1 et test de colocalisation</translation></message>
<message><source>The co-location test, which keeps each type's own clusters, agrees.</source>
    <translation>Le test de colocalisation, qui garde les agrégats propres à chaque type, concorde.</translation></message>
<message><source>Distances at which the observed curve or a simulated one is undefined were left out of the tests. Curves concerned: %1.</source>
    <translation>Les distances où la courbe observée ou une courbe simulée est indéfinie sont exclues des tests. Courbes concernées : %1.</translation></message>
<message><source>The first round of the Duranton-Overman envelope already removes more simulations than the significance level allows. Use more simulations or fewer distances.</source>
    <translation>Le premier tour de l’enveloppe de Duranton-Overman retire déjà plus de simulations que le seuil ne le permet. Prenez plus de simulations ou moins de distances.</translation></message>
<message><source>All points</source>
    <translation>Tous les points</translation></message>
<message><source>Tests</source>
    <translation>Tests</translation></message>
<message><source>Curve</source>
    <translation>Courbe</translation></message>
<message><source>Global p</source>
    <translation>p globale</translation></message>
<message><source>p of the verdict</source>
    <translation>p du verdict</translation></message>
<message><source>DCLF p</source>
    <translation>p DCLF</translation></message>
<message><source>MAD p</source>
    <translation>p MAD</translation></message>
<message><source>Peak r</source>
    <translation>r du pic</translation></message>
<message><source>Excess</source>
    <translation>Excès</translation></message>
<message><source>Deficit</source>
    <translation>Déficit</translation></message>
<message><source>curves of single replicates</source>
    <translation>courbes de chaque répétition</translation></message>
<message><source>Taken one by one: %1</source>
    <translation>Prises une à une : %1</translation></message>
<message><source>The Duranton-Overman envelope only approaches its level, and the verdict follows the rank test.</source>
    <translation>L’enveloppe de Duranton-Overman ne fait qu’approcher son seuil, et la conclusion suit le test des rangs.</translation></message>
<message><source>Here, leaving the global envelope is not enough: read the verdict.</source>
    <translation>Ici, sortir de l’enveloppe globale ne suffit pas : lisez le verdict.</translation></message>
<message><source>Leaving the global envelope anywhere is significant.</source>
    <translation>Toute sortie de l’enveloppe globale est significative.</translation></message>
<message><source>Leaving the global envelope is significant only if the curve also passes the adjustment for false discoveries.</source>
    <translation>Une sortie de l’enveloppe globale n’est significative que si la courbe passe aussi la correction des fausses découvertes.</translation></message>
<message><source>No test was made, so the curves describe the pattern but do not tell whether it is significant.</source>
    <translation>Aucun test n’a été fait : les courbes décrivent le semis sans dire si sa structure est significative.</translation></message>
<message><source>%1, at the %2 level</source>
    <translation>%1, au seuil de %2</translation></message>
<message><source>The black curve is %1 for the data. The blue band holds what the null model gives, and the dashed line is its centre. %2 The dotted pointwise bounds are no test.</source>
    <translation>La courbe noire est %1 pour les données. La bande bleue contient ce que donne le modèle nul, et les tirets en sont le centre. %2 Les bornes ponctuelles en pointillés ne sont pas un test.</translation></message>
<message><source>Tests of %1</source>
    <translation>Tests de %1</translation></message>
<message><source>Simulations of %1</source>
    <translation>Simulations de %1</translation></message>
<message><source>p-value of the DCLF test</source>
    <translation>Valeur p du test DCLF</translation></message>
<message><source>p-value of the MAD test</source>
    <translation>Valeur p du test MAD</translation></message>
<message><source>Distance of the largest departure</source>
    <translation>Distance du plus grand écart</translation></message>
<message><source>Figure</source>
    <translation>Figure</translation></message>
<message><source>Title of the figure</source>
    <translation>Titre de la figure</translation></message>
<message><source>Width of the figure (mm)</source>
    <translation>Largeur de la figure (mm)</translation></message>
<message><source>Height of the figure (mm)</source>
    <translation>Hauteur de la figure (mm)</translation></message>
<message><source>Resolution of a PNG figure (dots per inch)</source>
    <translation>Résolution d’une figure PNG (points par pouce)</translation></message>
<message><source>p =</source>
    <translation>p =</translation></message>
<message><source>The p-value (p) is the chance of a departure at least this large if there were nothing to find. It says nothing of the size of an effect.</source>
    <translation>La valeur p est la probabilité d’un écart au moins aussi grand s’il n’y avait rien à trouver. Elle ne dit rien de la taille d’un effet.</translation></message>
<message><source>null model</source>
    <translation>modèle nul</translation></message>
<message><source>The null model is the rule of chance that the data are compared with.</source>
    <translation>Le modèle nul est la règle de hasard à laquelle les données sont comparées.</translation></message>
<message><source>Simulations are artificial data sets, drawn by chance alone, that show how much the result can vary.</source>
    <translation>Les simulations sont des jeux de données artificiels, tirés au seul hasard, qui montrent combien le résultat peut varier.</translation></message>
<message><source>A global test looks at all the distances at once, so that trying many does not make false alarms likelier.</source>
    <translation>Un test global examine toutes les distances à la fois : en essayer beaucoup ne rend pas les fausses alertes plus probables.</translation></message>
<message><source>Random positions: as many points, dropped anywhere in the window, independently of each other.</source>
    <translation>Positions aléatoires : autant de points, jetés n’importe où dans la fenêtre, indépendamment les uns des autres.</translation></message>
<message><source>Random labelling: the same places, with their types shuffled.</source>
    <translation>Étiquetage aléatoire : les mêmes lieux, dont les types sont mélangés.</translation></message>
<message><source>Random location: the same places, with their types and weights shuffled together.</source>
    <translation>Localisation aléatoire : les mêmes lieux, dont les types et les poids sont mélangés ensemble.</translation></message>
<message><source>Random shift: one type is slid as a whole against the other, so that each keeps its own pattern.</source>
    <translation>Décalage aléatoire : un type glisse en bloc contre l’autre, et chacun garde sa propre structure.</translation></message>
<message><source>Population independence: one type stays in place, and the other points are shuffled.</source>
    <translation>Indépendance des populations : un type reste en place, et les autres points sont mélangés.</translation></message>
<message><source>co-location test</source>
    <translation>test de colocalisation</translation></message>
<message><source>The co-location test slides one type, clusters and all, along a tour of the other points. It is Semis's own: its level was measured, and is not proved.</source>
    <translation>Le test de colocalisation fait glisser un type, avec ses agrégats, le long d’une tournée des autres points. Il est propre à Semis : son niveau a été mesuré, et n’est pas démontré.</translation></message>
<message><source>exposure</source>
    <translation>exposition</translation></message>
<message><source>A point's exposure to a type is the logarithm of one plus its neighbours of that type.</source>
    <translation>L’exposition d’un point à un type est le logarithme de un plus le nombre de ses voisins de ce type.</translation></message>
<message><source>Thomas clusters: points scattered as a Gaussian around parents that are placed at random.</source>
    <translation>Agrégats de Thomas : des points dispersés selon une gaussienne autour de parents placés au hasard.</translation></message>
<message><source>likelihood ratio</source>
    <translation>rapport de vraisemblance</translation></message>
<message><source>A likelihood ratio tells how much better the data fit with an effect than without it.</source>
    <translation>Un rapport de vraisemblance dit combien les données s'ajustent mieux avec un effet que sans lui.</translation></message>
<message><source>coverage</source>
    <translation>couverture</translation></message>
<message><source>Coverage is the share of a community's individuals whose types appear in its sample.</source>
    <translation>La couverture est la part des individus d'une communauté dont les types figurent dans son échantillon.</translation></message>
<message><source>false discoveries</source>
    <translation>fausses découvertes</translation></message>
<message><source>Among many tests, some pass by chance. Adjusting for false discoveries keeps their expected share of the significant ones under the level.</source>
    <translation>Parmi de nombreux tests, certains passent par hasard. La correction des fausses découvertes maintient leur part attendue parmi les tests significatifs sous le seuil.</translation></message>
<message><source>global envelope</source>
    <translation>enveloppe globale</translation></message>
<message><source>The global envelope is a band that a curve made by chance leaves, anywhere, only as often as the level.</source>
    <translation>L’enveloppe globale est une bande dont une courbe due au hasard ne sort, où que ce soit, qu’aussi souvent que le seuil.</translation></message>
<message><source>pointwise</source>
    <translation>ponctuel</translation></message>
<message><source>Pointwise bounds hold at one distance chosen beforehand. Over many distances, chance crosses them often.</source>
    <translation>Les bornes ponctuelles valent pour une distance choisie d’avance. Sur de nombreuses distances, le hasard les franchit souvent.</translation></message>
<message><source>The window is the area that was surveyed.</source>
    <translation>La fenêtre est la zone qui a été inventoriée.</translation></message>
<message><source>bandwidth</source>
    <translation>largeur de bande</translation></message>
<message><source>The bandwidth is the distance over which values are smoothed.</source>
    <translation>La largeur de bande est la distance sur laquelle les valeurs sont lissées.</translation></message>
<message><source>beta entropy</source>
    <translation>entropie bêta</translation></message>
<message><source>Beta entropy is the diversity that the whole has beyond the mean of its parts: 0 when they all have the same mix.</source>
    <translation>L’entropie bêta est la diversité que l’ensemble a en plus de la moyenne de ses parties : 0 quand elles ont toutes la même composition.</translation></message>
<message><source>intensity</source>
    <translation>intensité</translation></message>
<message><source>The intensity is the expected number of points in a unit of area.</source>
    <translation>L’intensité est le nombre attendu de points par unité de surface.</translation></message>
<message><source>DCLF</source>
    <translation>DCLF</translation></message>
<message><source>The DCLF and MAD tests are two other global tests: of the total gap to the simulations, and of the largest. Excess and deficit are the areas above and below the envelope.</source>
    <translation>Les tests DCLF et MAD sont deux autres tests globaux : de l’écart total aux simulations, et du plus grand. L’excès et le déficit sont les aires au-dessus et au-dessous de l’enveloppe.</translation></message>
<message><source>Alpha|Excess of the odds at a source</source>
    <translation>Alpha|Excès de la cote à une source</translation></message>
<message><source>Beta|Decay with the squared distance</source>
    <translation>Bêta|Décroissance avec le carré de la distance</translation></message>
<message><source>Term|The activity, or a step's interaction</source>
    <translation>Terme|L'activité, ou l'interaction d'un palier</translation></message>
<message><source>Estimate|By maximum pseudolikelihood</source>
    <translation>Estimation|Par maximum de pseudo-vraisemblance</translation></message>
<message><source>Standard error|From refitting simulations</source>
    <translation>Erreur type|Par réajustement de simulations</translation></message>
<message><source>Lower bound|From refitting simulations</source>
    <translation>Borne inférieure|Par réajustement de simulations</translation></message>
<message><source>Upper bound|From refitting simulations</source>
    <translation>Borne supérieure|Par réajustement de simulations</translation></message>
<message><source>Delay|In days, or in the unit of the times if they are plain numbers</source>
    <translation>Délai|En jours, ou dans l’unité des temps s’ils sont de simples nombres</translation></message>
<message><source>Pairs|The pairs of events within this distance and this delay</source>
    <translation>Paires|Les paires d’événements en deçà de cette distance et de ce délai</translation></message>
<message><source>Expected pairs|Their mean number when the dates are shuffled</source>
    <translation>Paires attendues|Leur nombre moyen quand les dates sont permutées</translation></message>
<message><source>Quotient|The pairs over those expected: how many times the risk rises</source>
    <translation>Quotient|Les paires sur celles attendues : par combien le risque est multiplié</translation></message>
<message><source>p-value|Of this cell alone, which does not allow for the other cells</source>
    <translation>Valeur p|De cette case seule, sans tenir compte des autres cases</translation></message>
<message><source>Departure|1 above the global envelope, and otherwise 0</source>
    <translation>Écart|1 au-dessus de l’enveloppe globale, et sinon 0</translation></message>
<message><source>Verdict|That of the whole table</source>
    <translation>Verdict|Celui du tableau entier</translation></message>
<message><source>K in space and time|Always cumulative. It needs a window</source>
    <translation>K dans l’espace et le temps|Toujours cumulé. Il demande une fenêtre</translation></message>
<message><source>K in space|Of the places alone</source>
    <translation>K dans l’espace|Des lieux seuls</translation></message>
<message><source>K in time|Of the dates alone. Without a link, k is about k_space times k_time</source>
    <translation>K dans le temps|Des dates seules. Sans lien, k vaut environ k_space fois k_time</translation></message>
<message><source>Length|Of the piece</source>
    <translation>Longueur|Du tronçon</translation></message>
<message><source>Points|Those that were snapped to the piece, whatever their weights</source>
    <translation>Points|Ceux qui ont été accrochés au tronçon, quels que soient leurs poids</translation></message>
<message><source>Intensity|The mean over the piece, in points or weight per unit of length</source>
    <translation>Intensité|La moyenne sur le tronçon, en points ou en poids par unité de longueur</translation></message>
<message><source>p-value|Of an excess in this piece alone</source>
    <translation>Valeur p|D’un excès dans ce seul tronçon</translation></message>
<message><source>Adjusted p-value|How often chance gives such an excess anywhere on the network</source>
    <translation>Valeur p ajustée|La fréquence à laquelle le hasard donne un tel excès quelque part sur le réseau</translation></message>
<message><source>Quotient|The intensity over its mean along the whole network</source>
    <translation>Quotient|L’intensité sur sa moyenne le long de tout le réseau</translation></message>
<message><source>Stretch|The rank of the significant stretch that the piece is in, by number of points</source>
    <translation>Portion|Le rang de la portion significative où se trouve le tronçon, par nombre de points</translation></message>
<message><source>Start|The date of the cluster's first case</source>
    <translation>Début|La date du premier cas de l’agrégat</translation></message>
<message><source>End|The date of its last case</source>
    <translation>Fin|La date de son dernier cas</translation></message>
<message><source>Rank|By likelihood ratio, the largest first</source>
    <translation>Rang|Par rapport de vraisemblance, le plus grand d'abord</translation></message>
<message><source>Standard error|Of that mean</source>
    <translation>Erreur type|De cette moyenne</translation></message>
<message><source>Mean|Of the group's curves, each subject counted once</source>
    <translation>Moyenne|Des courbes du groupe, chaque sujet comptant une fois</translation></message>
<message><source>Statistic|Squared distance between the mean curves, over its variance</source>
    <translation>Statistique|Carré de la distance entre les courbes moyennes, divisé par sa variance</translation></message>
<message><source>Pairs|Their number</source>
    <translation>Paires|Leur nombre</translation></message>
<message><source>Replicate|The plot, census or image; empty for the pooled curve</source>
    <translation>Répétition|La parcelle, l’inventaire ou l’image ; vide pour la courbe regroupée</translation></message>
<message><source>Tested|1 if the comparison uses this distance</source>
    <translation>Testée|1 si la comparaison utilise cette distance</translation></message>
<message><source>Units|The independent replicates, or subjects, that were compared</source>
    <translation>Unités|Les répétitions indépendantes, ou les sujets, qui ont été comparés</translation></message>
<message><source>Degrees of freedom|Of Welch's approximation</source>
    <translation>Degrés de liberté|De l’approximation de Welch</translation></message>
<message><source>p by permutation|Among the ways of dealing the units to the groups</source>
    <translation>p par permutation|Parmi les façons de répartir les unités entre les groupes</translation></message>
<message><source>Welch's p|Allows for groups that vary unequally</source>
    <translation>p de Welch|Tient compte des groupes qui varient inégalement</translation></message>
<message><source>Smallest possible p|With so few units</source>
    <translation>Plus petite p possible|Avec si peu d’unités</translation></message>
<message><source>Alpha entropy|Mean diversity of the members</source>
    <translation>Entropie alpha|Diversité moyenne des membres</translation></message>
<message><source>Area|In the unit of the analysis, squared</source>
    <translation>Surface|Dans l’unité de l’analyse, au carré</translation></message>
<message><source>Beta entropy|Gamma minus alpha</source>
    <translation>Entropie bêta|Gamma moins alpha</translation></message>
<message><source>Upper bound|Pointwise, under the null model</source>
    <translation>Borne haute|Ponctuelle, sous le modèle nul</translation></message>
<message><source>Lower bound|Pointwise, under the null model</source>
    <translation>Borne basse|Ponctuelle, sous le modèle nul</translation></message>
<message><source>Between|Part of the localisation between groups</source>
    <translation>Inter|Part de la localisation entre les groupes</translation></message>
<message><source>Within|Part of the localisation within groups</source>
    <translation>Intra|Part de la localisation au sein des groupes</translation></message>
<message><source>Block|Its size, in cells</source>
    <translation>Bloc|Sa taille, en cellules</translation></message>
<message><source>Column|In the grid</source>
    <translation>Colonne|Dans la grille</translation></message>
<message><source>Row|In the grid</source>
    <translation>Ligne|Dans la grille</translation></message>
<message><source>Converged|Whether the fit found a minimum</source>
    <translation>Convergence|Si l’ajustement a trouvé un minimum</translation></message>
<message><source>Points|Their number</source>
    <translation>Points|Leur nombre</translation></message>
<message><source>Deficit|Area below the global envelope</source>
    <translation>Déficit|Aire sous l’enveloppe globale</translation></message>
<message><source>Excess|Area above the global envelope</source>
    <translation>Excès|Aire au-dessus de l’enveloppe globale</translation></message>
<message><source>Departure|1 above the global envelope, -1 below, 0 inside</source>
    <translation>Écart|1 au-dessus de l’enveloppe globale, -1 au-dessous, 0 dedans</translation></message>
<message><source>Degrees of freedom|Of the test</source>
    <translation>Degrés de liberté|Du test</translation></message>
<message><source>Divergence|From the mix of the zone's group</source>
    <translation>Divergence|Par rapport à la composition du groupe de la zone</translation></message>
<message><source>Raw concentration G|Ellison and Glaeser's</source>
    <translation>Concentration brute G|D’Ellison et Glaeser</translation></message>
<message><source>Gamma index|Ellison and Glaeser's, 0 by chance</source>
    <translation>Indice gamma|D’Ellison et Glaeser, 0 par hasard</translation></message>
<message><source>Concentration of sizes H|Herfindahl index of the individuals</source>
    <translation>Concentration des tailles H|Indice de Herfindahl des individus</translation></message>
<message><source>z|Gap to chance, in standard deviations</source>
    <translation>z|Écart au hasard, en écarts-types</translation></message>
<message><source>Estimate|Effect on the logarithm of the intensity</source>
    <translation>Estimation|Effet sur le logarithme de l’intensité</translation></message>
<message><source>Expected|Under the null model</source>
    <translation>Attendu|Sous le modèle nul</translation></message>
<message><source>G|Greig-Smith's difference between two block sizes</source>
    <translation>G|Différence de Greig-Smith entre deux tailles de bloc</translation></message>
<message><source>T|Sum of the blocks' squared counts</source>
    <translation>T|Somme des carrés des effectifs des blocs</translation></message>
<message><source>Ratio|G over that of single cells</source>
    <translation>Rapport|G sur celui des cellules seules</translation></message>
<message><source>Gamma entropy|Diversity of the members together</source>
    <translation>Entropie gamma|Diversité des membres réunis</translation></message>
<message><source>Generalised entropy|Concentration, of the chosen order</source>
    <translation>Entropie généralisée|Concentration, de l’ordre choisi</translation></message>
<message><source>Gini index|From 0 to 1</source>
    <translation>Indice de Gini|De 0 à 1</translation></message>
<message><source>Group|Its name</source>
    <translation>Groupe|Son nom</translation></message>
<message><source>Level|The field that makes the groups</source>
    <translation>Niveau|Le champ qui forme les groupes</translation></message>
<message><source>Herfindahl index|Sum of the squared shares</source>
    <translation>Indice de Herfindahl|Somme des carrés des parts</translation></message>
<message><source>Top of the envelope|Global, under the null model</source>
    <translation>Haut de l’enveloppe|Globale, sous le modèle nul</translation></message>
<message><source>Bottom of the envelope|Global, under the null model</source>
    <translation>Bas de l’enveloppe|Globale, sous le modèle nul</translation></message>
<message><source>Effective types|Hill number of the chosen order</source>
    <translation>Types effectifs|Nombre de Hill de l’ordre choisi</translation></message>
<message><source>Effective types, alpha|In a mean member</source>
    <translation>Types effectifs, alpha|Dans un membre moyen</translation></message>
<message><source>Effective communities|Gamma over alpha, as Hill numbers</source>
    <translation>Communautés effectives|Gamma sur alpha, en nombres de Hill</translation></message>
<message><source>Effective types, gamma|In the members together</source>
    <translation>Types effectifs, gamma|Dans les membres réunis</translation></message>
<message><source>Neighbours k|Number of nearest neighbours</source>
    <translation>Voisins k|Nombre de plus proches voisins</translation></message>
<message><source>Local Moran|Above 0 when the neighbours are alike</source>
    <translation>Moran local|Positif quand les voisins se ressemblent</translation></message>
<message><source>Moran's I|In this class of distance</source>
    <translation>I de Moran|Dans cette classe de distance</translation></message>
<message><source>Neighbour type|Counted around the reference type</source>
    <translation>Type voisin|Compté autour du type de référence</translation></message>
<message><source>Reference type|At the centre of the discs</source>
    <translation>Type de référence|Au centre des disques</translation></message>
<message><source>Observed|In the data</source>
    <translation>Observé|Dans les données</translation></message>
<message><source>Offspring|Mean number in a cluster</source>
    <translation>Descendants|Nombre moyen par agrégat</translation></message>
<message><source>Adjusted p|Allows for the number of tests</source>
    <translation>p corrigée|Tient compte du nombre de tests</translation></message>
<message><source>DCLF p|Test of the total gap to the simulations</source>
    <translation>p du DCLF|Test de l’écart total aux simulations</translation></message>
<message><source>MAD p|Test of the largest gap to the simulations</source>
    <translation>p du MAD|Test du plus grand écart aux simulations</translation></message>
<message><source>Global p|Over every k</source>
    <translation>p globale|Sur tous les k</translation></message>
<message><source>Pielou's p|Simulated p-value of alpha</source>
    <translation>p de Pielou|Valeur p simulée de l’alpha</translation></message>
<message><source>Simulated p|Where the chi-square law is unsafe</source>
    <translation>p simulée|Là où la loi du khi-deux n’est pas sûre</translation></message>
<message><source>p-value|Of this test alone</source>
    <translation>Valeur p|De ce seul test</translation></message>
<message><source>p of the verdict|The one to compare with the level, since it allows for all the tests that were made</source>
    <translation>p du verdict|Celle à comparer au niveau, car elle tient compte de tous les tests effectués</translation></message>
<message><source>Cautions|Their codes</source>
    <translation>Mises en garde|Leurs codes</translation></message>
<message><source>Effect|Observed over expected</source>
    <translation>Effet|Observé sur attendu</translation></message>
<message><source>Distance of the effect|Where it stands out most</source>
    <translation>Distance de l’effet|Là où il ressort le plus</translation></message>
<message><source>Details|Of the cautions</source>
    <translation>Détails|Des mises en garde</translation></message>
<message><source>Checks|The further curves that the verdict needs</source>
    <translation>Contrôles|Les autres courbes qu’exige le verdict</translation></message>
<message><source>Layout|Of the tables of this run</source>
    <translation>Disposition|Des tables de ce calcul</translation></message>
<message><source>Bandwidth|Of the intensity</source>
    <translation>Largeur de bande|De l’intensité</translation></message>
<message><source>Reverse curve|With the two types exchanged</source>
    <translation>Courbe inverse|Les deux types étant échangés</translation></message>
<message><source>Co-location Q|Of the neighbour type around the reference type</source>
    <translation>Q de colocalisation|Du type voisin autour du type de référence</translation></message>
<message><source>Reverse Q|With the two types exchanged</source>
    <translation>Q inverse|Les deux types étant échangés</translation></message>
<message><source>Without repeats|With the points that share a place counted once</source>
    <translation>Sans doublons|Les points d’un même emplacement comptant une fois</translation></message>
<message><source>Narrower kernel|At two thirds of the bandwidth</source>
    <translation>Noyau plus étroit|Aux deux tiers de la largeur de bande</translation></message>
<message><source>Rate|Cases over population</source>
    <translation>Taux|Cas sur population</translation></message>
<message><source>Smoothed rate|Drawn towards the overall rate in small zones</source>
    <translation>Taux lissé|Rapproché du taux global dans les petites zones</translation></message>
<message><source>Stand|For a census, the first replicate that holds the same individuals</source>
    <translation>Peuplement|Pour un inventaire, la première répétition qui contient les mêmes individus</translation></message>
<message><source>Density of pairs|The pairs that random points would have, for each unit of the area of a disc</source>
    <translation>Densité de paires|Les paires qu’auraient des points au hasard, par unité d’aire d’un disque</translation></message>
<message><source>Expected pairs|Those that random points would have within r</source>
    <translation>Paires attendues|Celles que des points au hasard auraient à moins de r</translation></message>
<message><source>Parent|The cluster's number</source>
    <translation>Parent|Le numéro de l’agrégat</translation></message>
<message><source>Parents|Clusters in a unit of area</source>
    <translation>Parents|Agrégats par unité de surface</translation></message>
<message><source>Value at the peak|Observed at the largest departure</source>
    <translation>Valeur au pic|Observée au plus grand écart</translation></message>
<message><source>Distance of the peak|Of the largest departure</source>
    <translation>Distance du pic|Du plus grand écart</translation></message>
<message><source>Pielou's alpha|Above 1 when clustered</source>
    <translation>Alpha de Pielou|Supérieur à 1 en cas d’agrégation</translation></message>
<message><source>Skellam's index|Under 1 when clustered</source>
    <translation>Indice de Skellam|Inférieur à 1 en cas d’agrégation</translation></message>
<message><source>Quadrant|High or low, among high or low neighbours</source>
    <translation>Quadrant|Haut ou bas, parmi des voisins hauts ou bas</translation></message>
<message><source>Location quotient|Observed over expected</source>
    <translation>Quotient de localisation|Observé sur attendu</translation></message>
<message><source>Distance r|In the unit of the analysis</source>
    <translation>Distance r|Dans l’unité de l’analyse</translation></message>
<message><source>Clark-Evans R|Under 1 when clustered</source>
    <translation>R de Clark-Evans|Inférieur à 1 en cas d’agrégation</translation></message>
<message><source>To distance|End of the class</source>
    <translation>Jusqu’à la distance|Fin de la classe</translation></message>
<message><source>From distance|Start of the class</source>
    <translation>Depuis la distance|Début de la classe</translation></message>
<message><source>Rank|By excess, the largest first</source>
    <translation>Rang|Par excès, le plus grand d’abord</translation></message>
<message><source>Rényi entropy|Of the chosen order</source>
    <translation>Entropie de Rényi|De l’ordre choisi</translation></message>
<message><source>Tsallis entropy|Of the chosen order</source>
    <translation>Entropie de Tsallis|De l’ordre choisi</translation></message>
<message><source>Residual|Observed minus expected, in standard deviations</source>
    <translation>Résidu|Observé moins attendu, en écarts-types</translation></message>
<message><source>Richness|Number of types</source>
    <translation>Richesse|Nombre de types</translation></message>
<message><source>Robust p|Allows for clustering</source>
    <translation>p robuste|Tient compte de l’agrégation</translation></message>
<message><source>Robust error|Allows for clustering</source>
    <translation>Erreur robuste|Tient compte de l’agrégation</translation></message>
<message><source>Robust z|Allows for clustering</source>
    <translation>z robuste|Tient compte de l’agrégation</translation></message>
<message><source>Poisson error|Supposes independent points</source>
    <translation>Erreur de Poisson|Suppose des points indépendants</translation></message>
<message><source>Scale|Size of the clusters</source>
    <translation>Échelle|Taille des agrégats</translation></message>
<message><source>Standard deviation|Under the null model</source>
    <translation>Écart-type|Sous le modèle nul</translation></message>
<message><source>Sector|Clockwise from north</source>
    <translation>Secteur|Dans le sens horaire depuis le nord</translation></message>
<message><source>Shannon entropy|In natural logarithms</source>
    <translation>Entropie de Shannon|En logarithmes naturels</translation></message>
<message><source>Simpson index|Chance that two individuals differ</source>
    <translation>Indice de Simpson|Probabilité que deux individus diffèrent</translation></message>
<message><source>Side|Whether zones or types are grouped</source>
    <translation>Côté|Si l’on groupe les zones ou les types</translation></message>
<message><source>Simulated mean|Under the null model</source>
    <translation>Moyenne simulée|Sous le modèle nul</translation></message>
<message><source>Simulations|Their number, for this test</source>
    <translation>Simulations|Leur nombre, pour ce test</translation></message>
<message><source>T²|Statistic of the analytical test</source>
    <translation>T²|Statistique du test analytique</translation></message>
<message><source>Term|The intercept, or a covariate</source>
    <translation>Terme|La constante, ou une covariable</translation></message>
<message><source>Specialisation|Theil index of the zone</source>
    <translation>Spécialisation|Indice de Theil de la zone</translation></message>
<message><source>Absolute Theil|Against equal shares</source>
    <translation>Theil absolu|Par rapport à des parts égales</translation></message>
<message><source>Relative Theil|Against all the types</source>
    <translation>Theil relatif|Par rapport à tous les types</translation></message>
<message><source>Topographic Theil|Against the areas</source>
    <translation>Theil topographique|Par rapport aux surfaces</translation></message>
<message><source>Benchmark|The value without any structure</source>
    <translation>Référence|La valeur en l’absence de structure</translation></message>
<message><source>Total|Individuals, or their weight</source>
    <translation>Total|Individus, ou leur poids</translation></message>
<message><source>Type|Its name</source>
    <translation>Type|Son nom</translation></message>
<message><source>Value|Of the function that names the layer</source>
    <translation>Valeur|De la fonction qui nomme la couche</translation></message>
<message><source>Verdict|significant, not significant, borderline or unreliable</source>
    <translation>Verdict|significant, not significant, borderline ou unreliable</translation></message>
<message><source>x|In the CRS of the layer</source>
    <translation>x|Dans le SCR de la couche</translation></message>
<message><source>y|In the CRS of the layer</source>
    <translation>y|Dans le SCR de la couche</translation></message>
<message><source>Zone|Its id</source>
    <translation>Zone|Son identifiant</translation></message>
<message><source>Benchmark|The zone's share of what types are compared with</source>
    <translation>Référence|Part de la zone dans ce à quoi les types sont comparés</translation></message>
<message><source>AIC|Of the model without this covariate</source>
    <translation>AIC|Du modèle sans cette covariable</translation></message>
<message><source>Chao1|Richness with the types that were missed</source>
    <translation>Chao1|Richesse avec les types manqués</translation></message>
<message><source>Chi-square|Of the counts in the classes</source>
    <translation>Khi-deux|Des effectifs dans les classes</translation></message>
<message><source>Class|Its name</source>
    <translation>Classe|Son nom</translation></message>
<message><source>Cluster|Its rank, the least likely first</source>
    <translation>Agrégat|Son rang, le moins probable d’abord</translation></message>
<message><source>Cluster|Its number, the largest first</source>
    <translation>Agrégat|Son numéro, le plus grand d'abord</translation></message>
<message><source>Size of the cluster|Its number of points</source>
    <translation>Taille de l'agrégat|Son nombre de points</translation></message>
<message><source>Clusters|Their number at this step</source>
    <translation>Agrégats|Leur nombre à cette étape</translation></message>
<message><source>Coverage|Share of the community whose types were seen</source>
    <translation>Couverture|Part de la communauté dont les types ont été vus</translation></message>
<message><source>dw|Largest excess of G over that of random points</source>
    <translation>dw|Plus grand excès de G sur celui de points aléatoires</translation></message>
<message><source>Gi*|Above 0 in a hot spot, in standard deviations</source>
    <translation>Gi*|Supérieur à 0 dans un point chaud, en écarts types</translation></message>
<message><source>Intensity|Points, or weight, in a unit of area</source>
    <translation>Intensité|Points, ou poids, par unité de surface</translation></message>
<message><source>Log likelihood ratio|Of a higher rate in the disc</source>
    <translation>Log du rapport de vraisemblance|D'un taux plus élevé dans le disque</translation></message>
<message><source>Lower density|Of the class</source>
    <translation>Densité inférieure|De la classe</translation></message>
<message><source>Upper density|Of the class</source>
    <translation>Densité supérieure|De la classe</translation></message>
<message><source>Likelihood ratio|Twice the loss of log-likelihood without it</source>
    <translation>Rapport de vraisemblance|Double de la perte de log-vraisemblance sans ce terme</translation></message>
<message><source>Negative binomial|Expected number of quadrats</source>
    <translation>Binomiale négative|Nombre de quadrats attendu</translation></message>
<message><source>Poisson|Expected number of quadrats</source>
    <translation>Poisson|Nombre de quadrats attendu</translation></message>
<message><source>Quadrats|Their number with this count</source>
    <translation>Quadrats|Leur nombre avec cet effectif</translation></message>
<message><source>p of the curve|Over all the distances</source>
    <translation>p de la courbe|Sur toutes les distances</translation></message>
<message><source>p of the runs|One-sided, for the cases before the k-th control</source>
    <translation>p des séries|Unilatérale, pour les cas avant le k-ième témoin</translation></message>
<message><source>Part|By rising density</source>
    <translation>Partie|Par densité croissante</translation></message>
<message><source>Point|Its row in the layer of points</source>
    <translation>Point|Sa ligne dans la couche de points</translation></message>
<message><source>Probability|Of being a case, as fitted</source>
    <translation>Probabilité|D'être un cas, d'après l'ajustement</translation></message>
<message><source>Radius|In the unit of the analysis</source>
    <translation>Rayon|Dans l'unité de l'analyse</translation></message>
<message><source>Range|Where the excess falls to 37%</source>
    <translation>Portée|Où l'excès tombe à 37 %</translation></message>
<message><source>Rarefied richness|Types among a fixed number of individuals</source>
    <translation>Richesse raréfiée|Types parmi un nombre fixe d'individus</translation></message>
<message><source>Relative risk|Odds over those far from the sources</source>
    <translation>Risque relatif|Cote sur celle loin des sources</translation></message>
<message><source>Relative risk|Rate in the disc over that outside</source>
    <translation>Risque relatif|Taux dans le disque sur celui en dehors</translation></message>
<message><source>Unbiased Shannon|Allows for the types that were missed</source>
    <translation>Shannon sans biais|Tient compte des types manqués</translation></message>
<message><source>Unbiased Simpson|Allows for the size of the sample</source>
    <translation>Simpson sans biais|Tient compte de la taille de l'échantillon</translation></message>
<message><source>Source|The group of sources, or the row of the input</source>
    <translation>Source|Le groupe de sources, ou la ligne de l'entrée</translation></message>
<message><source>Runs|Cases nearer to a case than its k-th control</source>
    <translation>Séries|Cas plus proches d'un cas que son k-ième témoin</translation></message>
<message><source>Expected runs|Under the null model</source>
    <translation>Séries attendues|Sous le modèle nul</translation></message>
<message><source>Variogram|Half the mean squared difference</source>
    <translation>Variogramme|Moitié de la différence quadratique moyenne</translation></message>
<message><source>Simulation|Its number, and 0 for the data</source>
    <translation>Simulation|Son numéro, et 0 pour les données</translation></message>
<message><source>Run|Shared by the jobs of one run</source>
    <translation>Exécution|Commun aux tâches d’une exécution</translation></message>
<message><source>Format|Version of this table's layout</source>
    <translation>Format|Version de la structure de cette table</translation></message>
<message><source>Function|Its name</source>
    <translation>Fonction|Son nom</translation></message>
<message><source>Unit|Of distance</source>
    <translation>Unité|De distance</translation></message>
<message><source>Null model|Its name</source>
    <translation>Modèle nul|Son nom</translation></message>
<message><source>Wording|For this side of the envelope</source>
    <translation>Formulation|Pour ce côté de l’enveloppe</translation></message>
<message><source>Cases and controls|1 if the curve compares them</source>
    <translation>Cas et témoins|1 si la courbe les compare</translation></message>
<message><source>unlike the null model</source>
    <translation>écart au modèle nul</translation></message>
<message><source>%1 in all %2 %3.</source>
    <translation>%1 pour les %2 %3.</translation></message>
<message><source>%1 in %2 of the %3 %4: %5.</source>
    <translation>%1 pour %2 des %3 %4 : %5.</translation></message>
<message><source>Both %1 are %2.</source>
    <translation>Pour les deux %1 : %2.</translation></message>
<message><source>All %1 %2 are %3.</source>
    <translation>Pour les %1 %2 : %3.</translation></message>
<message><source>One of the %1 %2 is %3: %4.</source>
    <translation>Pour 1 des %1 %2 : %3 (%4).</translation></message>
<message><source>%1 of the %2 %3 are %4: %5.</source>
    <translation>Pour %1 des %2 %3 : %4 (%5).</translation></message>
<message><source>The simulations have not yet decided among the %1 %2.</source>
    <translation>Les simulations n’ont pas encore tranché parmi les %1 %2.</translation></message>
<message><source>species</source>
    <translation>espèces</translation></message>
<message><source>sectors</source>
    <translation>secteurs</translation></message>
<message><source>types</source>
    <translation>types</translation></message>
<message><source>pairs</source>
    <translation>couples</translation></message>
<message><source>directions</source>
    <translation>directions</translation></message>
<message><source>The data were %1 points from “%2”.</source>
    <translation>Les données étaient %1 points de « %2 ».</translation></message>
<message><source>Only a selection of the layer's features was used.</source>
    <translation>Seule une sélection des entités de la couche a été utilisée.</translation></message>
<message><source>The data were %1.</source>
    <translation>Les données étaient %1.</translation></message>
<message><source>They were counted as %1.</source>
    <translation>Elles comptaient %1.</translation></message>
<message><source>The zones were those of “%1”.</source>
    <translation>Les zones étaient celles de « %1 ».</translation></message>
<message><source>The points were classed by “%1”.</source>
    <translation>Les points étaient classés selon « %1 ».</translation></message>
<message><source>The cases were those of type “%1”.</source>
    <translation>Les cas étaient ceux du type « %1 ».</translation></message>
<message><source>Each was weighted by “%1”.</source>
    <translation>Chacun était pondéré par « %1 ».</translation></message>
<message><source>Each was marked by “%1”.</source>
    <translation>Chacun était marqué par « %1 ».</translation></message>
<message><source>The study window covered %1.</source>
    <translation>La fenêtre d’étude couvrait %1.</translation></message>
<message><source>They came in %1 replicates, whose curves were averaged by their numbers of points.</source>
    <translation>Ils venaient de %1 répétitions, dont les courbes ont été moyennées selon leurs nombres de points.</translation></message>
<message><source>The comparison was of %1. The test took the larger of two p-values for a studentised distance between the mean curves: by permutation, and by Welch's approximation.</source>
    <translation>La comparaison portait sur %1. Le test a retenu la plus grande de deux p-valeurs d’une distance studentisée entre les courbes moyennes : par permutation, et par l’approximation de Welch.</translation></message>
<message><source>Rates were taken as %1.</source>
    <translation>Les taux étaient %1.</translation></message>
<message><source>The habitats were %1.</source>
    <translation>Les habitats étaient %1.</translation></message>
<message><source>Distance was measured as %1.</source>
    <translation>La distance était %1.</translation></message>
<message><source>Neighbours were defined by the rule “%1”.</source>
    <translation>Les voisins étaient définis par la règle « %1 ».</translation></message>
<message><source>The quadrats were %1.</source>
    <translation>Les quadrats étaient %1.</translation></message>
<message><source>The sectors of bearing were %1.</source>
    <translation>Les secteurs d’azimut étaient %1.</translation></message>
<message><source>The statistics were %1.</source>
    <translation>Les statistiques étaient %1.</translation></message>
<message><source>The model was “%1”.</source>
    <translation>Le modèle était « %1 ».</translation></message>
<message><source>Discs held up to %1 of the population.</source>
    <translation>Les disques contenaient jusqu’à %1 de la population.</translation></message>
<message><source>Time was cut into %1.</source>
    <translation>Le temps a été découpé en %1.</translation></message>
<message><source>The expected cases were standardised by %1.</source>
    <translation>Les cas attendus ont été standardisés selon %1.</translation></message>
<message><source>Pairs were counted within delays %1.</source>
    <translation>Les paires ont été comptées en deçà de délais %1.</translation></message>
<message><source>Unlike in the classic scan, each simulation gave every zone its own risk, from a gamma law with the coefficient of variation of the data, %1.</source>
    <translation>À la différence du balayage classique, chaque simulation donnait à chaque zone son propre risque, tiré d’une loi gamma ayant le coefficient de variation des données, %1.</translation></message>
<message><source>The intensity came from the %1.</source>
    <translation>L’intensité était la suivante : %1.</translation></message>
<message><source>Diversity was of order %1.</source>
    <translation>La diversité était d’ordre %1.</translation></message>
<message><source>The bandwidth of the kernel was %1.</source>
    <translation>La largeur de bande du noyau était %1.</translation></message>
<message><source>The edge correction was “%1”.</source>
    <translation>La correction des effets de bord était « %1 ».</translation></message>
<message><source>Values were computed at %1 distances %2.</source>
    <translation>Les valeurs ont été calculées à %1 distances %2.</translation></message>
<message><source>Significance was judged at the %1 level, from the law of the statistic.</source>
    <translation>La significativité a été jugée au seuil de %1, d’après la loi de la statistique.</translation></message>
<message><source>Significance was judged at the %1 level, from %2 random permutations.</source>
    <translation>La significativité a été jugée au seuil de %1, d’après %2 permutations aléatoires.</translation></message>
<message><source>Significance was judged at the %1 level, against %2 simulations of %3.</source>
    <translation>La significativité a été jugée au seuil de %1, contre %2 simulations (%3).</translation></message>
<message><source> or </source>
    <translation> ou </translation></message>
<message><source>Each curve was tested over all its distances at once, by the extreme rank length test.</source>
    <translation>Chaque courbe a été testée sur toutes ses distances à la fois, par le test de la longueur des rangs extrêmes.</translation></message>
<message><source>Simulations were added while a verdict could still depend on their number.</source>
    <translation>Des simulations ont été ajoutées tant qu’un verdict pouvait dépendre de leur nombre.</translation></message>
<message><source>The p-values of the %1 tests were adjusted for the false discovery rate.</source>
    <translation>Les valeurs p des %1 tests ont été ajustées pour le taux de fausses découvertes.</translation></message>
<message><source>One should note that %1.</source>
    <translation>On notera ceci : %1.</translation></message>
<message><source>, and that </source>
    <translation> ; </translation></message>
<message><source>The analysis used the tool “%1” of Semis %2, in QGIS %3</source>
    <translation>L’analyse a utilisé l’outil « %1 » de Semis %2, dans QGIS %3</translation></message>
<message><source>%1, following %2</source>
    <translation>%1, d’après %2</translation></message>
<message><source>Each zone was tested by %1, and these p-values were adjusted for the false discovery rate.</source>
    <translation>Chaque zone a été testée par %1, et ces p-valeurs ont été ajustées pour le taux de fausses découvertes.</translation></message>
<message><source>The random seed was %1.</source>
    <translation>La graine aléatoire était %1.</translation></message>
<message><source>The window lies across an edge of its CRS, so the raster stays in the local equal-area projection.</source>
    <translation>La fenêtre est à cheval sur une limite de son SCR : le raster reste dans la projection équivalente locale.</translation></message>
<message><source>Report</source>
    <translation>Rapport</translation></message>
<message><source>Caution: %1.</source>
    <translation>Attention : %1.</translation></message>
<message><source>The first %1 rows of %2 are shown. The output tables have them all.</source>
    <translation>Les %1 premières lignes sur %2 sont affichées. Les tables de sortie les contiennent toutes.</translation></message>
<message><source>Methods, for a paper</source>
    <translation>Méthodes, pour un article</translation></message>
<message><source>To repeat this run</source>
    <translation>Pour refaire ce calcul</translation></message>
<message><source>Warnings</source>
    <translation>Avertissements</translation></message>
<message><source>Settings</source>
    <translation>Réglages</translation></message>
<message><source>Semis %1, spatial structure statistics for QGIS.</source>
    <translation>Semis %1, statistiques de structure spatiale pour QGIS.</translation></message>
<message><source>What to cite</source>
    <translation>À citer</translation></message>
<message><source>%1 simulations are too few for a significance level of %2, so the pointwise bounds are their extremes. Use at least %3.</source>
    <translation>%1 simulations ne suffisent pas pour un seuil de %2 : les bornes locales sont leurs extrêmes. Prenez-en au moins %3.</translation></message>
<message><source>“%1” has no geometry, so only the attributes are appended.</source>
    <translation>« %1 » n’a pas de géométrie : seuls les attributs sont ajoutés.</translation></message>
<message><source>There is no such layer to append to.</source>
    <translation>La couche à compléter n’existe pas.</translation></message>
<message><source>“%1” will have no CRS, since the server has no number for this one.</source>
    <translation>« %1 » n’aura pas de SCR, car le serveur n’a pas de numéro pour celui-ci.</translation></message>
<message><source>FlatGeobuf is for layers with a geometry, and this is a table. Choose GeoPackage or CSV.</source>
    <translation>FlatGeobuf est fait pour les couches à géométrie, et ceci est une table. Choisissez GeoPackage ou CSV.</translation></message>
<message><source>“%1” will be taken for longitudes and latitudes, since its format cannot say that there is no CRS. A GeoPackage can.</source>
    <translation>« %1 » sera pris pour des longitudes et des latitudes, car son format ne peut pas indiquer l’absence de SCR. Un GeoPackage le peut.</translation></message>
<message><source>“%1” is whole, but too large for QGIS, which will show only %2 of its %3 rows. Open it in a spreadsheet, or choose GeoPackage or CSV.</source>
    <translation>« %1 » est complet, mais trop grand pour QGIS, qui ne montrera que %2 de ses %3 lignes. Ouvrez-le dans un tableur, ou choisissez GeoPackage ou CSV.</translation></message>
<message><source>It holds %1 of its %2 rows. Check the free space, or choose GeoPackage.</source>
    <translation>Il contient %1 de ses %2 lignes. Vérifiez l’espace libre, ou choisissez GeoPackage.</translation></message>
<message><source>%1 (%2 to %3)</source>
    <translation>%1 (de %2 à %3)</translation></message>
<message><source>Lowest</source>
    <translation>Très faible</translation></message>
<message><source>Low</source>
    <translation>Faible</translation></message>
<message><source>Middle</source>
    <translation>Moyen</translation></message>
<message><source>High</source>
    <translation>Fort</translation></message>
<message><source>Highest</source>
    <translation>Très fort</translation></message>
<message><source>Far below expected</source>
    <translation>Très inférieur à l’attendu</translation></message>
<message><source>Below expected</source>
    <translation>Inférieur à l’attendu</translation></message>
<message><source>About as expected</source>
    <translation>Proche de l’attendu</translation></message>
<message><source>Above expected</source>
    <translation>Supérieur à l’attendu</translation></message>
<message><source>Far above expected</source>
    <translation>Très supérieur à l’attendu</translation></message>
<message><source>“%1” as “%2”</source>
    <translation>« %1 » en « %2 »</translation></message>
<message><source>Fields written under another name, since theirs is taken or too long: %1.</source>
    <translation>Champs écrits sous un autre nom, le leur étant pris ou trop long : %1.</translation></message>
<message><source>It would have %1 rows, and the limit of a spreadsheet is %2. Choose GeoPackage or CSV.</source>
    <translation>Il aurait %1 lignes, et un classeur est limité à %2. Choisissez GeoPackage ou CSV.</translation></message>
<message><source>“%1” cannot hold some values of %2 as they are: very small numbers, long texts, or cells of another type than their field. A GeoPackage holds the first two.</source>
    <translation>« %1 » ne peut pas contenir telles quelles certaines valeurs de %2 : très petits nombres, longs textes, ou cellules d’un autre type que leur champ. Un GeoPackage accepte les deux premiers.</translation></message>
<message><source>If %1: %2</source>
    <translation>Si %1 : %2</translation></message>
<message><source>, and if </source>
    <translation>, et si </translation></message>
<message><source>Such a rejection often comes by chance, because %1. %2</source>
    <translation>Un tel rejet vient souvent du hasard, car %1. %2</translation></message>
<message><source>The departure shows one way round (%1), but not the other.</source>
    <translation>L’écart apparaît dans un sens (%1), mais pas dans l’autre.</translation></message>
<message><source>The test alone rejects its null model (%1), but only through the points that share a place with another. If those are separate events, and no double entries, set TRUST_DUPLICATES.</source>
    <translation>Le test seul rejette son modèle nul (%1), mais uniquement par les points qui partagent un lieu avec un autre. Si ce sont des événements distincts, et non des doublons, cochez TRUST_DUPLICATES.</translation></message>
<message><source>The curve does leave its envelope (%1), but a narrower kernel takes that for a trend.</source>
    <translation>La courbe sort bien de son enveloppe (%1), mais un noyau plus étroit y voit une tendance.</translation></message>
<message><source>The test alone rejects its null model (%1), but a trend like that of the points often seems as linked by chance.</source>
    <translation>Le test seul rejette son modèle nul (%1), mais une tendance comme celle des points paraît souvent aussi liée par hasard.</translation></message>
<message><source>The raw rates do depart from the null model (%1), but not once the size of the zones is allowed for.</source>
    <translation>Les taux bruts s’écartent bien du modèle nul (%1), mais plus une fois la taille des zones prise en compte.</translation></message>
<message><source>The curve does leave its envelope (%1), but so do those of independent types that each form clusters, and the co-location test does not confirm it.</source>
    <translation>La courbe sort bien de son enveloppe (%1), mais celles de types indépendants qui forment chacun des agrégats le font aussi, et le test de colocalisation ne le confirme pas.</translation></message>
<message><source>%1 (%2).</source>
    <translation>%1 (%2).</translation></message>
<message><source>Unreliable: the test rejects its null model (%1). %2 If it is real: %3.</source>
    <translation>Non fiable : le test rejette son modèle nul (%1). %2 Si l’effet est réel : %3.</translation></message>
<message><source>Borderline: these simulations are too few to tell, since another seed could change the verdict (%1). Add simulations, or let Semis add them for longer (SETTLE, TIME_LIMIT). If it is real: %2.</source>
    <translation>Limite : ces simulations sont trop peu nombreuses pour trancher, car une autre graine pourrait changer le verdict (%1). Ajoutez des simulations, ou laissez Semis en ajouter plus longtemps (SETTLE, TIME_LIMIT). Si l’effet est réel : %2.</translation></message>
<message><source>%1 (%2). This does not show that there is none.</source>
    <translation>%1 (%2). Cela ne prouve pas qu’il n’y en ait aucun.</translation></message>
<message><source>No significant departure from the null model</source>
    <translation>Pas d’écart significatif au modèle nul</translation></message>
<message><source>Neither of the two %1 is shown to differ from chance</source>
    <translation>Rien ne montre que les deux %1 diffèrent du hasard</translation></message>
<message><source>None of the %1 %2 is shown to differ from chance</source>
    <translation>Aucun écart au hasard n’est établi parmi les %1 %2</translation></message>
<message><source>%1 of the %2 %3 differ from chance</source>
    <translation>%1 des %2 %3 s’écartent du hasard</translation></message>
<message><source>All %1 %2 differ from chance</source>
    <translation>Les %1 %2 s’écartent du hasard</translation></message>
<message><source>Both %1 differ from chance</source>
    <translation>Les deux %1 diffèrent du hasard</translation></message>
<message><source>One of the %1 %2 differs from chance</source>
    <translation>1 des %1 %2 s’écarte du hasard</translation></message>
<message><source>The level is %1, adjusted for false discoveries.</source>
    <translation>Le seuil est de %1, ajusté pour les fausses découvertes.</translation></message>
<message><source>Borderline, for lack of simulations: %1. To decide them, let Semis add simulations for longer (SETTLE, TIME_LIMIT).</source>
    <translation>Cas limites, faute de simulations : %1. Pour les trancher, laissez Semis ajouter des simulations plus longtemps (SETTLE, TIME_LIMIT).</translation></message>
<message><source>Unreliable: %1.</source>
    <translation>Non fiables : %1.</translation></message>
<message><source>Not tested: %1.</source>
    <translation>Non testés : %1.</translation></message>
<message><source>adjusted %1</source>
    <translation>%1 après correction</translation></message>
<message><source>%1 simulations</source>
    <translation>%1 simulations</translation></message>
<message><source>%1 simulations of %2</source>
    <translation>%1 simulations (%2)</translation></message>
<message><source>not significant</source>
    <translation>non significatif</translation></message>
<message><source>borderline</source>
    <translation>indécis</translation></message>
<message><source>significant</source>
    <translation>significatif</translation></message>
<message><source>unreliable</source>
    <translation>non fiable</translation></message>
<message><source>map units</source>
    <translation>unités de la carte</translation></message>
<message><source>There is no way to transform from %1 to %2. Check the layers' CRSs.</source>
    <translation>Il n’existe pas de transformation de %1 vers %2. Vérifiez les SCR des couches.</translation></message>
<message><source>Some coordinates cannot be transformed from %1. Check that this is their CRS.</source>
    <translation>Certaines coordonnées ne peuvent être transformées depuis %1. Vérifiez que c’est bien leur SCR.</translation></message>
<message><source>The coordinates have no CRS and were taken as planar, but they look like degrees. If they are longitudes and latitudes, give them a CRS such as EPSG:4326, with INPUT_CRS or on the layer.</source>
    <translation>Les coordonnées n’ont pas de SCR et ont été prises comme planes, mais elles ressemblent à des degrés. Si ce sont des longitudes et des latitudes, donnez-leur un SCR tel que EPSG:4326, par INPUT_CRS ou sur la couche.</translation></message>
<message><source>Unit of distance</source>
    <translation>Unité de distance</translation></message>
<message><source>that of the coordinates, which have no CRS and are taken as planar</source>
    <translation>celle des coordonnées, sans SCR et traitées comme planes</translation></message>
<message><source>%1, in %2</source>
    <translation>%1, en %2</translation></message>
<message><source>%1, in a local equal-area projection (%2), because %3 distorts distances here</source>
    <translation>%1, dans une projection équivalente locale (%2), car %3 déforme ici les distances</translation></message>
<message><source>The data cover so much of the globe that distances are still distorted by up to %1%.</source>
    <translation>Les données couvrent une telle part du globe que les distances restent déformées jusqu'à %1 %.</translation></message>
<message><source>Set METRIC to great circles.</source>
    <translation>Réglez METRIC sur les grands cercles.</translation></message>
<message><source>Analyse smaller regions, or use the M function with great circles.</source>
    <translation>Analysez des régions plus petites, ou utilisez la fonction M avec les grands cercles.</translation></message>
<message><source>x %1 to %2, y %3 to %4</source>
    <translation>x de %1 à %2, y de %3 à %4</translation></message>
<message><source>Semis: spatial structure statistics</source>
    <translation>Semis : statistiques de structure spatiale</translation></message>
<message><source>the %1 replicates together</source>
    <translation>les %1 répétitions ensemble</translation></message>
<message><source>replicate %1</source>
    <translation>répétition %1</translation></message>
<message><source>%1 against %2</source>
    <translation>%1 contre %2</translation></message>
<message><source>all others</source>
    <translation>tous les autres</translation></message>
<message><source>bearings %1° to %2°</source>
    <translation>azimuts de %1° à %2°</translation></message>
<message><source>%1 and opposite</source>
    <translation>%1 et opposés</translation></message>
<message><source>not both random and independent, with too many pairs</source>
    <translation>pas à la fois aléatoires et indépendants, avec trop de paires</translation></message>
<message><source>not both random and independent, with too few pairs</source>
    <translation>pas à la fois aléatoires et indépendants, avec trop peu de paires</translation></message>
<message><source>results</source>
    <translation>résultats</translation></message>
<message><source>%1 second</source>
    <translation>%1 seconde</translation></message>
<message><source>%1 minute</source>
    <translation>%1 minute</translation></message>
<message><source>%1 hour</source>
    <translation>%1 heure</translation></message>
<message><source>%1 day</source>
    <translation>%1 jour</translation></message>
<message><source>%1 week</source>
    <translation>%1 semaine</translation></message>
<message><source>%1 month</source>
    <translation>%1 mois</translation></message>
<message><source>%1 year</source>
    <translation>%1 an</translation></message>
<message><source>%1 seconds</source>
    <translation>%1 secondes</translation></message>
<message><source>%1 minutes</source>
    <translation>%1 minutes</translation></message>
<message><source>%1 hours</source>
    <translation>%1 heures</translation></message>
<message><source>%1 weeks</source>
    <translation>%1 semaines</translation></message>
<message><source>%1 months</source>
    <translation>%1 mois</translation></message>
<message><source>%1 years</source>
    <translation>%1 ans</translation></message>
<message><source>Waiting for the database. Another session may hold a lock on the table.</source>
    <translation>En attente de la base de données. Une autre session verrouille peut-être la table.</translation></message>
<message><source>Only GeoPackage and SQLite files can take a table beside their others. Choose one, or a file of its own.</source>
    <translation>Seuls les fichiers GeoPackage et SQLite peuvent recevoir une table à côté des autres. Choisissez-en un, ou un fichier à part.</translation></message>
<message><source>Name a table on a server as “Save to Database Table” does.</source>
    <translation>Nommez une table d’un serveur comme le fait « Enregistrer dans une table de base de données ».</translation></message>
<message><source>Its format cannot hold a table of results. Choose GeoPackage or CSV.</source>
    <translation>Son format ne peut pas contenir une table de résultats. Choisissez GeoPackage ou CSV.</translation></message>
<message><source>Its extension is not that of a raster format. Choose .tif.</source>
    <translation>Son extension n’est pas celle d’un format raster. Choisissez .tif.</translation></message>
<message><source>A figure's name must end in .svg, .png or .pdf.</source>
    <translation>Le nom d’une figure doit finir par .svg, .png ou .pdf.</translation></message>
<message><source>Rows cannot be appended to this format. A GeoPackage takes them.</source>
    <translation>On ne peut pas ajouter de lignes à ce format. Un GeoPackage le permet.</translation></message>
<message><source>Its folder does not exist.</source>
    <translation>Son dossier n’existe pas.</translation></message>
<message><source>It is open in QGIS or in another program. Remove it from the project, or choose another name.</source>
    <translation>Il est ouvert dans QGIS ou dans un autre programme. Retirez-le du projet, ou choisissez un autre nom.</translation></message>
<message><source>This would also change “%1”, which was not named. Choose another name.</source>
    <translation>Cela modifierait aussi « %1 », qui n’a pas été désigné. Choisissez un autre nom.</translation></message>
<message><source>The table exists, and the server cannot tell whether an input reads it. Choose a new name, or delete the table yourself.</source>
    <translation>La table existe, et le serveur ne peut pas dire si une entrée la lit. Choisissez un nouveau nom, ou supprimez la table vous-même.</translation></message>
<message><source>Could not write “%1”. %2</source>
    <translation>Impossible d’écrire « %1 ». %2</translation></message>
<message><source>Check the permissions and the free space, or choose another file.</source>
    <translation>Vérifiez les droits et l’espace libre, ou choisissez un autre fichier.</translation></message>
<message><source>It is also an input of this run.</source>
    <translation>C’est aussi une entrée de ce calcul.</translation></message>
<message><source>Two outputs have this name. Give each its own file or table.</source>
    <translation>Deux sorties portent ce nom. Donnez à chacune son fichier ou sa table.</translation></message>
<message><source>ENCODING: “%1” is not a known encoding. Give a name such as UTF-8 or windows-1252.</source>
    <translation>ENCODING : « %1 » n’est pas un encodage connu. Donnez un nom comme UTF-8 ou windows-1252.</translation></message>
<message><source>Waiting for another run that writes to “%1”. If there is none, delete “%2”.</source>
    <translation>En attente d’une autre exécution qui écrit dans « %1 ». S’il n’y en a pas, supprimez « %2 ».</translation></message>
<message><source>Check the names of the schema and of the table.</source>
    <translation>Vérifiez les noms du schéma et de la table.</translation></message>
<message><source>The server would cut this name short. Choose a shorter one.</source>
    <translation>Le serveur tronquerait ce nom. Choisissez-en un plus court.</translation></message>
<message><source>You do not have the right to write there.</source>
    <translation>Vous n’avez pas le droit d’y écrire.</translation></message>
<message><source>This name is that of a view, or of a table that others are part of. Choose another.</source>
    <translation>Ce nom est celui d’une vue, ou d’une table dont d’autres font partie. Choisissez-en un autre.</translation></message>
<message><source>“%1” had other columns, so it was made anew. It keeps its grants, but these indexes, constraints, triggers or policies went with the old table: %2.</source>
    <translation>« %1 » avait d’autres colonnes, et a donc été recréée. Elle garde ses droits, mais ces index, contraintes, déclencheurs ou politiques ont disparu avec l’ancienne table : %2.</translation></message>
<message><source>“%1” belongs to another layer, but QGIS will read it as the CRS of “%2” too.</source>
    <translation>« %1 » appartient à une autre couche, mais QGIS le lira aussi comme le SCR de « %2 ».</translation></message>
<message><source>The style of “%1” was not saved, because “%2” is your own or would apply to another layer too.</source>
    <translation>Le style de « %1 » n’a pas été enregistré, car « %2 » est le vôtre ou s’appliquerait aussi à une autre couche.</translation></message>
<message><source>SEPARATOR: “%1” is not a separator. Give one character, or the word tab or space.</source>
    <translation>SEPARATOR : « %1 » n’est pas un séparateur. Donnez un caractère, ou le mot tab ou space.</translation></message>
<message><source>The layer “%1” could not be opened. Check its path or its address, and that the file is whole.</source>
    <translation>La couche « %1 » n’a pas pu être ouverte. Vérifiez son chemin ou son adresse, et que le fichier est complet.</translation></message>
<message><source>The layer “%1” is cut short or damaged: %2. Copy or export it again; if it has just changed, reload it.</source>
    <translation>La couche « %1 » est tronquée ou endommagée : %2. Copiez-la ou exportez-la de nouveau ; si elle vient de changer, rechargez-la.</translation></message>
<message><source>Only a part of “%1” can be read (%2). The workbook is damaged, or too large for its format: save the sheet as CSV.</source>
    <translation>Seule une partie de « %1 » peut être lue (%2). Le classeur est endommagé, ou trop grand pour son format : enregistrez la feuille en CSV.</translation></message>
<message><source>“%1” is missing, or does not hold all its rows</source>
    <translation>« %1 » manque, ou ne contient pas toutes ses lignes</translation></message>
<message><source>“%1” holds several tables: %2. To choose one, add |layername= and its name to the path.</source>
    <translation>« %1 » contient plusieurs tables : %2. Pour en choisir une, ajoutez |layername= et son nom au chemin.</translation></message>
<message><source>%1: “%2” is not a known CRS. Give a code such as EPSG:2154.</source>
    <translation>%1 : « %2 » n’est pas un SCR connu. Donnez un code comme EPSG:2154.</translation></message>
<message><source>“%1” is a spreadsheet or an archive with the extension of a text file. Correct its extension.</source>
    <translation>« %1 » est un classeur ou une archive portant l’extension d’un fichier texte. Corrigez son extension.</translation></message>
<message><source>“%1” mixes UTF-8 with another encoding, so its labels cannot be trusted. Save it as UTF-8.</source>
    <translation>« %1 » mélange UTF-8 et un autre encodage : ses étiquettes ne sont pas fiables. Enregistrez-le en UTF-8.</translation></message>
<message><source>its archive is cut short or damaged.</source>
    <translation>son archive est tronquée ou endommagée.</translation></message>
<message><source>the file ended early.</source>
    <translation>le fichier s’est terminé trop tôt.</translation></message>
<message><source>Too many %1: %2, where the limit is %3. Ask for fewer.</source>
    <translation>Limite dépassée (%1) : %2, pour un maximum de %3. Demandez-en moins.</translation></message>
<message><source>0.5</source>
    <translation>0,5</translation></message>
<message><source>%1 and %2 more</source>
    <translation>%1 et %2 de plus</translation></message>
<message><source>Comparison</source>
    <translation>Comparaison</translation></message>
<message><source>Data</source>
    <translation>Données</translation></message>
<message><source>Delays</source>
    <translation>Délais</translation></message>
<message><source>Distances</source>
    <translation>Distances</translation></message>
<message><source>Habitats</source>
    <translation>Habitats</translation></message>
<message><source>Largest disc</source>
    <translation>Plus grand disque</translation></message>
<message><source>Measure of distance</source>
    <translation>Mesure de la distance</translation></message>
<message><source>Rates</source>
    <translation>Taux</translation></message>
<message><source>Replicates</source>
    <translation>Répétitions</translation></message>
<message><source>Sectors</source>
    <translation>Secteurs</translation></message>
<message><source>Statistics</source>
    <translation>Statistiques</translation></message>
<message><source>Strata</source>
    <translation>Strates</translation></message>
<message><source>Table</source>
    <translation>Tableau</translation></message>
<message><source>Tests of the zones</source>
    <translation>Tests des zones</translation></message>
<message><source>Steps of time</source>
    <translation>Pas de temps</translation></message>
<message><source>Variation of the risks</source>
    <translation>Variation des risques</translation></message>
<message><source>per unit of area</source>
    <translation>par unité de surface</translation></message>
<message><source>per hectare</source>
    <translation>par hectare</translation></message>
<message><source>Method</source>
    <translation>Méthode</translation></message>
<message><source>Along streets</source>
    <translation>Le long des rues</translation></message>
<message><source>From a table of distances</source>
    <translation>D’après une table de distances</translation></message>
<message><source>In time</source>
    <translation>Dans le temps</translation></message>
<message><source>From separate tables</source>
    <translation>À partir de tables séparées</translation></message>
<message><source>Reading the data</source>
    <translation>Lecture des données</translation></message>
<message><source>Automatic</source>
    <translation>Automatique</translation></message>
<message><source>Add a field</source>
    <translation>Ajouter un champ</translation></message>
<message><source>Choose a field</source>
    <translation>Choisir un champ</translation></message>
<message><source>Every pair</source>
    <translation>Tous les couples</translation></message>
</context>
</TS>
