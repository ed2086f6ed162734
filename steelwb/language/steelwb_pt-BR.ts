<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
 <context>
  <name>Workbench</name>
  <message>
   <source>&amp;Steel</source>
   <translation>Aç&amp;o</translation>
  </message>
  <message>
   <source>Steel</source>
   <translation>Aço</translation>
  </message>
  <message>
   <source>Steel structures: from a sketch to forces and deflections</source>
   <translation>Estruturas de aço: do esboço aos esforços e deslocamentos</translation>
  </message>
  <message>
   <source>Steel view</source>
   <translation>Vista do aço</translation>
  </message>
  <message>
   <source>Structure</source>
   <translation>Estrutura</translation>
  </message>
  <message>
   <source>Design</source>
   <translation>Projeto</translation>
  </message>
  <message>
   <source>BIM and IFC</source>
   <translation>BIM e IFC</translation>
  </message>
  <message>
   <source>Files</source>
   <translation>Arquivos</translation>
  </message>
  <message>
   <source>Show</source>
   <translation>Mostrar</translation>
  </message>
  <message>
   <source>Examples</source>
   <translation>Exemplos</translation>
  </message>
 </context>
 <context>
  <name>App::Property</name>
  <message>
   <source>The code to which members are checked</source>
   <translation>A norma pela qual as barras são verificadas</translation>
  </message>
  <message>
   <source>How NBR 14762 treats local buckling; by effective widths unless stated</source>
   <translation>Como a NBR 14762 trata a flambagem local; por larguras efetivas, se nada for indicado</translation>
  </message>
  <message>
   <source>The limit in tension, for the code allowable-stress</source>
   <translation>O limite à tração, para a norma allowable-stress</translation>
  </message>
  <message>
   <source>The limit in compression, for the code allowable-stress</source>
   <translation>O limite à compressão, para a norma allowable-stress</translation>
  </message>
  <message>
   <source>A limit on KL/r in place of the code's</source>
   <translation>Um limite de KL/r no lugar do da norma</translation>
  </message>
  <message>
   <source>n: under service loads, a span may deflect by its length over n</source>
   <translation>n: sob cargas de serviço, a flecha pode chegar ao vão dividido por n</translation>
  </message>
  <message>
   <source>n: under service loads, a column may sway by its height over n</source>
   <translation>n: sob cargas de serviço, o deslocamento lateral de um pilar pode chegar à altura dividida por n</translation>
  </message>
  <message>
   <source>Limits on the movement of nodes, as JSON in the model's units</source>
   <translation>Limites de deslocamento dos nós, em JSON, nas unidades do modelo</translation>
  </message>
  <message>
   <source>The sections of the user's own catalogues, as JSON in the model's units</source>
   <translation>Os perfis dos catálogos do usuário, em JSON, nas unidades do modelo</translation>
  </message>
  <message>
   <source>Whether the checks belong to the structure as it is now</source>
   <translation>Se as verificações correspondem à estrutura como está agora</translation>
  </message>
  <message>
   <source>The group of the BIM members that were made of it</source>
   <translation>O grupo dos elementos BIM criados a partir dela</translation>
  </message>
  <message>
   <source>The title of the model</source>
   <translation>O título do modelo</translation>
  </message>
  <message>
   <source>The units of panels, labels and tables</source>
   <translation>As unidades dos painéis, rótulos e tabelas</translation>
  </message>
  <message>
   <source>Plane holds the structure in its XZ plane. Automatic does so when all bars and loads lie in it</source>
   <translation>Plana mantém a estrutura no seu plano XZ. Automático faz isso quando todas as barras e cargas estão nele</translation>
  </message>
  <message>
   <source>The structure's Z axis, in the document. Gravity acts against it</source>
   <translation>O eixo Z da estrutura, no documento. A gravidade atua no sentido contrário</translation>
  </message>
  <message>
   <source>The structure's X axis, in the document</source>
   <translation>O eixo X da estrutura, no documento</translation>
  </message>
  <message>
   <source>Line ends that are this close become one node</source>
   <translation>Extremidades de linhas até esta distância viram um só nó</translation>
  </message>
  <message>
   <source>Lines that only cross get a joint too</source>
   <translation>Linhas que apenas se cruzam também ganham um nó</translation>
  </message>
  <message>
   <source>The most that a curve may turn along one chord</source>
   <translation>O máximo que uma curva pode girar ao longo de uma corda</translation>
  </message>
  <message>
   <source>Second order has P-Δ and P-δ; P-Δ alone keeps members straight</source>
   <translation>A segunda ordem tem P-Δ e P-δ; só P-Δ mantém as barras retas</translation>
  </message>
  <message>
   <source>In second order, the design code gives Sway, Notional and StiffnessFactor</source>
   <translation>Em segunda ordem, a norma define desaprumo (Sway), forças nocionais (Notional) e fator de rigidez (StiffnessFactor)</translation>
  </message>
  <message>
   <source>The lean of the unloaded structure, in radians, such as 1/200</source>
   <translation>O desaprumo da estrutura sem carga, em radianos, como 1/200</translation>
  </message>
  <message>
   <source>Horizontal loads, as a part of the downward ones</source>
   <translation>Forças horizontais, como fração das gravitacionais</translation>
  </message>
  <message>
   <source>Multiplies all stiffness, except in service combinations</source>
   <translation>Multiplica toda a rigidez, exceto nas combinações de serviço</translation>
  </message>
  <message>
   <source>How many critical load factors to find for each combination</source>
   <translation>Quantos fatores de carga crítica calcular para cada combinação</translation>
  </message>
  <message>
   <source>Whether the results belong to the structure as it is now</source>
   <translation>Se os resultados correspondem à estrutura como está agora</translation>
  </message>
  <message>
   <source>Why its file could not be read whole. Clear this once you have checked every member, support and load</source>
   <translation>Por que o arquivo não pôde ser lido por inteiro. Apague este texto depois de conferir cada barra, apoio e carga</translation>
  </message>
  <message>
   <source>The length unit of the model file</source>
   <translation>A unidade de comprimento do arquivo de modelo</translation>
  </message>
  <message>
   <source>The force unit of the model file</source>
   <translation>A unidade de força do arquivo de modelo</translation>
  </message>
  <message>
   <source>The version of these objects' layout</source>
   <translation>A versão do formato destes objetos</translation>
  </message>
  <message>
   <source>The highest line and point numbers given out</source>
   <translation>Os maiores números de linha e de ponto já atribuídos</translation>
  </message>
  <message>
   <source>The highest number given to a copy</source>
   <translation>O maior número já atribuído a uma cópia</translation>
  </message>
  <message>
   <source>Keys of the model file that no property stands for, as JSON in the model's units</source>
   <translation>Chaves do arquivo de modelo sem propriedade correspondente, em JSON, nas unidades do modelo</translation>
  </message>
  <message>
   <source>The code to which these members are checked</source>
   <translation>A norma pela qual estas barras são verificadas</translation>
  </message>
  <message>
   <source>The moment gradient factor (C1 in EN 1993), in place of the one from the diagram</source>
   <translation>O fator de modificação para momento não uniforme (C1 na EN 1993), no lugar do obtido do diagrama</translation>
  </message>
  <message>
   <source>The equivalent moment factor of a beam-column, in place of the code's</source>
   <translation>O coeficiente de equivalência de momentos na flexocompressão, no lugar do da norma</translation>
  </message>
  <message>
   <source>The part of the area that carries tension at a joint, for holes and shear lag together</source>
   <translation>A fração da área que resiste à tração na ligação, considerando furos e o efeito shear lag</translation>
  </message>
  <message>
   <source>The effective net area in tension. Unlike Ct, it does not follow a new section</source>
   <translation>A área líquida efetiva à tração. Ao contrário de Ct, não acompanha a troca de perfil</translation>
  </message>
  <message>
   <source>A single angle is loaded through one leg, in a planar or a space truss</source>
   <translation>Cantoneira simples ligada por uma aba, em treliça plana ou espacial</translation>
  </message>
  <message>
   <source>Which leg of an unequal angle is connected; the longer unless stated</source>
   <translation>Qual aba da cantoneira de abas desiguais é ligada; a maior, se nada for indicado</translation>
  </message>
  <message>
   <source>Between the battens of a pair; else the most that the code allows</source>
   <translation>Entre as presilhas de um perfil duplo; senão, o máximo que a norma permite</translation>
  </message>
  <message>
   <source>Bolted means snug-tight bolts, which slip; welded unless stated</source>
   <translation>Parafusada significa aperto normal, com deslizamento; soldada, se nada for indicado</translation>
  </message>
  <message>
   <source>The elastic local buckling load, in place of that from finite strips</source>
   <translation>A força de flambagem local elástica, no lugar da obtida por faixas finitas</translation>
  </message>
  <message>
   <source>The elastic distortional buckling load, in place of that from finite strips</source>
   <translation>A força de flambagem distorcional elástica, no lugar da obtida por faixas finitas</translation>
  </message>
  <message>
   <source>The elastic local buckling moment about y, in place of that from finite strips</source>
   <translation>O momento de flambagem local elástica em torno de y, no lugar do obtido por faixas finitas</translation>
  </message>
  <message>
   <source>The elastic distortional moment about y, in place of that from finite strips</source>
   <translation>O momento de flambagem distorcional elástica em torno de y, no lugar do obtido por faixas finitas</translation>
  </message>
  <message>
   <source>The sections among which the optimiser chooses, as JSON</source>
   <translation>Os perfis entre os quais o otimizador escolhe, em JSON</translation>
  </message>
  <message>
   <source>The name in the model. It follows the label when you rename the object</source>
   <translation>O nome no modelo. Acompanha o rótulo quando o objeto é renomeado</translation>
  </message>
  <message>
   <source>A catalogue name, or a section of this structure</source>
   <translation>Um nome de catálogo, ou uma seção desta estrutura</translation>
  </message>
  <message>
   <source>A grade, or a material of this structure</source>
   <translation>Um tipo de aço, ou um material desta estrutura</translation>
  </message>
  <message>
   <source>A frame member bends and twists; a truss member has axial force only; a warping member is thin-walled</source>
   <translation>Barra de pórtico tem flexão e torção; de treliça, só esforço normal; com empenamento, tem paredes finas</translation>
  </message>
  <message>
   <source>It goes slack under compression, and never bends</source>
   <translation>Afrouxa sob compressão e nunca flete</translation>
  </message>
  <message>
   <source>Whether the section changes along each line; or a tube's ends are flat</source>
   <translation>Se a seção varia ao longo de cada linha, ou se as pontas do tubo são amassadas</translation>
  </message>
  <message>
   <source>The steps and tapers, as JSON in the model's units</source>
   <translation>Os trechos e as mísulas, em JSON, nas unidades do modelo</translation>
  </message>
  <message>
   <source>The free length of each flat end, from the node</source>
   <translation>O comprimento livre de cada ponta amassada, a partir do nó</translation>
  </message>
  <message>
   <source>From the flat to the whole tube</source>
   <translation>Da parte amassada ao tubo íntegro</translation>
  </message>
  <message>
   <source>The flat's two walls bend separately</source>
   <translation>As duas paredes da parte amassada fletem separadamente</translation>
  </message>
  <message>
   <source>Turns the section about the bar's axis</source>
   <translation>Gira a seção em torno do eixo da barra</translation>
  </message>
  <message>
   <source>Include shear strain (Timoshenko's beam)</source>
   <translation>Incluir a deformação por cortante (viga de Timoshenko)</translation>
  </message>
  <message>
   <source>Double-click the set to give custom releases and springs</source>
   <translation>Dê um clique duplo no grupo para definir liberações e molas próprias</translation>
  </message>
  <message>
   <source>The custom releases and springs, as JSON in the model's units</source>
   <translation>As liberações e molas próprias, em JSON, nas unidades do modelo</translation>
  </message>
  <message>
   <source>A rigid arm from the node, in the structure's axes</source>
   <translation>Um trecho rígido a partir do nó, nos eixos da estrutura</translation>
  </message>
  <message>
   <source>Lines objects whose lines all belong here, unless another set names them</source>
   <translation>Objetos Lines cujas linhas pertencem todas a este grupo, salvo as que outro grupo tiver</translation>
  </message>
  <message>
   <source>What single bars have of their own, as JSON in the model's units</source>
   <translation>Os ajustes próprios de barras avulsas, em JSON, nas unidades do modelo</translation>
  </message>
  <message>
   <source>The same from its generator; `BarSettings` go before them</source>
   <translation>O mesmo, vindo do gerador; `BarSettings` tem precedência</translation>
  </message>
  <message>
   <source>Where the length for buckling about local y comes from</source>
   <translation>De onde vem o comprimento de flambagem em torno de y local</translation>
  </message>
  <message>
   <source>The length for buckling about local y</source>
   <translation>O comprimento de flambagem em torno de y local</translation>
  </message>
  <message>
   <source>Multiplies the whole drawn line's length, however it is split into bars</source>
   <translation>Multiplica o comprimento de toda a linha desenhada, seja qual for sua divisão em barras</translation>
  </message>
  <message>
   <source>Where the length for buckling about local z comes from</source>
   <translation>De onde vem o comprimento de flambagem em torno de z local</translation>
  </message>
  <message>
   <source>The length for buckling about local z</source>
   <translation>O comprimento de flambagem em torno de z local</translation>
  </message>
  <message>
   <source>Where the length for torsional buckling comes from</source>
   <translation>De onde vem o comprimento de flambagem por torção</translation>
  </message>
  <message>
   <source>The length for torsional buckling</source>
   <translation>O comprimento de flambagem por torção</translation>
  </message>
  <message>
   <source>Where the length for lateral-torsional buckling comes from</source>
   <translation>De onde vem o comprimento de flambagem lateral com torção</translation>
  </message>
  <message>
   <source>The length for lateral-torsional buckling</source>
   <translation>O comprimento de flambagem lateral com torção</translation>
  </message>
  <message>
   <source>The set's name is its members' design group</source>
   <translation>O nome deste grupo é o grupo de dimensionamento das suas barras</translation>
  </message>
  <message>
   <source>Tells whether the shape must be built again</source>
   <translation>Indica se a forma precisa ser refeita</translation>
  </message>
  <message>
   <source>The lines, or parts of lines, that it acts on, as JSON</source>
   <translation>As linhas, ou partes de linhas, em que atua, em JSON</translation>
  </message>
  <message>
   <source>The ids of the bars that it acts on</source>
   <translation>Os identificadores das barras em que atua</translation>
  </message>
  <message>
   <source>Why this object keeps the structure from being analysed</source>
   <translation>Por que este objeto impede a análise da estrutura</translation>
  </message>
  <message>
   <source>The generator that made it, and its part there</source>
   <translation>O gerador que o criou, e seu papel nele</translation>
  </message>
  <message>
   <source>Identifies the model that was checked</source>
   <translation>Identifica o modelo que foi verificado</translation>
  </message>
  <message>
   <source>The combination, case or envelope that is shown</source>
   <translation>A combinação, o caso ou a envoltória em exibição</translation>
  </message>
  <message>
   <source>What is drawn</source>
   <translation>O que é desenhado</translation>
  </message>
  <message>
   <source>The load whose buckling mode is shown</source>
   <translation>O carregamento cujo modo de flambagem é exibido</translation>
  </message>
  <message>
   <source>The buckling mode that is shown</source>
   <translation>O modo de flambagem em exibição</translation>
  </message>
  <message>
   <source>Let the buckling mode swing</source>
   <translation>Animar o modo de flambagem</translation>
  </message>
  <message>
   <source>Why each load that is left out has no solution</source>
   <translation>Por que cada carregamento omitido não tem solução</translation>
  </message>
  <message>
   <source>Enlarges the drawing</source>
   <translation>Amplia o desenho</translation>
  </message>
  <message>
   <source>Write peak values on the drawing</source>
   <translation>Escrever os valores de pico no desenho</translation>
  </message>
  <message>
   <source>Why the last analysis gave no results</source>
   <translation>Por que a última análise não deu resultados</translation>
  </message>
  <message>
   <source>Identifies the model that was analysed</source>
   <translation>Identifica o modelo que foi analisado</translation>
  </message>
  <message>
   <source>The model that was analysed and its results, packed</source>
   <translation>O modelo analisado e seus resultados, compactados</translation>
  </message>
  <message>
   <source>Where the lines come from</source>
   <translation>De onde vêm as linhas</translation>
  </message>
  <message>
   <source>The IFC file that was imported</source>
   <translation>O arquivo IFC importado</translation>
  </message>
  <message>
   <source>The BIM members, and the groups of them, that these lines follow</source>
   <translation>Os elementos BIM, e seus grupos, que estas linhas acompanham</translation>
  </message>
  <message>
   <source>The elements of the source as they were last read, with their members' ids, as JSON</source>
   <translation>Os elementos da origem na última leitura, com os identificadores das suas barras, em JSON</translation>
  </message>
  <message>
   <source>What the source has and the model lacks. Each line is a warning</source>
   <translation>O que a origem tem e o modelo não. Cada linha é um aviso</translation>
  </message>
  <message>
   <source>Why it could not follow its last change</source>
   <translation>Por que não pôde acompanhar a última alteração</translation>
  </message>
  <message>
   <source>The sketch, wire or shape that these lines follow</source>
   <translation>O esboço, a polilinha ou a forma que estas linhas acompanham</translation>
  </message>
  <message>
   <source>The lines come from a model file, in its units and axes</source>
   <translation>As linhas vêm de um arquivo de modelo, nas unidades e nos eixos dele</translation>
  </message>
  <message>
   <source>The points and lines with their ids, as JSON</source>
   <translation>Os pontos e as linhas com seus identificadores, em JSON</translation>
  </message>
  <message>
   <source>The lines that the sketch projects from other objects</source>
   <translation>As linhas que o esboço projeta de outros objetos</translation>
  </message>
  <message>
   <source>Where the source was when last read</source>
   <translation>Onde estava a origem na última leitura</translation>
  </message>
  <message>
   <source>Double-click the joint to see it and its curve</source>
   <translation>Dê um clique duplo na ligação para vê-la, com sua curva</translation>
  </message>
  <message>
   <source>The whole curve, or a linear spring in its place</source>
   <translation>A curva inteira, ou uma mola linear em seu lugar</translation>
  </message>
  <message>
   <source>Which ends of the bars get the joint</source>
   <translation>Quais extremidades das barras recebem a ligação</translation>
  </message>
  <message>
   <source>The sizes of the beam and the column follow the members' sections</source>
   <translation>As dimensões da viga e do pilar acompanham os perfis das barras</translation>
  </message>
  <message>
   <source>The spring's stiffness</source>
   <translation>A rigidez da mola</translation>
  </message>
  <message>
   <source>The number of bolts, in one line</source>
   <translation>O número de parafusos, em uma linha</translation>
  </message>
  <message>
   <source>Of the bolts through the beam's web</source>
   <translation>Dos parafusos na alma da viga</translation>
  </message>
  <message>
   <source>Of the angle or the plate</source>
   <translation>Da cantoneira ou da chapa</translation>
  </message>
  <message>
   <source>Between the bolt lines; for a single angle, to the beam's centre</source>
   <translation>Entre as linhas de parafusos; na cantoneira simples, até o eixo da viga</translation>
  </message>
  <message>
   <source>The thickness of the beam's web</source>
   <translation>A espessura da alma da viga</translation>
  </message>
  <message>
   <source>The beam's depth</source>
   <translation>A altura da viga</translation>
  </message>
  <message>
   <source>The thickness of the beam's flange</source>
   <translation>A espessura da mesa da viga</translation>
  </message>
  <message>
   <source>The column's depth</source>
   <translation>A altura da seção do pilar</translation>
  </message>
  <message>
   <source>The column's width</source>
   <translation>A largura do pilar</translation>
  </message>
  <message>
   <source>The thickness of the column's web</source>
   <translation>A espessura da alma do pilar</translation>
  </message>
  <message>
   <source>The thickness of the column's flange</source>
   <translation>A espessura da mesa do pilar</translation>
  </message>
  <message>
   <source>The column's root radius or weld leg</source>
   <translation>O raio de concordância ou a perna da solda do pilar</translation>
  </message>
  <message>
   <source>Of the end plate</source>
   <translation>Da chapa de topo</translation>
  </message>
  <message>
   <source>Of the end plate; 0 for the beam's, from the members</source>
   <translation>Da chapa de topo; 0 para usar a da viga, obtida das barras</translation>
  </message>
  <message>
   <source>From the outer bolts to the plate's end</source>
   <translation>Dos parafusos externos à borda da chapa</translation>
  </message>
  <message>
   <source>Of the four bolts round the tension flange</source>
   <translation>Dos quatro parafusos junto à mesa tracionada</translation>
  </message>
  <message>
   <source>Between the bolts, across the plate</source>
   <translation>Entre os parafusos, na largura da chapa</translation>
  </message>
  <message>
   <source>Between the rows above and below the flange</source>
   <translation>Entre as linhas acima e abaixo da mesa</translation>
  </message>
  <message>
   <source>The grip and half the head and nut; 0 to work it out</source>
   <translation>A pega mais metade da cabeça e da porca; 0 para calcular</translation>
  </message>
  <message>
   <source>From the outer bolts to the column's end; 0 if it runs on</source>
   <translation>Dos parafusos externos ao topo do pilar; 0 se ele continua</translation>
  </message>
  <message>
   <source>The fillet's leg at the beam's flange; 0 for a butt weld</source>
   <translation>A perna do filete na mesa da viga; 0 para solda de penetração</translation>
  </message>
  <message>
   <source>Of one plate of each pair in the column; 0 for none</source>
   <translation>De uma chapa de cada par no pilar; 0 se não houver</translation>
  </message>
  <message>
   <source>0 for none</source>
   <translation>0 se não houver</translation>
  </message>
  <message>
   <source>From the Eurocode's chart, with a stiffener; 0 for no credit</source>
   <translation>Do ábaco do Eurocódigo, com enrijecedor; 0 para não considerar</translation>
  </message>
  <message>
   <source>1 for a one-sided joint, 0 where equal moments balance, 2 where they add</source>
   <translation>1 para ligação de um só lado, 0 se momentos iguais se equilibram, 2 se eles se somam</translation>
  </message>
  <message>
   <source>The column ends too near the flange for its web to help</source>
   <translation>O pilar termina perto demais da mesa para que sua alma colabore</translation>
  </message>
  <message>
   <source>Of the curve's points</source>
   <translation>Dos pontos da curva</translation>
  </message>
  <message>
   <source>The factor on the members' own weight: 1 to include it</source>
   <translation>O fator sobre o peso próprio das barras: 1 para incluí-lo</translation>
  </message>
  <message>
   <source>What it stands for, which decides its factors in combinations by code</source>
   <translation>A natureza da ação, que define seus coeficientes nas combinações por norma</translation>
  </message>
  <message>
   <source>Variable cases with the same word here never act together</source>
   <translation>Casos variáveis com a mesma palavra aqui nunca atuam juntos</translation>
  </message>
  <message>
   <source>The wind cases that an internal pressure acts with; none for all</source>
   <translation>Os casos de vento com que uma pressão interna atua; nenhum para todos</translation>
  </message>
  <message>
   <source>In the structure's axes, Z up</source>
   <translation>Nos eixos da estrutura, com Z para cima</translation>
  </message>
  <message>
   <source>On the warping of the warping members there</source>
   <translation>Sobre o empenamento das barras com empenamento nesse ponto</translation>
  </message>
  <message>
   <source>The ids of the nodes that it acts on</source>
   <translation>Os identificadores dos nós em que atua</translation>
  </message>
  <message>
   <source>The places of its loads in the model file that they came from</source>
   <translation>As posições das suas cargas no arquivo de modelo de origem</translation>
  </message>
  <message>
   <source>The movement of a fixed support, in the structure's axes</source>
   <translation>O deslocamento imposto a um apoio, nos eixos da estrutura</translation>
  </message>
  <message>
   <source>X, Y, Z: the structure's axes, Z up. x, y, z: the bar's own</source>
   <translation>X, Y, Z: eixos da estrutura, com Z para cima. x, y, z: eixos da barra</translation>
  </message>
  <message>
   <source>The force per length. A downward load along Z is negative</source>
   <translation>A força por comprimento. Uma carga para baixo em Z é negativa</translation>
  </message>
  <message>
   <source>It changes linearly, to the end value</source>
   <translation>Varia linearmente até o valor final</translation>
  </message>
  <message>
   <source>The value where a varying load ends</source>
   <translation>O valor no fim de uma carga variável</translation>
  </message>
  <message>
   <source>Per length as seen along the direction, as snow is given on plan</source>
   <translation>Por comprimento projetado, como a sobrecarga dada em planta</translation>
  </message>
  <message>
   <source>Where it begins, from the start of the line</source>
   <translation>Onde começa, a partir do início da linha</translation>
  </message>
  <message>
   <source>Where it ends, from the start of the line; 0 for the line's end</source>
   <translation>Onde termina, a partir do início da linha; 0 para o fim da linha</translation>
  </message>
  <message>
   <source>It acts at the offsets below, not through the shear centre</source>
   <translation>Atua com as excentricidades abaixo, não no centro de cisalhamento</translation>
  </message>
  <message>
   <source>The point of action, from the centroid along local y</source>
   <translation>O ponto de aplicação, a partir do centroide, em y local</translation>
  </message>
  <message>
   <source>The point of action, from the centroid along local z</source>
   <translation>O ponto de aplicação, a partir do centroide, em z local</translation>
  </message>
  <message>
   <source>The force per area. A downward load along Z is negative</source>
   <translation>A força por área. Uma carga para baixo em Z é negativa</translation>
  </message>
  <message>
   <source>The structure's axes; or normal, positive upwards or outwards</source>
   <translation>Os eixos da estrutura; ou normal, positiva para cima ou para fora</translation>
  </message>
  <message>
   <source>Per area as seen along the direction, as snow is given on plan</source>
   <translation>Por área projetada, como a sobrecarga dada em planta</translation>
  </message>
  <message>
   <source>Each point of the surface loads the nearest member or node</source>
   <translation>Cada ponto da superfície carrega a barra ou o nó mais próximo</translation>
  </message>
  <message>
   <source>The width that each bar carries; 0 to take the area between the bars</source>
   <translation>A largura de influência de cada barra; 0 para usar a área entre as barras</translation>
  </message>
  <message>
   <source>The widths of single lines, in millimetres, as JSON</source>
   <translation>As larguras de linhas avulsas, em milímetros, em JSON</translation>
  </message>
  <message>
   <source>Limits the load to a stretch along this axis</source>
   <translation>Limita a carga a um trecho ao longo deste eixo</translation>
  </message>
  <message>
   <source>Where the zone begins, from where the bars begin</source>
   <translation>Onde a zona começa, a partir do início das barras</translation>
  </message>
  <message>
   <source>Where the zone ends, from where the bars begin; 0 for their end</source>
   <translation>Onde a zona termina, a partir do início das barras; 0 para o fim delas</translation>
  </message>
  <message>
   <source>Turns this load's X and Y about Z</source>
   <translation>Gira X e Y desta carga em torno de Z</translation>
  </message>
  <message>
   <source>The area that the pressure is counted on, that of copies included</source>
   <translation>A área em que a pressão é aplicada, incluída a das cópias</translation>
  </message>
  <message>
   <source>The force. A downward load along Z is negative</source>
   <translation>A força. Uma carga para baixo em Z é negativa</translation>
  </message>
  <message>
   <source>The distance from the start of the line</source>
   <translation>A distância a partir do início da linha</translation>
  </message>
  <message>
   <source>The moment about the direction, by the right-hand rule</source>
   <translation>O momento em torno da direção, pela regra da mão direita</translation>
  </message>
  <message>
   <source>The torque per length, about the bar's axis</source>
   <translation>O momento torçor por comprimento, em torno do eixo da barra</translation>
  </message>
  <message>
   <source>The rise in temperature</source>
   <translation>O aumento de temperatura</translation>
  </message>
  <message>
   <source>The names of the load cases</source>
   <translation>Os nomes dos casos de carga</translation>
  </message>
  <message>
   <source>The factor of each case, in the same order</source>
   <translation>O coeficiente de cada caso, na mesma ordem</translation>
  </message>
  <message>
   <source>Forces govern under ultimate, deflections under service ones</source>
   <translation>Os esforços vêm das combinações últimas; as flechas, das de serviço</translation>
  </message>
  <message>
   <source>The code whose factors combine the cases, by their kinds</source>
   <translation>A norma cujos coeficientes combinam os casos, conforme sua natureza</translation>
  </message>
  <message>
   <source>Which service combinations; rare is the characteristic one</source>
   <translation>Quais combinações de serviço; a rara é a característica</translation>
  </message>
  <message>
   <source>Where the permanent loads also take their lower factor</source>
   <translation>Onde as ações permanentes entram também com o coeficiente favorável</translation>
  </message>
  <message>
   <source>What it gives</source>
   <translation>O que ele produz</translation>
  </message>
  <message>
   <source>How ux is held, in the structure's axes</source>
   <translation>Como ux é restringido, nos eixos da estrutura</translation>
  </message>
  <message>
   <source>How uy is held, in the structure's axes</source>
   <translation>Como uy é restringido, nos eixos da estrutura</translation>
  </message>
  <message>
   <source>How uz is held, in the structure's axes</source>
   <translation>Como uz é restringido, nos eixos da estrutura</translation>
  </message>
  <message>
   <source>How rx is held, in the structure's axes</source>
   <translation>Como rx é restringido, nos eixos da estrutura</translation>
  </message>
  <message>
   <source>How ry is held, in the structure's axes</source>
   <translation>Como ry é restringido, nos eixos da estrutura</translation>
  </message>
  <message>
   <source>How rz is held, in the structure's axes</source>
   <translation>Como rz é restringido, nos eixos da estrutura</translation>
  </message>
  <message>
   <source>How the warping of warping members is held</source>
   <translation>Como o empenamento das barras com empenamento é restringido</translation>
  </message>
  <message>
   <source>The same as W, under a name that expressions can use</source>
   <translation>O mesmo que W, com um nome que as expressões podem usar</translation>
  </message>
  <message>
   <source>How the section is given</source>
   <translation>Como a seção é definida</translation>
  </message>
  <message>
   <source>The walls' mid-lines: its x is local y, its y local z</source>
   <translation>As linhas médias das paredes: o x do esboço é y local, e o y é z local</translation>
  </message>
  <message>
   <source>The sketch's walls with their numbers, as JSON</source>
   <translation>As paredes do esboço com seus números, em JSON</translation>
  </message>
  <message>
   <source>Those of single walls of the sketch, by number, in millimetres, as JSON</source>
   <translation>As de paredes avulsas do esboço, por número, em milímetros, em JSON</translation>
  </message>
  <message>
   <source>A polyline's points and walls, as JSON in the model's units</source>
   <translation>Os pontos e as paredes de uma polilinha, em JSON, nas unidades do modelo</translation>
  </message>
  <message>
   <source>Two angles or two channels that work as one</source>
   <translation>Duas cantoneiras ou dois perfis U que trabalham juntos</translation>
  </message>
  <message>
   <source>The clear distance between the two</source>
   <translation>A distância livre entre os dois</translation>
  </message>
  <message>
   <source>The name in the catalogue</source>
   <translation>O nome no catálogo</translation>
  </message>
  <message>
   <source>A cold-formed channel or angle has bends, not fillets</source>
   <translation>Um U ou uma cantoneira formados a frio têm dobras, não concordâncias</translation>
  </message>
  <message>
   <source>h, the outer size along local z</source>
   <translation>h, a dimensão externa em z local</translation>
  </message>
  <message>
   <source>b, the outer size along local y</source>
   <translation>b, a dimensão externa em y local</translation>
  </message>
  <message>
   <source>d, the outer diameter</source>
   <translation>d, o diâmetro externo</translation>
  </message>
  <message>
   <source>tw</source>
   <translation>tw</translation>
  </message>
  <message>
   <source>tf</source>
   <translation>tf</translation>
  </message>
  <message>
   <source>t, of the wall</source>
   <translation>t, da parede</translation>
  </message>
  <message>
   <source>The outer length of a lip or brim</source>
   <translation>O comprimento externo do enrijecedor de borda ou da aba</translation>
  </message>
  <message>
   <source>r: the root fillet, a box's outer corner, or the inner bend of a cold-formed shape</source>
   <translation>r: a concordância, o canto externo de um tubo ou o raio interno de dobra de um perfil formado a frio</translation>
  </message>
  <message>
   <source>r2: an angle's toe, or a box's inner corner</source>
   <translation>r2: a ponta da aba de uma cantoneira, ou o canto interno de um tubo</translation>
  </message>
  <message>
   <source>The area; 0 to take it from the shape</source>
   <translation>A área; 0 para obter da forma</translation>
  </message>
  <message>
   <source>The second moment about local y, the strong axis of an I; 0 to take it from the shape</source>
   <translation>O momento de inércia em torno de y local, o eixo de maior inércia de um I; 0 para obter da forma</translation>
  </message>
  <message>
   <source>The second moment about local z; 0 to take it from the shape</source>
   <translation>O momento de inércia em torno de z local; 0 para obter da forma</translation>
  </message>
  <message>
   <source>The product of inertia; 0 to take it from the shape</source>
   <translation>O produto de inércia; 0 para obter da forma</translation>
  </message>
  <message>
   <source>The torsion constant; 0 to take it from the shape</source>
   <translation>A constante de torção; 0 para obter da forma</translation>
  </message>
  <message>
   <source>The warping constant; 0 to take it from the shape</source>
   <translation>A constante de empenamento; 0 para obter da forma</translation>
  </message>
  <message>
   <source>The shear area along local y; 0 to take it from the shape</source>
   <translation>A área de cisalhamento em y local; 0 para obter da forma</translation>
  </message>
  <message>
   <source>The shear area along local z; 0 to take it from the shape</source>
   <translation>A área de cisalhamento em z local; 0 para obter da forma</translation>
  </message>
  <message>
   <source>The shear centre, from the centroid along local y; 0 to take it from the shape</source>
   <translation>O centro de cisalhamento, a partir do centroide, em y local; 0 para obter da forma</translation>
  </message>
  <message>
   <source>The shear centre, from the centroid along local z; 0 to take it from the shape</source>
   <translation>O centro de cisalhamento, a partir do centroide, em z local; 0 para obter da forma</translation>
  </message>
  <message>
   <source>Young's modulus</source>
   <translation>Módulo de elasticidade</translation>
  </message>
  <message>
   <source>The shear modulus; 0 for E/2.6</source>
   <translation>O módulo de elasticidade transversal; 0 para E/2.6</translation>
  </message>
  <message>
   <source>The yield strength</source>
   <translation>A resistência ao escoamento</translation>
  </message>
  <message>
   <source>The tensile strength</source>
   <translation>A resistência à ruptura</translation>
  </message>
  <message>
   <source>The density; 0 for that of steel, 7850</source>
   <translation>A massa específica; 0 para a do aço, 7850</translation>
  </message>
  <message>
   <source>Thermal expansion: 12 for steel</source>
   <translation>Dilatação térmica: 12 para o aço</translation>
  </message>
  <message>
   <source>Which objects belong here</source>
   <translation>Quais objetos ficam aqui</translation>
  </message>
  <message>
   <source>What it makes. Its panel can change that</source>
   <translation>O que ele gera. Pode ser alterado no seu painel</translation>
  </message>
  <message>
   <source>What spans between the columns</source>
   <translation>O que vence o vão entre os pilares</translation>
  </message>
  <message>
   <source>The pattern of the top layer on that of the bottom one</source>
   <translation>O arranjo do banzo superior sobre o do inferior</translation>
  </message>
  <message>
   <source>Between the supports</source>
   <translation>Entre os apoios</translation>
  </message>
  <message>
   <source>Between the chords; of a pitched truss, at mid-span</source>
   <translation>Entre os banzos; na tesoura, no meio do vão</translation>
  </message>
  <message>
   <source>0 brings the chords together</source>
   <translation>0 une os banzos</translation>
  </message>
  <message>
   <source>Of the bottom chord, from the springings to the crown; a sixth of the span. 0 leaves it to the generator</source>
   <translation>Do banzo inferior, das nascenças ao fecho; um sexto do vão. 0 deixa a cargo do gerador</translation>
  </message>
  <message>
   <source>At the springings, or at the crown too</source>
   <translation>Nas nascenças, ou também no fecho</translation>
  </message>
  <message>
   <source>The rafters' angle to the horizontal</source>
   <translation>O ângulo das vigas da cobertura com a horizontal</translation>
  </message>
  <message>
   <source>The most between two purlins, along the roof</source>
   <translation>O máximo entre duas terças, ao longo do telhado</translation>
  </message>
  <message>
   <source>Between the points where bottom chords and flanges are held</source>
   <translation>Entre os pontos em que banzos e mesas inferiores são travados</translation>
  </message>
  <message>
   <source>From one frame to the next: the width that each one carries</source>
   <translation>De um pórtico ao seguinte: a largura de influência de cada um</translation>
  </message>
  <message>
   <source>Along the building</source>
   <translation>Ao longo do edifício</translation>
  </message>
  <message>
   <source>With crosses in roof and walls</source>
   <translation>Com contraventamento em X na cobertura e nas paredes</translation>
  </message>
  <message>
   <source>Bays along X</source>
   <translation>Vãos em X</translation>
  </message>
  <message>
   <source>Between columns</source>
   <translation>Entre pilares</translation>
  </message>
  <message>
   <source>Bays along Y</source>
   <translation>Vãos em Y</translation>
  </message>
  <message>
   <source>Storeys</source>
   <translation>Pavimentos</translation>
  </message>
  <message>
   <source>Between the beams' axes</source>
   <translation>Entre os eixos das vigas</translation>
  </message>
  <message>
   <source>Modules along X</source>
   <translation>Módulos em X</translation>
  </message>
  <message>
   <source>Modules along Y</source>
   <translation>Módulos em Y</translation>
  </message>
  <message>
   <source>The side of one cell</source>
   <translation>O lado de um módulo</translation>
  </message>
  <message>
   <source>The top layer's edge; columns up to a layer; or inverted pyramids on columns</source>
   <translation>A borda do banzo superior; pilares até um dos banzos; ou pirâmides invertidas sobre pilares</translation>
  </message>
  <message>
   <source>Which edge nodes are held: 1 for each, 2 for every second</source>
   <translation>Quais nós da borda são apoiados: 1 para todos, 2 para alternados</translation>
  </message>
  <message>
   <source>They hold it up, and sideways only as much as it needs</source>
   <translation>Apoiam na vertical e, na horizontal, só o necessário</translation>
  </message>
  <message>
   <source>Columns along X</source>
   <translation>Pilares em X</translation>
  </message>
  <message>
   <source>Columns along Y</source>
   <translation>Pilares em Y</translation>
  </message>
  <message>
   <source>From the edge to the outer columns</source>
   <translation>Da borda aos pilares externos</translation>
  </message>
  <message>
   <source>A cylinder's crown runs along Y</source>
   <translation>A cumeeira de um cilindro corre em Y</translation>
  </message>
  <message>
   <source>The deflection under dead and half the live load. 0 leaves it to the generator</source>
   <translation>A flecha sob a carga permanente e metade da sobrecarga. 0 deixa a cargo do gerador</translation>
  </message>
  <message>
   <source>From a ridge along Y down to both edges</source>
   <translation>De uma cumeeira em Y para as duas bordas</translation>
  </message>
  <message>
   <source>What the truss stands on</source>
   <translation>Sobre o que a treliça se apoia</translation>
  </message>
  <message>
   <source>Off, where it rests on members that you have drawn</source>
   <translation>Desmarque se ela se apoia em barras que você desenhou</translation>
  </message>
  <message>
   <source>From the ground to the supports; without columns, for the wind only. 0 leaves it to the generator</source>
   <translation>Do solo aos apoios; sem pilares, só para o vento. 0 deixa a cargo do gerador</translation>
  </message>
  <message>
   <source>How the columns' feet are held</source>
   <translation>Como as bases dos pilares são vinculadas</translation>
  </message>
  <message>
   <source>Between a lattice column's chords, at the base</source>
   <translation>Entre os banzos de um pilar treliçado, na base</translation>
  </message>
  <message>
   <source>The most between two nodes along a lattice column</source>
   <translation>O máximo entre dois nós ao longo de um pilar treliçado</translation>
  </message>
  <message>
   <source>Diagonals with battens between them, or a zigzag</source>
   <translation>Diagonais com travessas entre elas, ou em zigue-zague</translation>
  </message>
  <message>
   <source>Sheets, purlins and ceiling, per area of roof</source>
   <translation>Telhas, terças e forro, por área de telhado</translation>
  </message>
  <message>
   <source>Per area in plan</source>
   <translation>Por área em planta</translation>
  </message>
  <message>
   <source>A dead load along the edge</source>
   <translation>Uma carga permanente ao longo da borda</translation>
  </message>
  <message>
   <source>Slab, finishes and partitions</source>
   <translation>Laje, revestimentos e divisórias</translation>
  </message>
  <message>
   <source>Floor live load</source>
   <translation>Sobrecarga do piso</translation>
  </message>
  <message>
   <source>It sets the combination factors</source>
   <translation>Define os fatores de combinação</translation>
  </message>
  <message>
   <source>Dead load on top</source>
   <translation>Permanente no topo</translation>
  </message>
  <message>
   <source>Live load on top</source>
   <translation>Sobrecarga no topo</translation>
  </message>
  <message>
   <source>The net pressure, taken from either side</source>
   <translation>A pressão resultante, aplicada de um lado e do outro</translation>
  </message>
  <message>
   <source>Off, if the dead load includes it</source>
   <translation>Desmarque se a carga permanente já o inclui</translation>
  </message>
  <message>
   <source>The code whose factors combine the cases</source>
   <translation>A norma cujos coeficientes combinam os casos</translation>
  </message>
  <message>
   <source>Where the dead load also takes its lower factor</source>
   <translation>Onde a carga permanente entra também com o coeficiente favorável</translation>
  </message>
  <message>
   <source>Add the wind cases</source>
   <translation>Incluir os casos de vento</translation>
  </message>
  <message>
   <source>Each direction also reversed</source>
   <translation>Cada direção também no sentido oposto</translation>
  </message>
  <message>
   <source>They take the walls' wind too</source>
   <translation>Elas recebem também o vento das paredes</translation>
  </message>
  <message>
   <source>The dynamic pressure: by NBR 6123, or that of your own code. 0 leaves it to the generator</source>
   <translation>A pressão dinâmica: pela NBR 6123, ou a da sua norma. 0 deixa a cargo do gerador</translation>
  </message>
  <message>
   <source>A 3 s gust at 10 m, once in 50 years</source>
   <translation>Rajada de 3 s a 10 m, uma vez em 50 anos</translation>
  </message>
  <message>
   <source>I sea; II open field; III farms and outskirts; IV towns; V forests, city centres</source>
   <translation>I mar; II campo aberto; III fazendas e subúrbios; IV cidades; V florestas, centros de cidades</translation>
  </message>
  <message>
   <source>By the largest size: to 20 m, to 50 m, above</source>
   <translation>Pela maior dimensão: até 20 m, até 50 m, acima</translation>
  </message>
  <message>
   <source>At which S2 is taken; the top of the building. 0 leaves it to the generator</source>
   <translation>Em que S2 é calculado; o topo da edificação. 0 deixa a cargo do gerador</translation>
  </message>
  <message>
   <source>1 on flat ground, 0.9 in a sheltered valley</source>
   <translation>1 em terreno plano, 0.9 em vale protegido</translation>
  </message>
  <message>
   <source>From the terrain, the size class and the height. 0 leaves it to the generator</source>
   <translation>Da categoria do terreno, da classe e da altura. 0 deixa a cargo do gerador</translation>
  </message>
  <message>
   <source>1.1 essential; 1 homes and offices; 0.95 sheds; 0.83 temporary</source>
   <translation>1.1 essenciais; 1 residências e escritórios; 0.95 galpões; 0.83 temporárias</translation>
  </message>
  <message>
   <source>Along the ridge, for the wind's tables; twice the span. 0 leaves it to the generator</source>
   <translation>Ao longo da cumeeira, para as tabelas de vento; o dobro do vão. 0 deixa a cargo do gerador</translation>
  </message>
  <message>
   <source>Wind across the ridge: equal parts of the roof, from windward. Positive presses on the surface. Part the numbers by semicolons; one number stands for all. Empty leaves it to the generator</source>
   <translation>Vento transversal à cumeeira: partes iguais do telhado, a partir de barlavento. Positivo é sobrepressão. Separe os números por ponto e vírgula; um só número vale para todos. Vazio deixa a cargo do gerador</translation>
  </message>
  <message>
   <source>Wind along the ridge: zones from the windward gable. Positive presses on the surface. Part the numbers by semicolons; one number stands for all. Empty leaves it to the generator</source>
   <translation>Vento paralelo à cumeeira: zonas a partir do oitão de barlavento. Positivo é sobrepressão. Separe os números por ponto e vírgula; um só número vale para todos. Vazio deixa a cargo do gerador</translation>
  </message>
  <message>
   <source>Wind across the ridge: the windward and the leeward wall. Positive presses on the surface. Part the numbers by semicolons; one number stands for all. Empty leaves it to the generator</source>
   <translation>Vento transversal à cumeeira: as paredes de barlavento e de sotavento. Positivo é sobrepressão. Separe os números por ponto e vírgula; um só número vale para todos. Vazio deixa a cargo do gerador</translation>
  </message>
  <message>
   <source>Wind along the ridge: zones of the side walls. Positive presses on the surface. Part the numbers by semicolons; one number stands for all. Empty leaves it to the generator</source>
   <translation>Vento paralelo à cumeeira: zonas das paredes laterais. Positivo é sobrepressão. Separe os números por ponto e vírgula; um só número vale para todos. Vazio deixa a cargo do gerador</translation>
  </message>
  <message>
   <source>Wind across the ridge: both gables. Positive presses on the surface. Part the numbers by semicolons; one number stands for all. Empty leaves it to the generator</source>
   <translation>Vento transversal à cumeeira: os dois oitões. Positivo é sobrepressão. Separe os números por ponto e vírgula; um só número vale para todos. Vazio deixa a cargo do gerador</translation>
  </message>
  <message>
   <source>Wind along the ridge: the windward and the leeward gable. Positive presses on the surface. Part the numbers by semicolons; one number stands for all. Empty leaves it to the generator</source>
   <translation>Vento paralelo à cumeeira: os oitões de barlavento e de sotavento. Positivo é sobrepressão. Separe os números por ponto e vírgula; um só número vale para todos. Vazio deixa a cargo do gerador</translation>
  </message>
  <message>
   <source>+0.2 with two opposite permeable walls, 0 with four</source>
   <translation>+0.2 com duas faces opostas permeáveis, 0 com quatro</translation>
  </message>
  <message>
   <source>−0.3, unless there is a dominant opening</source>
   <translation>−0.3, salvo se houver abertura dominante</translation>
  </message>
  <message>
   <source>Either: each wind with each Cpi. Paired: the first with wind across, the second with wind along</source>
   <translation>Ambos: cada vento com cada Cpi. Aos pares: o primeiro com o vento transversal, o segundo com o longitudinal</translation>
  </message>
  <message>
   <source>The source of starting sections</source>
   <translation>A origem dos perfis iniciais</translation>
  </message>
  <message>
   <source>The grade of all members</source>
   <translation>O aço de todas as barras</translation>
  </message>
  <message>
   <source>Tells its objects from those of other generators</source>
   <translation>Distingue seus objetos dos de outros geradores</translation>
  </message>
  <message>
   <source>What it last gave to each of its objects, and its lines' and points' ids, as JSON</source>
   <translation>O que deu por último a cada objeto, e os identificadores das suas linhas e pontos, em JSON</translation>
  </message>
  <message>
   <source>The values that it last worked with</source>
   <translation>Os valores com que trabalhou por último</translation>
  </message>
  <message>
   <source>The values that it worked out, and what to know about them</source>
   <translation>Os valores que calculou, e o que convém saber sobre eles</translation>
  </message>
  <message>
   <source>The mirror, array, clone or link that shows where the copies are</source>
   <translation>O espelho, a matriz, o clone ou o link que indica onde ficam as cópias</translation>
  </message>
  <message>
   <source>The copies get the loads of their originals</source>
   <translation>As cópias recebem as cargas dos originais</translation>
  </message>
  <message>
   <source>The copies get the supports of their originals</source>
   <translation>As cópias recebem os apoios dos originais</translation>
  </message>
  <message>
   <source>The Lines objects that are copied</source>
   <translation>Os objetos Lines que são copiados</translation>
  </message>
  <message>
   <source>For each original, the matrix of each copy by its number, as JSON</source>
   <translation>Para cada original, a matriz de cada cópia pelo seu número, em JSON</translation>
  </message>
  <message>
   <source>Its position mark in the bill of material</source>
   <translation>Sua posição na lista de material</translation>
  </message>
  <message>
   <source>Whether these results belong to the structure as it is now</source>
   <translation>Se estes resultados correspondem à estrutura como está agora</translation>
  </message>
  <message>
   <source>The mass of the members</source>
   <translation>A massa das barras</translation>
  </message>
  <message>
   <source>The furthest that any point moves</source>
   <translation>O maior deslocamento de qualquer ponto</translation>
  </message>
  <message>
   <source>The load that governs the displacement</source>
   <translation>O carregamento determinante do deslocamento</translation>
  </message>
  <message>
   <source>The most that a bar bends away from the line between its ends</source>
   <translation>O maior afastamento de uma barra da linha entre suas extremidades</translation>
  </message>
  <message>
   <source>The load that governs the deflection</source>
   <translation>O carregamento determinante da flecha</translation>
  </message>
  <message>
   <source>The internal force of largest size, with its sign</source>
   <translation>Maior valor em módulo, com seu sinal: esforço solicitante</translation>
  </message>
  <message>
   <source>The load that governs N</source>
   <translation>O carregamento determinante de N</translation>
  </message>
  <message>
   <source>The least internal force</source>
   <translation>Menor valor: esforço solicitante</translation>
  </message>
  <message>
   <source>The greatest internal force</source>
   <translation>Maior valor: esforço solicitante</translation>
  </message>
  <message>
   <source>The load that governs Vy</source>
   <translation>O carregamento determinante de Vy</translation>
  </message>
  <message>
   <source>The load that governs Vz</source>
   <translation>O carregamento determinante de Vz</translation>
  </message>
  <message>
   <source>The load that governs T</source>
   <translation>O carregamento determinante de T</translation>
  </message>
  <message>
   <source>The load that governs My</source>
   <translation>O carregamento determinante de My</translation>
  </message>
  <message>
   <source>The load that governs Mz</source>
   <translation>O carregamento determinante de Mz</translation>
  </message>
  <message>
   <source>The same without second-order effects</source>
   <translation>O mesmo, sem efeitos de segunda ordem</translation>
  </message>
  <message>
   <source>The moment in a joint of largest size, with its sign</source>
   <translation>Maior valor em módulo, com seu sinal: momento em uma ligação</translation>
  </message>
  <message>
   <source>The load that governs JointMoment</source>
   <translation>O carregamento determinante de JointMoment</translation>
  </message>
  <message>
   <source>The least moment in a joint</source>
   <translation>Menor valor: momento em uma ligação</translation>
  </message>
  <message>
   <source>The greatest moment in a joint</source>
   <translation>Maior valor: momento em uma ligação</translation>
  </message>
  <message>
   <source>The rotation of a joint of largest size, with its sign</source>
   <translation>Maior valor em módulo, com seu sinal: rotação de uma ligação</translation>
  </message>
  <message>
   <source>The load that governs JointRotation</source>
   <translation>O carregamento determinante de JointRotation</translation>
  </message>
  <message>
   <source>The least rotation of a joint</source>
   <translation>Menor valor: rotação de uma ligação</translation>
  </message>
  <message>
   <source>The greatest rotation of a joint</source>
   <translation>Maior valor: rotação de uma ligação</translation>
  </message>
  <message>
   <source>The least initial stiffness</source>
   <translation>A menor rigidez inicial</translation>
  </message>
  <message>
   <source>By EN 1993-1-8, from the initial stiffness over the beam's EI/L</source>
   <translation>Pela EN 1993-1-8, da rigidez inicial sobre o EI/L da viga</translation>
  </message>
  <message>
   <source>The part of the torque, or bimoment, of largest size, with its sign</source>
   <translation>Maior valor em módulo, com seu sinal: parcela do torçor, ou bimomento</translation>
  </message>
  <message>
   <source>The load that governs Tsv</source>
   <translation>O carregamento determinante de Tsv</translation>
  </message>
  <message>
   <source>The least part of the torque, or bimoment,</source>
   <translation>Menor valor: parcela do torçor, ou bimomento</translation>
  </message>
  <message>
   <source>The greatest part of the torque, or bimoment,</source>
   <translation>Maior valor: parcela do torçor, ou bimomento</translation>
  </message>
  <message>
   <source>The load that governs Tw</source>
   <translation>O carregamento determinante de Tw</translation>
  </message>
  <message>
   <source>The load that governs B</source>
   <translation>O carregamento determinante de B</translation>
  </message>
  <message>
   <source>The twist of largest size, with its sign</source>
   <translation>Maior valor em módulo, com seu sinal: giro</translation>
  </message>
  <message>
   <source>The load that governs Twist</source>
   <translation>O carregamento determinante de Twist</translation>
  </message>
  <message>
   <source>The least twist</source>
   <translation>Menor valor: giro</translation>
  </message>
  <message>
   <source>The greatest twist</source>
   <translation>Maior valor: giro</translation>
  </message>
  <message>
   <source>The normal stress, warping included, of largest size, with its sign</source>
   <translation>Maior valor em módulo, com seu sinal: tensão normal, incluído o empenamento</translation>
  </message>
  <message>
   <source>The load that governs Stress</source>
   <translation>O carregamento determinante de Stress</translation>
  </message>
  <message>
   <source>The least normal stress, warping included,</source>
   <translation>Menor valor: tensão normal, incluído o empenamento</translation>
  </message>
  <message>
   <source>The greatest normal stress, warping included,</source>
   <translation>Maior valor: tensão normal, incluído o empenamento</translation>
  </message>
  <message>
   <source>Its greatest compression at the lowest critical load</source>
   <translation>Sua maior compressão na menor carga crítica</translation>
  </message>
  <message>
   <source>K of the bar with that force, in that mode</source>
   <translation>K da barra com essa força, nesse modo</translation>
  </message>
  <message>
   <source>The largest sway over that of first order</source>
   <translation>O maior deslocamento lateral sobre o de primeira ordem</translation>
  </message>
  <message>
   <source>The load that governs it</source>
   <translation>O carregamento determinante</translation>
  </message>
  <message>
   <source>The largest moment over that of first order</source>
   <translation>O maior momento sobre o de primeira ordem</translation>
  </message>
  <message>
   <source>The lowest multiple of a load at which the structure buckles</source>
   <translation>O menor múltiplo de um carregamento com que a estrutura flamba</translation>
  </message>
  <message>
   <source>All the factors that were found for that load</source>
   <translation>Todos os fatores encontrados para esse carregamento</translation>
  </message>
  <message>
   <source>The reaction at any of its nodes of largest size, with its sign</source>
   <translation>Maior valor em módulo, com seu sinal: reação em qualquer dos seus nós</translation>
  </message>
  <message>
   <source>The load that governs Fx</source>
   <translation>O carregamento determinante de Fx</translation>
  </message>
  <message>
   <source>The least reaction at any of its nodes</source>
   <translation>Menor valor: reação em qualquer dos seus nós</translation>
  </message>
  <message>
   <source>The greatest reaction at any of its nodes</source>
   <translation>Maior valor: reação em qualquer dos seus nós</translation>
  </message>
  <message>
   <source>The load that governs Fy</source>
   <translation>O carregamento determinante de Fy</translation>
  </message>
  <message>
   <source>The load that governs Fz</source>
   <translation>O carregamento determinante de Fz</translation>
  </message>
  <message>
   <source>The load that governs Mx</source>
   <translation>O carregamento determinante de Mx</translation>
  </message>
  <message>
   <source>Draw members as solids, not as lines</source>
   <translation>Desenhar as barras como sólidos, não como linhas</translation>
  </message>
  <message>
   <source>Write each node's id</source>
   <translation>Escrever o identificador de cada nó</translation>
  </message>
  <message>
   <source>Write each bar's id</source>
   <translation>Escrever o identificador de cada barra</translation>
  </message>
  <message>
   <source>Write each bar's position mark: one for each section and material</source>
   <translation>Escrever a posição de cada barra: uma para cada perfil e material</translation>
  </message>
  <message>
   <source>Draw each bar's local axes: x red, y green, z blue</source>
   <translation>Desenhar os eixos locais de cada barra: x vermelho, y verde, z azul</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Analyse</name>
  <message>
   <source>Analyse</source>
   <translation>Analisar</translation>
  </message>
  <message>
   <source>Compute forces, reactions and deflections</source>
   <translation>Calcular esforços, reações e deslocamentos</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_BarNumbers</name>
  <message>
   <source>Bar numbers</source>
   <translation>Números das barras</translation>
  </message>
  <message>
   <source>Write each bar's id</source>
   <translation>Escrever o identificador de cada barra</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Bars</name>
  <message>
   <source>Single bars</source>
   <translation>Barras avulsas</translation>
  </message>
  <message>
   <source>Give single bars their own roll, hinges, springs or offsets</source>
   <translation>Dar a barras avulsas giro, rótulas, molas ou excentricidades próprios</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Bill</name>
  <message>
   <source>Bill of material</source>
   <translation>Lista de material</translation>
  </message>
  <message>
   <source>Mark, section, count, length and mass, ready for a spreadsheet or a CSV file</source>
   <translation>Posição, perfil, quantidade, comprimento e massa, prontos para planilha ou arquivo CSV</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_BimMembers</name>
  <message>
   <source>Members from BIM objects…</source>
   <translation>Barras de objetos BIM…</translation>
  </message>
  <message>
   <source>Make members that follow the selected BIM beams and columns, or all that the document has</source>
   <translation>Criar barras que acompanham as vigas e os pilares BIM selecionados, ou todos os do documento</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Buckling</name>
  <message>
   <source>Buckling</source>
   <translation>Flambagem</translation>
  </message>
  <message>
   <source>Find critical load factors, modes and effective lengths</source>
   <translation>Calcular fatores de carga crítica, modos e comprimentos de flambagem</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Case</name>
  <message>
   <source>Load case</source>
   <translation>Caso de carga</translation>
  </message>
  <message>
   <source>Add a load case, with or without self weight</source>
   <translation>Adicionar um caso de carga, com ou sem peso próprio</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Catalog</name>
  <message>
   <source>My catalogues</source>
   <translation>Meus catálogos</translation>
  </message>
  <message>
   <source>Add your own catalogue of sections, from a CSV file or an Excel workbook</source>
   <translation>Adicione o seu próprio catálogo de perfis, de um arquivo CSV ou de uma planilha do Excel</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Check</name>
  <message>
   <source>Check model</source>
   <translation>Conferir modelo</translation>
  </message>
  <message>
   <source>Look for mechanisms, loose pieces and other faults</source>
   <translation>Procurar mecanismos, partes soltas e outras falhas</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Combination</name>
  <message>
   <source>Combination</source>
   <translation>Combinação</translation>
  </message>
  <message>
   <source>Combine load cases with factors</source>
   <translation>Combinar casos de carga com coeficientes</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Combinations</name>
  <message>
   <source>Combinations by code</source>
   <translation>Combinações por norma</translation>
  </message>
  <message>
   <source>All the combinations of NBR 8800, ASCE 7 or EN 1990, from the kinds of the cases</source>
   <translation>Todas as combinações da NBR 8800, da ASCE 7 ou da EN 1990, pela natureza dos casos</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Copies</name>
  <message>
   <source>Add copies</source>
   <translation>Adicionar cópias</translation>
  </message>
  <message>
   <source>Add the selected mirror, array, clone or link, with the original's members, supports and loads</source>
   <translation>Adicionar o espelho, a matriz, o clone ou o link selecionado, com as barras, os apoios e as cargas do original</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_DesignCheck</name>
  <message>
   <source>Check members</source>
   <translation>Verificar barras</translation>
  </message>
  <message>
   <source>Check every member to the design code, after an analysis if one is needed</source>
   <translation>Verificar cada barra pela norma, após uma análise se for preciso</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_DesignSettings</name>
  <message>
   <source>Design settings</source>
   <translation>Critérios de projeto</translation>
  </message>
  <message>
   <source>The design code and the limits, for the structure, a set or bars</source>
   <translation>A norma e os limites, para a estrutura, um grupo ou barras</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_EffectiveLengths</name>
  <message>
   <source>Use effective lengths</source>
   <translation>Usar comprimentos de flambagem</translation>
  </message>
  <message>
   <source>Write the shown mode's effective lengths into the selected bars, or into those that drive the mode</source>
   <translation>Gravar os comprimentos de flambagem do modo exibido nas barras selecionadas, ou nas que comandam o modo</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Example</name>
  <message>
   <source>Open an example</source>
   <translation>Abrir um exemplo</translation>
  </message>
  <message>
   <source>Open a sketched portal frame that is ready to analyse</source>
   <translation>Abrir um pórtico esboçado, pronto para analisar</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_ExampleBuildingFrame</name>
  <message>
   <source>Two-storey frame in 3D</source>
   <translation>Pórtico de dois pavimentos em 3D</translation>
  </message>
  <message>
   <source>Open this example in a new document</source>
   <translation>Abrir este exemplo em um novo documento</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_ExampleIfc</name>
  <message>
   <source>Mezzanine from an architect's IFC file</source>
   <translation>Mezanino do arquivo IFC de um arquiteto</translation>
  </message>
  <message>
   <source>Import a small IFC file, to support, load and design it, and send it back</source>
   <translation>Importar um pequeno arquivo IFC, para apoiá-lo, carregá-lo, dimensioná-lo e devolvê-lo</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_ExampleLadderChassis</name>
  <message>
   <source>Ladder chassis of a sketched channel, in warping torsion</source>
   <translation>Chassi de perfil U esboçado, em flexo-torção</translation>
  </message>
  <message>
   <source>Open this example in a new document</source>
   <translation>Abrir este exemplo em um novo documento</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_ExampleRoofTruss</name>
  <message>
   <source>Pratt roof truss, 18 m</source>
   <translation>Treliça Pratt de cobertura, 18 m</translation>
  </message>
  <message>
   <source>Open this example in a new document</source>
   <translation>Abrir este exemplo em um novo documento</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_ExampleSemiRigidFrame</name>
  <message>
   <source>Two storeys with semi-rigid joints, in second order</source>
   <translation>Dois pavimentos com ligações semirrígidas, em segunda ordem</translation>
  </message>
  <message>
   <source>Open this example in a new document</source>
   <translation>Abrir este exemplo em um novo documento</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_ExampleShed</name>
  <message>
   <source>Shed with wind, to check and optimise</source>
   <translation>Galpão com vento, para verificar e otimizar</translation>
  </message>
  <message>
   <source>Open this example in a new document</source>
   <translation>Abrir este exemplo em um novo documento</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_ExampleSketchedPortal</name>
  <message>
   <source>Gable portal frame, drawn in a sketch</source>
   <translation>Pórtico de duas águas, desenhado em um esboço</translation>
  </message>
  <message>
   <source>Open this example in a new document</source>
   <translation>Abrir este exemplo em um novo documento</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_ExampleSpaceGrid</name>
  <message>
   <source>Space-grid roof on four columns, to optimise</source>
   <translation>Treliça espacial sobre quatro pilares, para otimizar</translation>
  </message>
  <message>
   <source>Open this example in a new document</source>
   <translation>Abrir este exemplo em um novo documento</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Export</name>
  <message>
   <source>Export model…</source>
   <translation>Exportar modelo…</translation>
  </message>
  <message>
   <source>Write the structure as a .model.json file</source>
   <translation>Gravar a estrutura como arquivo .model.json</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_ExportDxf</name>
  <message>
   <source>Export DXF…</source>
   <translation>Exportar DXF…</translation>
  </message>
  <message>
   <source>Write the bars as lines, a layer for each set</source>
   <translation>Gravar as barras como linhas, uma camada por grupo</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_ExportIfc</name>
  <message>
   <source>Export IFC…</source>
   <translation>Exportar IFC…</translation>
  </message>
  <message>
   <source>Write a new IFC4 file: the analysis model, its results, and a solid member for each bar</source>
   <translation>Gravar um novo arquivo IFC4: o modelo de análise, seus resultados e um sólido para cada barra</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_ExportMarkedDxf</name>
  <message>
   <source>Export DXF with marks</source>
   <translation>Exportar DXF com posições</translation>
  </message>
  <message>
   <source>Write the bars with their position marks and the bill of material</source>
   <translation>Gravar as barras com suas posições e a lista de material</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_ExportNumberedDxf</name>
  <message>
   <source>Export numbered DXF…</source>
   <translation>Exportar DXF numerado…</translation>
  </message>
  <message>
   <source>Write the bars as lines, with the ids of bars and nodes</source>
   <translation>Gravar as barras como linhas, com os identificadores de barras e nós</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Frame</name>
  <message>
   <source>Frame or shed</source>
   <translation>Pórtico ou galpão</translation>
  </message>
  <message>
   <source>Generate a portal, a multi-storey frame or a whole shed, with its loads</source>
   <translation>Gerar um pórtico, um edifício de vários pavimentos ou um galpão inteiro, com suas cargas</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Grid</name>
  <message>
   <source>Space grid</source>
   <translation>Treliça espacial</translation>
  </message>
  <message>
   <source>Generate a double-layer grid, with its supports and loads</source>
   <translation>Gerar uma treliça espacial de duas camadas, com seus apoios e cargas</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Import</name>
  <message>
   <source>Import model…</source>
   <translation>Importar modelo…</translation>
  </message>
  <message>
   <source>Read a .model.json file into this document</source>
   <translation>Ler um arquivo .model.json para este documento</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_ImportDxf</name>
  <message>
   <source>Import DXF…</source>
   <translation>Importar DXF…</translation>
  </message>
  <message>
   <source>Make members of a drawing's lines, by layer</source>
   <translation>Criar barras das linhas de um desenho, por camada</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_ImportIfc</name>
  <message>
   <source>Import IFC…</source>
   <translation>Importar IFC…</translation>
  </message>
  <message>
   <source>Make a connected line model of an IFC file's analysis model, or of its beams and columns</source>
   <translation>Criar um modelo unifilar conectado a partir do modelo de análise de um arquivo IFC, ou das suas vigas e pilares</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Joint</name>
  <message>
   <source>Joint</source>
   <translation>Ligação</translation>
  </message>
  <message>
   <source>Give the ends of the selected beams a semi-rigid joint, by its sizes or its curve</source>
   <translation>Dar às extremidades das vigas selecionadas uma ligação semirrígida, por suas dimensões ou sua curva</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Load</name>
  <message>
   <source>Load</source>
   <translation>Carga</translation>
  </message>
  <message>
   <source>Load bars or nodes: forces, area loads, moments, temperature, settlements</source>
   <translation>Carregar barras ou nós: forças, cargas de área, momentos, temperatura, recalques</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_LocalAxes</name>
  <message>
   <source>Local axes</source>
   <translation>Eixos locais</translation>
  </message>
  <message>
   <source>Draw each bar's local axes: x red, y green, z blue</source>
   <translation>Desenhar os eixos locais de cada barra: x vermelho, y verde, z azul</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_MakeEditable</name>
  <message>
   <source>Make editable</source>
   <translation>Tornar editável</translation>
  </message>
  <message>
   <source>Turn a generator or imported lines into sketches, or combinations by code into single ones</source>
   <translation>Transformar um gerador ou linhas importadas em esboços, ou combinações por norma em combinações avulsas</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Marks</name>
  <message>
   <source>Position marks</source>
   <translation>Posições</translation>
  </message>
  <message>
   <source>Write each bar's position mark: one for each section and material</source>
   <translation>Escrever a posição de cada barra: uma para cada perfil e material</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Material</name>
  <message>
   <source>Custom material</source>
   <translation>Material próprio</translation>
  </message>
  <message>
   <source>Define a material by its values</source>
   <translation>Definir um material por seus valores</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Members</name>
  <message>
   <source>Members</source>
   <translation>Barras</translation>
  </message>
  <message>
   <source>Make members of the selected sketches, wires or edges, and give them a section</source>
   <translation>Criar barras dos esboços, polilinhas ou arestas selecionados, e dar-lhes um perfil</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_NodeNumbers</name>
  <message>
   <source>Node numbers</source>
   <translation>Números dos nós</translation>
  </message>
  <message>
   <source>Write each node's id</source>
   <translation>Escrever o identificador de cada nó</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Optimize</name>
  <message>
   <source>Optimise</source>
   <translation>Otimizar</translation>
  </message>
  <message>
   <source>Find the lightest sections that pass every check</source>
   <translation>Encontrar os perfis mais leves que atendem a todas as verificações</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Regroup</name>
  <message>
   <source>Split sets</source>
   <translation>Dividir grupos</translation>
  </message>
  <message>
   <source>Split sets by force or by symmetry, so that each part has its own section</source>
   <translation>Dividir grupos por esforço ou por simetria, para que cada parte tenha seu perfil</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Report</name>
  <message>
   <source>Report</source>
   <translation>Relatório</translation>
  </message>
  <message>
   <source>Write the calculation report, as HTML or PDF</source>
   <translation>Gravar a memória de cálculo, em HTML ou PDF</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Results</name>
  <message>
   <source>Results</source>
   <translation>Resultados</translation>
  </message>
  <message>
   <source>Show the results panel: diagrams, tables and export</source>
   <translation>Mostrar o painel de resultados: diagramas, tabelas e exportação</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_ReviseIfc</name>
  <message>
   <source>Import a revision…</source>
   <translation>Importar uma revisão…</translation>
  </message>
  <message>
   <source>Follow a newer version of the imported IFC file. Your supports, loads and settings stay</source>
   <translation>Acompanhar uma versão mais nova do arquivo IFC importado. Seus apoios, cargas e ajustes são mantidos</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_SecondOrder</name>
  <message>
   <source>Second order</source>
   <translation>Segunda ordem</translation>
  </message>
  <message>
   <source>Analyse with P-Δ and P-δ, imperfections and reduced stiffness</source>
   <translation>Analisar com P-Δ e P-δ, imperfeições e rigidez reduzida</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Section</name>
  <message>
   <source>Custom section</source>
   <translation>Seção própria</translation>
  </message>
  <message>
   <source>Define a section by its sizes, its properties, or the selected sketch of its walls</source>
   <translation>Definir uma seção por suas dimensões, suas propriedades ou o esboço selecionado das suas paredes</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Settings</name>
  <message>
   <source>Structure settings</source>
   <translation>Ajustes da estrutura</translation>
  </message>
  <message>
   <source>Units, up direction, plane or 3D, and how lines are joined</source>
   <translation>Unidades, direção vertical, plana ou 3D, e como as linhas se unem</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Sizing</name>
  <message>
   <source>Sizing</source>
   <translation>Dimensionamento</translation>
  </message>
  <message>
   <source>Try other sections: each is checked at once, and the total mass follows</source>
   <translation>Testar outros perfis: cada um é verificado na hora, e a massa total acompanha</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Solids</name>
  <message>
   <source>Lines or solids</source>
   <translation>Linhas ou sólidos</translation>
  </message>
  <message>
   <source>Draw members as solids, not as lines</source>
   <translation>Desenhar as barras como sólidos, não como linhas</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Stresses</name>
  <message>
   <source>Section stresses</source>
   <translation>Tensões na seção</translation>
  </message>
  <message>
   <source>Show the stresses round the selected bar's section</source>
   <translation>Mostrar as tensões na seção da barra selecionada</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Strips</name>
  <message>
   <source>Finite strips</source>
   <translation>Faixas finitas</translation>
  </message>
  <message>
   <source>Plot a thin-walled section's signature curve, with its local and distortional modes</source>
   <translation>Traçar a curva de assinatura de uma seção de paredes finas, com seus modos local e distorcional</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Structure</name>
  <message>
   <source>New structure</source>
   <translation>Nova estrutura</translation>
  </message>
  <message>
   <source>Start another structure in this document</source>
   <translation>Iniciar outra estrutura neste documento</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Support</name>
  <message>
   <source>Support</source>
   <translation>Apoio</translation>
  </message>
  <message>
   <source>Support nodes: pinned, fixed, on rollers or on springs</source>
   <translation>Apoiar nós: articulados, engastados, móveis ou sobre molas</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_Truss</name>
  <message>
   <source>Truss</source>
   <translation>Treliça</translation>
  </message>
  <message>
   <source>Generate a roof truss, an arch or a lattice column, with its loads</source>
   <translation>Gerar uma tesoura, um arco ou um pilar treliçado, com suas cargas</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_UpdateIfc</name>
  <message>
   <source>Update the original IFC…</source>
   <translation>Atualizar o IFC original…</translation>
  </message>
  <message>
   <source>Write the new sections and the results into a copy of the imported file. Its GlobalIds stay</source>
   <translation>Gravar os novos perfis e os resultados em uma cópia do arquivo importado. Os GlobalIds são mantidos</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_WorkedCheck</name>
  <message>
   <source>Worked check</source>
   <translation>Verificação detalhada</translation>
  </message>
  <message>
   <source>Follow the selected bar's check line by line, with clauses, formulas and numbers</source>
   <translation>Acompanhar a verificação da barra selecionada linha a linha, com itens da norma, fórmulas e números</translation>
  </message>
 </context>
 <context>
  <name>Steelwb_WriteBim</name>
  <message>
   <source>Write to BIM objects</source>
   <translation>Gravar nos objetos BIM</translation>
  </message>
  <message>
   <source>Give the followed BIM objects their designed sections, and make BIM members of the other bars</source>
   <translation>Dar aos objetos BIM acompanhados os perfis dimensionados, e criar elementos BIM das demais barras</translation>
  </message>
 </context>
 <context>
  <name>steelwb</name>
  <message>
   <source>flexural about y</source>
   <extracomment>design/axial.py</extracomment>
   <translation>por flexão em y</translation>
  </message>
  <message>
   <source>flexural about z</source>
   <extracomment>design/axial.py</extracomment>
   <translation>por flexão em z</translation>
  </message>
  <message>
   <source>one leg</source>
   <extracomment>design/axial.py</extracomment>
   <translation>uma aba</translation>
  </message>
  <message>
   <source>effective net area</source>
   <extracomment>design/axial.py</extracomment>
   <translation>área líquida efetiva</translation>
  </message>
  <message>
   <source>yield of the gross section</source>
   <extracomment>design/axial.py</extracomment>
   <translation>escoamento da seção bruta</translation>
  </message>
  <message>
   <source>Rupture of the net section is not checked: the material has no 'fu'.</source>
   <extracomment>design/axial.py</extracomment>
   <translation>A ruptura da seção líquida não é verificada: o material não tem 'fu'.</translation>
  </message>
  <message>
   <source>No holes or shear lag are allowed for: give 'Ae' or 'Ct' if there are any.</source>
   <extracomment>design/axial.py</extracomment>
   <translation>Furos e o efeito shear lag não são considerados: informe 'Ae' ou 'Ct' se houver.</translation>
  </message>
  <message>
   <source>rupture of the net section</source>
   <extracomment>design/axial.py</extracomment>
   <translation>ruptura da seção líquida</translation>
  </message>
  <message>
   <source>flexural buckling about %1</source>
   <extracomment>design/axial.py %1: axis</extracomment>
   <translation>flambagem por flexão em %1</translation>
  </message>
  <message>
   <source>the section has no 'I%1'</source>
   <extracomment>design/axial.py %1: axis</extracomment>
   <translation>a seção não tem 'I%1'</translation>
  </message>
  <message>
   <source>least radius of one part</source>
   <extracomment>design/axial.py</extracomment>
   <translation>raio de giração mínimo de um perfil isolado</translation>
  </message>
  <message>
   <source>greatest spacing of the battens</source>
   <extracomment>design/axial.py</extracomment>
   <translation>espaçamento máximo das presilhas</translation>
  </message>
  <message>
   <source>The pair needs battens %1; give 'battens' to check a spacing.</source>
   <extracomment>design/axial.py %1: rule</extracomment>
   <translation>O perfil duplo precisa de presilhas %L1; informe 'battens' para verificar um espaçamento.</translation>
  </message>
  <message>
   <source>the pair needs battens %1</source>
   <extracomment>design/axial.py %1: rule</extracomment>
   <translation>o perfil duplo precisa de presilhas %L1</translation>
  </message>
  <message>
   <source>spacing of the battens</source>
   <extracomment>design/axial.py</extracomment>
   <translation>espaçamento das presilhas</translation>
  </message>
  <message>
   <source>with the battens</source>
   <extracomment>design/axial.py</extracomment>
   <translation>com as presilhas</translation>
  </message>
  <message>
   <source>Torsional buckling is not checked: the section has no 'J'.</source>
   <extracomment>design/axial.py</extracomment>
   <translation>A flambagem por torção não é verificada: a seção não tem 'J'.</translation>
  </message>
  <message>
   <source>flexural-torsional buckling needs 'J'</source>
   <extracomment>design/axial.py</extracomment>
   <translation>a flambagem por flexo-torção precisa de 'J'</translation>
  </message>
  <message>
   <source>KLy</source>
   <extracomment>design/axial.py</extracomment>
   <translation>KLy</translation>
  </message>
  <message>
   <source>KLz</source>
   <extracomment>design/axial.py</extracomment>
   <translation>KLz</translation>
  </message>
  <message>
   <source>KLt</source>
   <extracomment>design/axial.py</extracomment>
   <translation>KLt</translation>
  </message>
  <message>
   <source>twice the critical load of one part over L1, twist included</source>
   <extracomment>design/axial.py</extracomment>
   <translation>o dobro da carga crítica de um perfil isolado em L1, incluída a torção</translation>
  </message>
  <message>
   <source>torsional buckling</source>
   <extracomment>design/axial.py</extracomment>
   <translation>flambagem por torção</translation>
  </message>
  <message>
   <source>of the flexural-torsional cubic</source>
   <extracomment>design/axial.py</extracomment>
   <translation>da equação cúbica da flexo-torção</translation>
  </message>
  <message>
   <source>Ney</source>
   <extracomment>design/axial.py</extracomment>
   <translation>Ney</translation>
  </message>
  <message>
   <source>Nez</source>
   <extracomment>design/axial.py</extracomment>
   <translation>Nez</translation>
  </message>
  <message>
   <source>flexural-torsional buckling</source>
   <extracomment>design/axial.py</extracomment>
   <translation>flambagem por flexo-torção</translation>
  </message>
  <message>
   <source>'one_leg' is for single angles</source>
   <extracomment>design/axial.py</extracomment>
   <translation>'one_leg' é para cantoneiras simples</translation>
  </message>
  <message>
   <source>The angle is taken as loaded at its centroid; see 'one_leg'.</source>
   <extracomment>design/axial.py</extracomment>
   <translation>A cantoneira é considerada carregada no centroide; veja 'one_leg'.</translation>
  </message>
  <message>
   <source>this code has no rule here for an angle loaded through one leg</source>
   <extracomment>design/axial.py</extracomment>
   <translation>esta norma não tem aqui regra para cantoneira ligada por uma aba</translation>
  </message>
  <message>
   <source>about the axis along the connected leg</source>
   <extracomment>design/axial.py</extracomment>
   <translation>em torno do eixo paralelo à aba ligada</translation>
  </message>
  <message>
   <source>through the shorter leg</source>
   <extracomment>design/axial.py</extracomment>
   <translation>pela aba menor</translation>
  </message>
  <message>
   <source>the rule for one leg needs legs in a ratio of at most 1.7</source>
   <extracomment>design/axial.py</extracomment>
   <translation>a regra para uma aba exige relação entre abas de no máximo 1.7</translation>
  </message>
  <message>
   <source>the rule for one leg needs an equivalent slenderness of at most 200</source>
   <extracomment>design/axial.py</extracomment>
   <translation>a regra para uma aba exige esbeltez equivalente de no máximo 200</translation>
  </message>
  <message>
   <source>the rule for one leg allows no load across the angle</source>
   <extracomment>design/axial.py</extracomment>
   <translation>a regra para uma aba não admite carga transversal na cantoneira</translation>
  </message>
  <message>
   <source>The rule for one leg needs welds or at least two bolts at each end.</source>
   <extracomment>design/axial.py</extracomment>
   <translation>A regra para uma aba exige soldas ou pelo menos dois parafusos em cada extremidade.</translation>
  </message>
  <message>
   <source>The section has no shape, so local buckling is left out; give 'Q' if it has any.</source>
   <extracomment>design/axial.py</extracomment>
   <translation>A seção não tem forma, e a flambagem local fica de fora; informe 'Q' se ela ocorrer.</translation>
  </message>
  <message>
   <source>local buckling factor, as given</source>
   <extracomment>design/axial.py</extracomment>
   <translation>fator de flambagem local, informado</translation>
  </message>
  <message>
   <source>not verified</source>
   <extracomment>design/checker.py</extracomment>
   <translation>sem verificação</translation>
  </message>
  <message>
   <source>Check</source>
   <extracomment>design/checker.py</extracomment>
   <translation>Verificação</translation>
  </message>
  <message>
   <source>MPa</source>
   <extracomment>design/checker.py</extracomment>
   <translation>MPa</translation>
  </message>
  <message>
   <source>Amin</source>
   <extracomment>design/checker.py</extracomment>
   <translation>Amin</translation>
  </message>
  <message>
   <source>the least along the bar</source>
   <extracomment>design/checker.py</extracomment>
   <translation>o menor ao longo da barra</translation>
  </message>
  <message>
   <source>a segment's section has no 'I%1'</source>
   <extracomment>design/checker.py %1: axis</extracomment>
   <translation>a seção de um trecho não tem 'I%1'</translation>
  </message>
  <message>
   <source>Ncr</source>
   <extracomment>design/checker.py</extracomment>
   <translation>Ncr</translation>
  </message>
  <message>
   <source>of the stepped bar with pinned ends, about %1</source>
   <extracomment>design/checker.py %1: axis</extracomment>
   <translation>da barra de seção variável biarticulada, em torno de %1</translation>
  </message>
  <message>
   <source>The check of a stepped or flattened bar does not cover its joints, which have failed first in tests.</source>
   <extracomment>design/checker.py</extracomment>
   <translation>A verificação de barra de seção variável ou de pontas amassadas não cobre suas ligações, que falharam primeiro em ensaios.</translation>
  </message>
  <message>
   <source>%1: the formulas give no value for this member</source>
   <extracomment>design/checker.py %1: ratio.name</extracomment>
   <translation>%L1: as fórmulas não dão valor para esta barra</translation>
  </message>
  <message>
   <source>no force</source>
   <extracomment>design/checker.py</extracomment>
   <translation>sem esforço</translation>
  </message>
  <message>
   <source>Loads across %1 go to the nodes, as if purlins stood there: a truss bar is not checked for bending.</source>
   <extracomment>design/checker.py %1:</extracomment>
   <translation>Cargas transversais (%L1) vão para os nós, como se ali houvesse terças: barra de treliça não é verificada à flexão.</translation>
  </message>
  <message>
   <source>'Ae' of %1 is above the section's area, which is used instead.</source>
   <extracomment>design/checker.py %1:</extracomment>
   <translation>'Ae' de %L1 é maior que a área da seção, que é usada em seu lugar.</translation>
  </message>
  <message>
   <source>Ndist</source>
   <extracomment>design/checker.py</extracomment>
   <translation>Ndist</translation>
  </message>
  <message>
   <source>Mdist</source>
   <extracomment>design/checker.py</extracomment>
   <translation>Mdist</translation>
  </message>
  <message>
   <source>'%1' of %2 was given for another section.</source>
   <extracomment>design/checker.py %1: key; %2:</extracomment>
   <translation>'%1' de %L2 foi informado para outro perfil.</translation>
  </message>
  <message>
   <source>'%1' is as given, and does not follow a change of section.</source>
   <extracomment>design/checker.py %1: key</extracomment>
   <translation>'%1' foi informado, e não acompanha a troca de perfil.</translation>
  </message>
  <message>
   <source>Loads act above the centroid of %1, but lateral buckling is checked for loads at the shear centre.</source>
   <extracomment>design/checker.py %1:</extracomment>
   <translation>Há cargas acima do centroide de %L1, mas a flambagem lateral é verificada para cargas no centro de cisalhamento.</translation>
  </message>
  <message>
   <source>'%1' of %2 is the member's length, which assumes a brace at an end where the model has none.</source>
   <extracomment>design/checker.py %1: key; %2:</extracomment>
   <translation>'%1' de %L2 é o comprimento da barra, o que supõe um travamento em uma extremidade em que o modelo não tem.</translation>
  </message>
  <message>
   <source>a value seems to be in the wrong unit</source>
   <extracomment>design/checks.py</extracomment>
   <translation>um valor parece estar na unidade errada</translation>
  </message>
  <message>
   <source>from the span's chord, or from a cantilever's root</source>
   <extracomment>design/checks.py</extracomment>
   <translation>a partir da corda do vão, ou do engaste de um balanço</translation>
  </message>
  <message>
   <source>twice the length, for a cantilever</source>
   <extracomment>design/checks.py</extracomment>
   <translation>o dobro do comprimento, para balanço</translation>
  </message>
  <message>
   <source>δ / (span / %1)</source>
   <extracomment>design/checks.py %1: most</extracomment>
   <translation>δ / (vão / %1)</translation>
  </message>
  <message>
   <source>Deflection</source>
   <extracomment>design/checks.py</extracomment>
   <translation>Flecha</translation>
  </message>
  <message>
   <source>this member</source>
   <extracomment>design/checks.py</extracomment>
   <translation>esta barra</translation>
  </message>
  <message>
   <source>Not verified, %1: %2.</source>
   <extracomment>design/checks.py %1: ; %2:</extracomment>
   <translation>Sem verificação, %L1: %L2.</translation>
  </message>
  <message>
   <source>%1 is withdrawn: do not design new work to it.</source>
   <extracomment>design/checks.py %1: code.title</extracomment>
   <translation>%1 foi cancelada: não a use em projetos novos.</translation>
  </message>
  <message>
   <source>The model has no combinations: each load case is checked alone, without factors.</source>
   <extracomment>design/checks.py</extracomment>
   <translation>O modelo não tem combinações: cada caso de carga é verificado isoladamente, sem coeficientes.</translation>
  </message>
  <message>
   <source>The analysis is more lenient than the code, which asks for: %1.</source>
   <extracomment>design/checks.py %1: wanted.description</extracomment>
   <translation>A análise é menos rigorosa que a norma, que pede: %L1.</translation>
  </message>
  <message>
   <source>The checks need every load, and %1 has no solution.</source>
   <extracomment>design/checks.py %1: listing('load', list(results.failures))</extracomment>
   <translation>As verificações precisam de todos os carregamentos, e não há solução para: %L1.</translation>
  </message>
  <message>
   <source>%1 (withdrawn)</source>
   <extracomment>design/code.py %1: self.title</extracomment>
   <translation>%1 (cancelada)</translation>
  </message>
  <message>
   <source>so close that a part's l/r is 3/4 of the pair's Lc/r</source>
   <extracomment>design/codes/aisc360_2022.py</extracomment>
   <translation>tão próximas que o l/r de um perfil isolado seja 3/4 do Lc/r do conjunto</translation>
  </message>
  <message>
   <source>snug-tight bolts</source>
   <extracomment>design/codes/aisc360_2022.py</extracomment>
   <translation>parafusos com aperto normal</translation>
  </message>
  <message>
   <source>welds or pretensioned bolts</source>
   <extracomment>design/codes/aisc360_2022.py</extracomment>
   <translation>soldas ou parafusos protendidos</translation>
  </message>
  <message>
   <source>F2 covers only channels with compact web and flanges</source>
   <extracomment>design/codes/aisc360_2022.py</extracomment>
   <translation>F2 cobre apenas perfis U de alma e mesas compactas</translation>
  </message>
  <message>
   <source>web buckling</source>
   <extracomment>design/codes/aisc360_2022.py</extracomment>
   <translation>flambagem local da alma</translation>
  </message>
  <message>
   <source>lateral-torsional buckling</source>
   <extracomment>design/codes/aisc360_2022.py</extracomment>
   <translation>flambagem lateral com torção</translation>
  </message>
  <message>
   <source>flange buckling</source>
   <extracomment>design/codes/aisc360_2022.py</extracomment>
   <translation>flambagem local da mesa</translation>
  </message>
  <message>
   <source>Mcr</source>
   <extracomment>design/codes/aisc360_2022.py</extracomment>
   <translation>Mcr</translation>
  </message>
  <message>
   <source>F9 covers tees only in their plane of symmetry</source>
   <extracomment>design/codes/aisc360_2022.py</extracomment>
   <translation>F9 cobre perfis T apenas no seu plano de simetria</translation>
  </message>
  <message>
   <source>the lip is over 0.8 of its flange</source>
   <extracomment>design/codes/aisi_1996.py</extracomment>
   <translation>o enrijecedor de borda passa de 0.8 da mesa</translation>
  </message>
  <message>
   <source>a wall exceeds the limits on w/t of B1.1</source>
   <extracomment>design/codes/aisi_1996.py</extracomment>
   <translation>uma parede excede os limites de w/t de B1.1</translation>
  </message>
  <message>
   <source>AISI 1996 does not check distortional buckling, which can govern; NBR 14762 does.</source>
   <extracomment>design/codes/aisi_1996.py</extracomment>
   <translation>A AISI 1996 não verifica a flambagem distorcional, que pode ser determinante; a NBR 14762 verifica.</translation>
  </message>
  <message>
   <source>the pipe's d/t exceeds 0.441 E/fy</source>
   <extracomment>design/codes/aisi_1996.py</extracomment>
   <translation>o d/t do tubo excede 0.441 E/fy</translation>
  </message>
  <message>
   <source>w/t of the widest wall with a free edge</source>
   <extracomment>design/codes/aisi_1996.py</extracomment>
   <translation>w/t da parede mais larga com borda livre</translation>
  </message>
  <message>
   <source>The moment N L / 1000 on single angles is not added.</source>
   <extracomment>design/codes/aisi_1996.py</extracomment>
   <translation>O momento N L / 1000 em cantoneiras simples não é somado.</translation>
  </message>
  <message>
   <source>effective at fy</source>
   <extracomment>design/codes/aisi_1996.py</extracomment>
   <translation>efetiva em fy</translation>
  </message>
  <message>
   <source>first yield</source>
   <extracomment>design/codes/aisi_1996.py</extracomment>
   <translation>início do escoamento</translation>
  </message>
  <message>
   <source>the box's unbraced length exceeds 100 times the distance between its webs</source>
   <extracomment>design/codes/aisi_1996.py</extracomment>
   <translation>o comprimento destravado do caixão excede 100 vezes a distância entre suas almas</translation>
  </message>
  <message>
   <source>allowable in %1</source>
   <extracomment>design/codes/allowable_stress.py %1: key</extracomment>
   <translation>admissível à %L1</translation>
  </message>
  <message>
   <source>no 'tension' limit is given</source>
   <extracomment>design/codes/allowable_stress.py</extracomment>
   <translation>não foi informado o limite 'tension'</translation>
  </message>
  <message>
   <source>no 'compression' limit is given</source>
   <extracomment>design/codes/allowable_stress.py</extracomment>
   <translation>não foi informado o limite 'compression'</translation>
  </message>
  <message>
   <source>Allowable stress does not check buckling.</source>
   <extracomment>design/codes/allowable_stress.py</extracomment>
   <translation>As tensões admissíveis não verificam a flambagem.</translation>
  </message>
  <message>
   <source>the section has no 'W%1'</source>
   <extracomment>design/codes/allowable_stress.py %1: flexure.axis</extracomment>
   <translation>a seção não tem 'W%1'</translation>
  </message>
  <message>
   <source>bending needs both a 'tension' and a 'compression' limit</source>
   <extracomment>design/codes/allowable_stress.py</extracomment>
   <translation>a flexão precisa dos limites 'tension' e 'compression'</translation>
  </message>
  <message>
   <source>shear force over the greatest stress</source>
   <extracomment>design/codes/allowable_stress.py</extracomment>
   <translation>cortante sobre a maior tensão</translation>
  </message>
  <message>
   <source>0.8 of the shear area, for the peak</source>
   <extracomment>design/codes/allowable_stress.py</extracomment>
   <translation>0.8 da área de cisalhamento, para o pico</translation>
  </message>
  <message>
   <source>Shear is not checked: the section has no 'Av%1'.</source>
   <extracomment>design/codes/allowable_stress.py %1: axis</extracomment>
   <translation>O cortante não é verificado: a seção não tem 'Av%1'.</translation>
  </message>
  <message>
   <source>at the worst fibre</source>
   <extracomment>design/codes/allowable_stress.py</extracomment>
   <translation>na fibra mais solicitada</translation>
  </message>
  <message>
   <source>normal stress</source>
   <extracomment>design/codes/allowable_stress.py</extracomment>
   <translation>tensão normal</translation>
  </message>
  <message>
   <source>Allowable stress</source>
   <extracomment>design/codes/allowable_stress.py</extracomment>
   <translation>Tensões admissíveis</translation>
  </message>
  <message>
   <source>%1 else 4</source>
   <extracomment>design/codes/en1993_1_1_2005.py %1: ' else '.join((f'{n} if {wall} &lt;= {limit</extracomment>
   <translation>%1 else 4</translation>
  </message>
  <message>
   <source>as a flange</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>como mesa</translation>
  </message>
  <message>
   <source>Table 5.2</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>Tabela 5.2</translation>
  </message>
  <message>
   <source>A wall is over 40 mm thick: check that the material's fy is the one for that thickness.</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>Uma parede tem mais de 40 mm de espessura: confira se o fy do material vale para essa espessura.</translation>
  </message>
  <message>
   <source>Mya</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>Mya</translation>
  </message>
  <message>
   <source>Mza</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>Mza</translation>
  </message>
  <message>
   <source>the greatest in the member</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>o maior na barra</translation>
  </message>
  <message>
   <source>shift of the centroid</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>deslocamento do centroide</translation>
  </message>
  <message>
   <source>a pipe of class 4 needs EN 1993-1-6</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>um tubo de classe 4 precisa da EN 1993-1-6</translation>
  </message>
  <message>
   <source>The tube is taken as cold-formed; give its 'fabrication' otherwise.</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>O tubo é considerado formado a frio; se não for, informe 'fabrication'.</translation>
  </message>
  <message>
   <source>curve %1</source>
   <extracomment>design/codes/en1993_1_1_2005.py %1: curve</extracomment>
   <translation>curva %1</translation>
  </message>
  <message>
   <source>Class</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>Class</translation>
  </message>
  <message>
   <source>under this load</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>sob este carregamento</translation>
  </message>
  <message>
   <source>The shift of a class 4 angle's centroid is left out.</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>O deslocamento do centroide de cantoneira de classe 4 não é considerado.</translation>
  </message>
  <message>
   <source>every %1 times a part's least radius</source>
   <extracomment>design/codes/en1993_1_1_2005.py %1: times</extracomment>
   <translation>a cada %1 vezes o raio de giração mínimo de um perfil isolado</translation>
  </message>
  <message>
   <source>Ileg</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>Ileg</translation>
  </message>
  <message>
   <source>the lesser about the axes along the legs</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>o menor em torno dos eixos paralelos às abas</translation>
  </message>
  <message>
   <source>as C1, at most 3 unless it is given</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>como C1, no máximo 3, salvo se informado</translation>
  </message>
  <message>
   <source>Mcy</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>Mcy</translation>
  </message>
  <message>
   <source>Mcz</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>Mcz</translation>
  </message>
  <message>
   <source>of the cross-section</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>da seção transversal</translation>
  </message>
  <message>
   <source>solves (My / u MNy)^α + (Mz / u MNz)^β = 1</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>resolve (My / u MNy)^α + (Mz / u MNz)^β = 1</translation>
  </message>
  <message>
   <source>from the diagram</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>do diagrama</translation>
  </message>
  <message>
   <source>Table B.3</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>Tabela B.3</translation>
  </message>
  <message>
   <source>Cmy</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>Cmy</translation>
  </message>
  <message>
   <source>Cmz</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>Cmz</translation>
  </message>
  <message>
   <source>for the factors</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>para os coeficientes</translation>
  </message>
  <message>
   <source>Annex B</source>
   <extracomment>design/codes/en1993_1_1_2005.py</extracomment>
   <translation>Anexo B</translation>
  </message>
  <message>
   <source>the lip is over 0.8 of its flange; use direct strength</source>
   <extracomment>design/codes/nbr14762_2010.py</extracomment>
   <translation>o enrijecedor de borda passa de 0.8 da mesa; use a resistência direta</translation>
  </message>
  <message>
   <source>a flange with a weak lip exceeds b/t = 60 (Table 4)</source>
   <extracomment>design/codes/nbr14762_2010.py</extracomment>
   <translation>uma mesa com enrijecedor de borda fraco excede b/t = 60 (Tabela 4)</translation>
  </message>
  <message>
   <source>round tubes are checked under NBR 8800</source>
   <extracomment>design/codes/nbr14762_2010.py</extracomment>
   <translation>tubos circulares são verificados pela NBR 8800</translation>
  </message>
  <message>
   <source>A drawn profile is checked by direct strength, from finite strips.</source>
   <extracomment>design/codes/nbr14762_2010.py</extracomment>
   <translation>Um perfil desenhado é verificado pela resistência direta, com faixas finitas.</translation>
  </message>
  <message>
   <source>a wall exceeds b/t = %1 (Table 4)</source>
   <extracomment>design/codes/nbr14762_2010.py %1: limit</extracomment>
   <translation>uma parede excede b/t = %1 (Tabela 4)</translation>
  </message>
  <message>
   <source>as given</source>
   <extracomment>design/codes/nbr14762_2010.py</extracomment>
   <translation>informado</translation>
  </message>
  <message>
   <source>finite strips, half-wavelength %1 mm</source>
   <extracomment>design/codes/nbr14762_2010.py %1: mode.half_wavelength</extracomment>
   <translation>faixas finitas, meia onda de %1 mm</translation>
  </message>
  <message>
   <source>no such mode</source>
   <extracomment>design/codes/nbr14762_2010.py</extracomment>
   <translation>esse modo não existe</translation>
  </message>
  <message>
   <source>Table 12</source>
   <extracomment>design/codes/nbr14762_2010.py</extracomment>
   <translation>Tabela 12</translation>
  </message>
  <message>
   <source>Table 9</source>
   <extracomment>design/codes/nbr14762_2010.py</extracomment>
   <translation>Tabela 9</translation>
  </message>
  <message>
   <source>the section has no lips</source>
   <extracomment>design/codes/nbr14762_2010.py</extracomment>
   <translation>a seção não tem enrijecedores de borda</translation>
  </message>
  <message>
   <source>waived by Table %1</source>
   <extracomment>design/codes/nbr14762_2010.py %1: 14 if flexure else 11</extracomment>
   <translation>dispensada pela Tabela %1</translation>
  </message>
  <message>
   <source>Annex C</source>
   <extracomment>design/codes/nbr14762_2010.py</extracomment>
   <translation>Anexo C</translation>
  </message>
  <message>
   <source>Distortional buckling is checked only if 'Ndist' is given.</source>
   <extracomment>design/codes/nbr14762_2010.py</extracomment>
   <translation>A flambagem distorcional só é verificada se 'Ndist' for informado.</translation>
  </message>
  <message>
   <source>not given</source>
   <extracomment>design/codes/nbr14762_2010.py</extracomment>
   <translation>não informado</translation>
  </message>
  <message>
   <source>welded flange</source>
   <extracomment>design/codes/nbr8800_1986.py</extracomment>
   <translation>mesa soldada</translation>
  </message>
  <message>
   <source>Nft</source>
   <extracomment>design/codes/nbr8800_1986.py</extracomment>
   <translation>Nft</translation>
  </message>
  <message>
   <source>the pipe's d/t exceeds 0.11 E/fy</source>
   <extracomment>design/codes/nbr8800_1986.py</extracomment>
   <translation>o d/t do tubo excede 0.11 E/fy</translation>
  </message>
  <message>
   <source>Annex E</source>
   <extracomment>design/codes/nbr8800_1986.py</extracomment>
   <translation>Anexo E</translation>
  </message>
  <message>
   <source>d/t is within 0.11 E/fy</source>
   <extracomment>design/codes/nbr8800_1986.py</extracomment>
   <translation>d/t não excede 0.11 E/fy</translation>
  </message>
  <message>
   <source>on the effective area at the resistance, by iteration</source>
   <extracomment>design/codes/nbr8800_1986.py</extracomment>
   <translation>na área efetiva, na resistência, por iteração</translation>
  </message>
  <message>
   <source>at most a third of its length apart</source>
   <extracomment>design/codes/nbr8800_1986.py</extracomment>
   <translation>espaçadas de no máximo um terço do seu comprimento</translation>
  </message>
  <message>
   <source>the web is slender, above 5.60 √(E/fy)</source>
   <extracomment>design/codes/nbr8800_1986.py</extracomment>
   <translation>a alma é esbelta, acima de 5.60 √(E/fy)</translation>
  </message>
  <message>
   <source>fy is below the residual stress, 115 MPa</source>
   <extracomment>design/codes/nbr8800_1986.py</extracomment>
   <translation>fy é menor que a tensão residual, 115 MPa</translation>
  </message>
  <message>
   <source>Annex D</source>
   <extracomment>design/codes/nbr8800_1986.py</extracomment>
   <translation>Anexo D</translation>
  </message>
  <message>
   <source>1, unless it is given and there is no axial force</source>
   <extracomment>design/codes/nbr8800_1986.py</extracomment>
   <translation>1, salvo se informado e sem esforço normal</translation>
  </message>
  <message>
   <source>Bending of this shape follows the edition of 2008, with the factor 0.90.</source>
   <extracomment>design/codes/nbr8800_1986.py</extracomment>
   <translation>A flexão desta forma segue a edição de 2008, com o coeficiente 0.90.</translation>
  </message>
  <message>
   <source>2008: Annex H</source>
   <extracomment>design/codes/nbr8800_1986.py</extracomment>
   <translation>2008: Anexo H</translation>
  </message>
  <message>
   <source>the section in compression</source>
   <extracomment>design/codes/nbr8800_1986.py</extracomment>
   <translation>a seção comprimida</translation>
  </message>
  <message>
   <source>Cm is 0.85, as for a frame that sways; give 'Cm' for a braced one, where it reaches 1.</source>
   <extracomment>design/codes/nbr8800_1986.py</extracomment>
   <translation>Cm é 0.85, como em pórtico deslocável; informe 'Cm' em pórtico contraventado, onde chega a 1.</translation>
  </message>
  <message>
   <source>so close that a part's l/r is half the pair's KL/r</source>
   <extracomment>design/codes/nbr8800_2008.py</extracomment>
   <translation>tão próximas que o l/r de um perfil isolado seja metade do KL/r do conjunto</translation>
  </message>
  <message>
   <source>per mm</source>
   <extracomment>design/codes/nbr8800_2008.py</extracomment>
   <translation>por mm</translation>
  </message>
  <message>
   <source>tees in bending are covered only under AISC 360</source>
   <extracomment>design/codes/nbr8800_2008.py</extracomment>
   <translation>perfis T fletidos são cobertos apenas pela AISC 360</translation>
  </message>
  <message>
   <source>NBR 8800 has no rule for angles in bending: that of AISC 360 (F10) is used.</source>
   <extracomment>design/codes/nbr8800_2008.py</extracomment>
   <translation>A NBR 8800 não tem regra para cantoneiras fletidas: usa-se a da AISC 360 (F10).</translation>
  </message>
  <message>
   <source>Annex H</source>
   <extracomment>design/codes/nbr8800_2008.py</extracomment>
   <translation>Anexo H</translation>
  </message>
  <message>
   <source>the section is given by its properties, so its walls are unknown</source>
   <extracomment>design/cold_formed.py</extracomment>
   <translation>a seção é dada por suas propriedades, e suas paredes são desconhecidas</translation>
  </message>
  <message>
   <source>a flat strip has no held edge</source>
   <extracomment>design/cold_formed.py</extracomment>
   <translation>uma chapa plana não tem borda apoiada</translation>
  </message>
  <message>
   <source>the section is not cold-formed; give this member a code for rolled steel</source>
   <extracomment>design/cold_formed.py</extracomment>
   <translation>a seção não é formada a frio; dê a esta barra uma norma de perfis laminados</translation>
  </message>
  <message>
   <source>flat width of the lip</source>
   <extracomment>design/cold_formed.py</extracomment>
   <translation>largura plana do enrijecedor de borda</translation>
  </message>
  <message>
   <source>outer size of the lip</source>
   <extracomment>design/cold_formed.py</extracomment>
   <translation>dimensão externa do enrijecedor de borda</translation>
  </message>
  <message>
   <source>at the lip</source>
   <extracomment>design/cold_formed.py</extracomment>
   <translation>junto ao enrijecedor</translation>
  </message>
  <message>
   <source>at the web</source>
   <extracomment>design/cold_formed.py</extracomment>
   <translation>junto à alma</translation>
  </message>
  <message>
   <source>The zed is taken to bend about y alone, as when sheeting holds it.</source>
   <extracomment>design/cold_formed.py</extracomment>
   <translation>Considera-se que o Z flete só em torno de y, como quando a telha o trava.</translation>
  </message>
  <message>
   <source>flat width of a wall</source>
   <extracomment>design/cold_formed.py</extracomment>
   <translation>largura plana de uma parede</translation>
  </message>
  <message>
   <source>no flat wall lies along the shear force</source>
   <extracomment>design/cold_formed.py</extracomment>
   <translation>nenhuma parede plana está na direção do cortante</translation>
  </message>
  <message>
   <source>of the shear force, in the wall that is used most</source>
   <extracomment>design/cold_formed.py</extracomment>
   <translation>do cortante, na parede mais solicitada</translation>
  </message>
  <message>
   <source>first yield about %1</source>
   <extracomment>design/cold_formed.py %1: axis</extracomment>
   <translation>início do escoamento em torno de %1</translation>
  </message>
  <message>
   <source>bending with shear</source>
   <extracomment>design/cold_formed.py</extracomment>
   <translation>flexão com cortante</translation>
  </message>
  <message>
   <source>a fold of under 25° does not hold its walls; NBR 14762 checks it by finite strips</source>
   <extracomment>design/effective.py</extracomment>
   <translation>uma dobra de menos de 25° não apoia suas paredes; a NBR 14762 a verifica por faixas finitas</translation>
  </message>
  <message>
   <source>wall %1</source>
   <extracomment>design/effective.py %1: wall + 1</extracomment>
   <translation>parede %1</translation>
  </message>
  <message>
   <source>flat width: %1</source>
   <extracomment>design/effective.py %1: plate.name</extracomment>
   <translation>largura plana: %L1</translation>
  </message>
  <message>
   <source>its greatest compression</source>
   <extracomment>design/effective.py</extracomment>
   <translation>sua maior compressão</translation>
  </message>
  <message>
   <source>ratio of its edge stresses</source>
   <extracomment>design/effective.py</extracomment>
   <translation>relação entre as tensões nas bordas</translation>
  </message>
  <message>
   <source>lost: Σ (w − b1 − b2) t</source>
   <extracomment>design/effective.py</extracomment>
   <translation>descontado: Σ (w − b1 − b2) t</translation>
  </message>
  <message>
   <source>shift of the neutral axis, by iteration</source>
   <extracomment>design/effective.py</extracomment>
   <translation>deslocamento da linha neutra, por iteração</translation>
  </message>
  <message>
   <source>Ief</source>
   <extracomment>design/effective.py</extracomment>
   <translation>Ief</translation>
  </message>
  <message>
   <source>without the lost strips</source>
   <extracomment>design/effective.py</extracomment>
   <translation>sem as faixas descontadas</translation>
  </message>
  <message>
   <source>to the fibre at σ</source>
   <extracomment>design/effective.py</extracomment>
   <translation>até a fibra com σ</translation>
  </message>
  <message>
   <source>bending about y</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>flexão em y</translation>
  </message>
  <message>
   <source>bending about z</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>flexão em z</translation>
  </message>
  <message>
   <source>shear along y</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>cortante em y</translation>
  </message>
  <message>
   <source>shear along z</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>cortante em z</translation>
  </message>
  <message>
   <source>from the quarter points</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>dos quartos do vão</translation>
  </message>
  <message>
   <source>1 where the diagram over Lb does not tell</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>1 quando o diagrama em Lb não o define</translation>
  </message>
  <message>
   <source>for a positive moment</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>para momento positivo</translation>
  </message>
  <message>
   <source>for a negative moment</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>para momento negativo</translation>
  </message>
  <message>
   <source>least elastic modulus</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>menor módulo resistente elástico</translation>
  </message>
  <message>
   <source>plastic modulus</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>módulo resistente plástico</translation>
  </message>
  <message>
   <source>to the compressed fibre%1</source>
   <extracomment>design/procedure.py %1: sense</extracomment>
   <translation>até a fibra comprimida%L1</translation>
  </message>
  <message>
   <source>unbraced length</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>comprimento destravado</translation>
  </message>
  <message>
   <source>in its sense</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>no seu sentido</translation>
  </message>
  <message>
   <source>at the least section of the bar</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>na menor seção da barra</translation>
  </message>
  <message>
   <source>a stepped bar is checked for axial force alone</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>uma barra de seção variável é verificada só ao esforço normal</translation>
  </message>
  <message>
   <source>slenderness: the section has no 'I%1'</source>
   <extracomment>design/procedure.py %1: axis</extracomment>
   <translation>esbeltez: a seção não tem 'I%1'</translation>
  </message>
  <message>
   <source>in compression, that of the rule for one leg</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>na compressão, a da regra para uma aba</translation>
  </message>
  <message>
   <source>The slenderness KL/r of %1 is above the advised limit.</source>
   <extracomment>design/procedure.py %1:</extracomment>
   <translation>A esbeltez KL/r de %L1 está acima do limite recomendado.</translation>
  </message>
  <message>
   <source>from Saint-Venant torsion</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>da torção de Saint-Venant</translation>
  </message>
  <message>
   <source>below which it is ignored</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>abaixo do qual se despreza</translation>
  </message>
  <message>
   <source>torsion: it uses over 5 % of the shear strength; a warping member is checked for it</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>torção: consome mais de 5 % da resistência ao cisalhamento; uma barra com empenamento é verificada a ela</translation>
  </message>
  <message>
   <source>stress with warping</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>tensão com empenamento</translation>
  </message>
  <message>
   <source>stress with warping: it needs one section with a shape</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>tensão com empenamento: precisa de uma seção única, com forma</translation>
  </message>
  <message>
   <source>from N, My, Mz and B, at the worst fibre</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>de N, My, Mz e B, na fibra mais solicitada</translation>
  </message>
  <message>
   <source>von Mises, at the worst point of the mid-lines</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>von Mises, no pior ponto das linhas médias</translation>
  </message>
  <message>
   <source>the material has no 'fy'</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>o material não tem 'fy'</translation>
  </message>
  <message>
   <source>the material is not steel: E is %1 MPa</source>
   <extracomment>design/procedure.py %1: float(s['E'])</extracomment>
   <translation>o material não é aço: E é %1 MPa</translation>
  </message>
  <message>
   <source>fy is above the %1 MPa that the code covers</source>
   <extracomment>design/procedure.py %1: code.greatest_fy</extracomment>
   <translation>fy está acima dos %1 MPa que a norma cobre</translation>
  </message>
  <message>
   <source>My and Mz are taken about the principal axes that are nearest to y and z.</source>
   <extracomment>design/procedure.py</extracomment>
   <translation>My e Mz são tomados em torno dos eixos principais mais próximos de y e z.</translation>
  </message>
  <message>
   <source>a drawn profile is covered only by the cold-formed codes</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>um perfil desenhado só é coberto pelas normas de perfis formados a frio</translation>
  </message>
  <message>
   <source>a cold-formed open section needs a cold-formed code</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>uma seção aberta formada a frio precisa de uma norma de perfis formados a frio</translation>
  </message>
  <message>
   <source>4 / √λw, kept within 0.35 and 0.76</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>4 / √λw, limitado entre 0.35 e 0.76</translation>
  </message>
  <message>
   <source>flat of wall h</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>parte plana da parede h</translation>
  </message>
  <message>
   <source>flat of wall b</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>parte plana da parede b</translation>
  </message>
  <message>
   <source>leg h</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>aba h</translation>
  </message>
  <message>
   <source>leg b</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>aba b</translation>
  </message>
  <message>
   <source>no slender wall is held on both edges</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>nenhum elemento esbelto é apoiado nas duas bordas</translation>
  </message>
  <message>
   <source>the pipe's d/t exceeds 0.45 E/fy</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>o d/t do tubo excede 0.45 E/fy</translation>
  </message>
  <message>
   <source>limit for %1</source>
   <extracomment>design/rolled.py %1: wall</extracomment>
   <translation>limite para %L1</translation>
  </message>
  <message>
   <source>λ ≤ λp: no %1</source>
   <extracomment>design/rolled.py %1: state</extracomment>
   <translation>λ ≤ λp: sem %L1</translation>
  </message>
  <message>
   <source>moment gradient factor</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>fator de modificação para momento não uniforme</translation>
  </message>
  <message>
   <source>shift of the neutral axis</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>deslocamento da linha neutra</translation>
  </message>
  <message>
   <source>the box's webs are slender, above 5.70 √(E/fy)</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>as almas do caixão são esbeltas, acima de 5.70 √(E/fy)</translation>
  </message>
  <message>
   <source>the web is too slender for the rules of plate girders</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>a alma é esbelta demais para as regras de vigas de alma esbelta</translation>
  </message>
  <message>
   <source>leg with its toe in compression</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>aba com a ponta comprimida</translation>
  </message>
  <message>
   <source>this pair of angles has no rule here for bending about that axis</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>esta dupla cantoneira não tem aqui regra para flexão em torno desse eixo</translation>
  </message>
  <message>
   <source>one channel, in the weaker sense</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>um perfil U, no sentido mais fraco</translation>
  </message>
  <message>
   <source>the channels bend side by side</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>os perfis U fletem lado a lado</translation>
  </message>
  <message>
   <source>yield at the elastic peak</source>
   <extracomment>design/rolled.py</extracomment>
   <translation>escoamento no pico elástico</translation>
  </message>
  <message>
   <source>drift ux</source>
   <extracomment>design/serviceability.py</extracomment>
   <translation>deslocamento lateral ux</translation>
  </message>
  <message>
   <source>drift uy</source>
   <extracomment>design/serviceability.py</extracomment>
   <translation>deslocamento lateral uy</translation>
  </message>
  <message>
   <source>'%1' cannot exceed %2: it is %3.</source>
   <extracomment>design/settings.py %1: key; %2: _RANGES[key]; %3: found[key]</extracomment>
   <translation>'%1' não pode exceder %2: vale %3.</translation>
  </message>
  <message>
   <source>displacement limit %1</source>
   <extracomment>design/settings.py %1: number + 1</extracomment>
   <translation>limite de deslocamento %1</translation>
  </message>
  <message>
   <source>member '%1'</source>
   <extracomment>design/settings.py %1: name</extracomment>
   <translation>barra '%1'</translation>
  </message>
  <message>
   <source>group '%1'</source>
   <extracomment>design/settings.py %1: name</extracomment>
   <translation>grupo '%1'</translation>
  </message>
  <message>
   <source>no design code is named. Give 'code', one of: %1.</source>
   <extracomment>design/settings.py %1: ', '.join(codes)</extracomment>
   <translation>nenhuma norma foi indicada. Informe 'code', uma de: %1.</translation>
  </message>
  <message>
   <source>Avy</source>
   <extracomment>design/slips.py</extracomment>
   <translation>Avy</translation>
  </message>
  <message>
   <source>Avz</source>
   <extracomment>design/slips.py</extracomment>
   <translation>Avz</translation>
  </message>
  <message>
   <source>Wply</source>
   <extracomment>design/slips.py</extracomment>
   <translation>Wply</translation>
  </message>
  <message>
   <source>Wplz</source>
   <extracomment>design/slips.py</extracomment>
   <translation>Wplz</translation>
  </message>
  <message>
   <source>Is it in the right unit?</source>
   <extracomment>design/slips.py</extracomment>
   <translation>A unidade está certa?</translation>
  </message>
  <message>
   <source>'%1' is %2 times what its shape gives. %3</source>
   <extracomment>design/slips.py %1: key; %2: format_number(ratio, 3); %3: _UNIT_QUESTION</extracomment>
   <translation>'%1' vale %2 vezes o que a sua forma dá. %L3</translation>
  </message>
  <message>
   <source>it measures %1 m across. Are its sizes in the right unit?</source>
   <extracomment>design/slips.py %1: format_number(extent)</extracomment>
   <translation>mede %1 m de lado a lado. As dimensões estão na unidade certa?</translation>
  </message>
  <message>
   <source>'A' is %1 m². %2</source>
   <extracomment>design/slips.py %1: format_number(values['A'] / metre ** 2); %2: _UNIT_QUESTION</extracomment>
   <translation>'A' vale %1 m². %L2</translation>
  </message>
  <message>
   <source>'A' is far too large for 'Iy' and 'Iz'. Are they all in the right units?</source>
   <extracomment>design/slips.py</extracomment>
   <translation>'A' é grande demais para 'Iy' e 'Iz'. Todos estão nas unidades certas?</translation>
  </message>
  <message>
   <source>'%1' is far too large for its area. %2</source>
   <extracomment>design/slips.py %1: key; %2: _UNIT_QUESTION</extracomment>
   <translation>'%1' é grande demais para a sua área. %L2</translation>
  </message>
  <message>
   <source>Section '%1': %2</source>
   <extracomment>design/slips.py %1: name; %2: words</extracomment>
   <translation>Seção '%1': %L2</translation>
  </message>
  <message>
   <source>'%1' is %2 MPa. %3</source>
   <extracomment>design/slips.py %1: key; %2: format_number(value / megapascal); %3: _UNIT_QUESTION</extracomment>
   <translation>'%1' vale %2 MPa. %L3</translation>
  </message>
  <message>
   <source>'fu' is below 'fy'. Are they swapped, or in different units?</source>
   <extracomment>design/slips.py</extracomment>
   <translation>'fu' é menor que 'fy'. Estão trocados, ou em unidades diferentes?</translation>
  </message>
  <message>
   <source>'density' is %1. It is in kg/m³ in every model, and steel has 7850.</source>
   <extracomment>design/slips.py %1: format_number(material.density)</extracomment>
   <translation>'density' vale %1. É dada em kg/m³ em qualquer modelo, e a do aço é 7850.</translation>
  </message>
  <message>
   <source>'alpha' is %1, and steel has 0.000012.</source>
   <extracomment>design/slips.py %1: format_number(material.alpha)</extracomment>
   <translation>'alpha' vale %1, e o do aço é 0.000012.</translation>
  </message>
  <message>
   <source>Material '%1': %2</source>
   <extracomment>design/slips.py %1: name; %2: words</extracomment>
   <translation>Material '%1': %L2</translation>
  </message>
  <message>
   <source>The whole structure measures only %1 mm. Is it in the right unit?</source>
   <extracomment>design/slips.py %1: format_number(millimetres)</extracomment>
   <translation>A estrutura inteira mede só %1 mm. A unidade está certa?</translation>
  </message>
  <message>
   <source>'%1' is %2, which limits nothing. For 1/250, write 250.</source>
   <extracomment>design/slips.py %1: key; %2: format_number(ratios[is_lax].min())</extracomment>
   <translation>'%1' vale %2, o que não limita nada. Para 1/250, escreva 250.</translation>
  </message>
  <message>
   <source>The limit of %1 on %2 limits nothing. %3</source>
   <extracomment>design/slips.py %1: format_number(limit.most); %2: limit.dof; %3: _UNIT_QUESTION</extracomment>
   <translation>O limite de %1 em %2 não limita nada. %L3</translation>
  </message>
  <message>
   <source>'%1' is only %2 mm. %3 For continuous restraint, write 0.</source>
   <extracomment>design/slips.py %1: key; %2: millimetres; %3: _UNIT_QUESTION</extracomment>
   <translation>'%1' vale só %2 mm. %L3 Para contenção contínua, escreva 0.</translation>
  </message>
  <message>
   <source>The limit '%1' is not checked under %2. Only the code allowable-stress uses it.</source>
   <extracomment>design/slips.py %1: key; %2: code</extracomment>
   <translation>O limite '%1' não é verificado pela %2. Só o método das tensões admissíveis o usa.</translation>
  </message>
  <message>
   <source>The model has no ultimate combination: strength is checked under the service ones.</source>
   <extracomment>design/slips.py</extracomment>
   <translation>O modelo não tem combinação última: a resistência é verificada sob as de serviço.</translation>
  </message>
  <message>
   <source>Case '%1' is in no ultimate combination, so strength is not checked under it.</source>
   <extracomment>design/slips.py %1: name</extracomment>
   <translation>O caso '%1' não está em nenhuma combinação última, e a resistência não é verificada sob ele.</translation>
  </message>
  <message>
   <source>Tsv</source>
   <extracomment>design/stations.py</extracomment>
   <translation>Tsv</translation>
  </message>
  <message>
   <source>The forces in %1 are of first order, and the buckling length is the member's own. Where the frame can sway or the member is slender, check in second order.</source>
   <extracomment>design/sway.py %1:</extracomment>
   <translation>Os esforços em %L1 são de primeira ordem, e o comprimento de flambagem é o da própria barra. Se o pórtico é deslocável ou a barra é esbelta, verifique em segunda ordem.</translation>
  </message>
  <message>
   <source>The checks of %1 are unsafe: the structure buckles at %2 times '%3', with K = %4 where they assume 1. Check in second order, or give buckling lengths.</source>
   <extracomment>design/sway.py %1: listing('member', names); %2: factors[0]; %3: load.id; %4: least</extracomment>
   <translation>As verificações de %L1 são contra a segurança: a estrutura flamba com %2 vezes '%3', com K = %4 onde elas supõem 1. Verifique em segunda ordem, ou informe os comprimentos de flambagem.</translation>
  </message>
  <message>
   <source>as %1</source>
   <extracomment>design/worked.py %1: reason</extracomment>
   <translation>pois %L1</translation>
  </message>
  <message>
   <source>%1, for the interaction</source>
   <extracomment>design/worked.py %1: part.capitalize()</extracomment>
   <translation>%L1, para a interação</translation>
  </message>
  <message>
   <source>Loads</source>
   <extracomment>document/analysis.py</extracomment>
   <translation>Cargas</translation>
  </message>
  <message>
   <source>Reactions</source>
   <extracomment>document/analysis.py</extracomment>
   <translation>Reações</translation>
  </message>
  <message>
   <source>Visibility</source>
   <extracomment>document/analysis.py</extracomment>
   <translation>Visibility</translation>
  </message>
  <message>
   <source>Mode</source>
   <extracomment>document/analysis.py</extracomment>
   <translation>Modo</translation>
  </message>
  <message>
   <source>it has no buckling results that are up to date. Press Buckling first.</source>
   <extracomment>document/analysis.py</extracomment>
   <translation>não tem resultados de flambagem atualizados. Clique antes em Flambagem.</translation>
  </message>
  <message>
   <source>nothing buckles under '%1'.</source>
   <extracomment>document/analysis.py %1: load</extracomment>
   <translation>nada flamba sob '%1'.</translation>
  </message>
  <message>
   <source>'%1' has modes 1 to %2.</source>
   <extracomment>document/analysis.py %1: load; %2: count</extracomment>
   <translation>'%1' tem os modos de 1 a %2.</translation>
  </message>
  <message>
   <source>No frame member is compressed in this mode.</source>
   <extracomment>document/analysis.py</extracomment>
   <translation>Nenhuma barra de pórtico está comprimida neste modo.</translation>
  </message>
  <message>
   <source>No frame member among these is compressed in this mode.</source>
   <extracomment>document/analysis.py</extracomment>
   <translation>Nenhuma destas barras de pórtico está comprimida neste modo.</translation>
  </message>
  <message>
   <source>Float</source>
   <extracomment>document/archive.py</extracomment>
   <translation>Float</translation>
  </message>
  <message>
   <source>Integer</source>
   <extracomment>document/archive.py</extracomment>
   <translation>Integer</translation>
  </message>
  <message>
   <source>%1 is not a FreeCAD document, or is damaged.</source>
   <extracomment>document/archive.py %1: path.name</extracomment>
   <translation>%1 não é um documento do FreeCAD, ou está danificado.</translation>
  </message>
  <message>
   <source>%1, unpacked</source>
   <extracomment>document/archive.py %1: path.name</extracomment>
   <translation>%1, descompactado</translation>
  </message>
  <message>
   <source>its part %1 has a wrong checksum</source>
   <extracomment>document/archive.py %1: part</extracomment>
   <translation>a parte %1 tem soma de verificação errada</translation>
  </message>
  <message>
   <source>its part %1 breaks off, or is not XML</source>
   <extracomment>document/archive.py %1: _MAIN_PART</extracomment>
   <translation>a parte %1 está interrompida, ou não é XML</translation>
  </message>
  <message>
   <source>it is cut short, or cannot be unpacked</source>
   <extracomment>document/archive.py</extracomment>
   <translation>está truncado, ou não pode ser descompactado</translation>
  </message>
  <message>
   <source>the data of %1 are missing</source>
   <extracomment>document/archive.py %1: name</extracomment>
   <translation>faltam os dados de %1</translation>
  </message>
  <message>
   <source>some properties of %1 are missing</source>
   <extracomment>document/archive.py %1: name</extracomment>
   <translation>faltam propriedades de %1</translation>
  </message>
  <message>
   <source>a number of %1 cannot be read</source>
   <extracomment>document/archive.py %1: name</extracomment>
   <translation>um número de %1 não pode ser lido</translation>
  </message>
  <message>
   <source>Turn</source>
   <extracomment>document/area_loads.py</extracomment>
   <translation>Giro</translation>
  </message>
  <message>
   <source>Direction</source>
   <extracomment>document/area_loads.py</extracomment>
   <translation>Direção</translation>
  </message>
  <message>
   <source>Projected</source>
   <extracomment>document/area_loads.py</extracomment>
   <translation>Projetada</translation>
  </message>
  <message>
   <source>Width</source>
   <extracomment>document/area_loads.py</extracomment>
   <translation>Largura</translation>
  </message>
  <message>
   <source>Widths</source>
   <extracomment>document/area_loads.py</extracomment>
   <translation>Larguras</translation>
  </message>
  <message>
   <source>Zone</source>
   <extracomment>document/area_loads.py</extracomment>
   <translation>Zona</translation>
  </message>
  <message>
   <source>its width cannot be negative.</source>
   <extracomment>document/area_loads.py</extracomment>
   <translation>sua largura não pode ser negativa.</translation>
  </message>
  <message>
   <source>it has no width for %1. Give one for all its bars.</source>
   <extracomment>document/area_loads.py %1: listing('bar', bare)</extracomment>
   <translation>falta a largura para %L1. Informe uma para todas as suas barras.</translation>
  </message>
  <message>
   <source>it covers no area: its zone misses the bars, or it is projected along their plane.</source>
   <extracomment>document/area_loads.py</extracomment>
   <translation>não cobre nenhuma área: sua zona não alcança as barras, ou ela é projetada ao longo do plano delas.</translation>
  </message>
  <message>
   <source>it was saved by a later steelwb. Update the workbench.</source>
   <extracomment>document/assembly/build.py</extracomment>
   <translation>foi salva por um steelwb mais novo. Atualize a bancada.</translation>
  </message>
  <message>
   <source>Go back to a backup. Or check every member, support and load, and then clear its property Damage.</source>
   <extracomment>document/assembly/build.py</extracomment>
   <translation>Volte a uma cópia de segurança. Ou confira cada barra, apoio e carga, e depois apague o texto da propriedade Damage.</translation>
  </message>
  <message>
   <source>its file was damaged: %1. %2</source>
   <extracomment>document/assembly/build.py %1: structure.Damage; %2: advice</extracomment>
   <translation>o arquivo estava danificado: %L1. %L2</translation>
  </message>
  <message>
   <source>If a later steelwb made it, update the workbench. Else delete it, or drag it out of the structure.</source>
   <extracomment>document/assembly/build.py</extracomment>
   <translation>Se foi criado por um steelwb mais novo, atualize a bancada. Senão, exclua-o ou arraste-o para fora da estrutura.</translation>
  </message>
  <message>
   <source>it could not be restored. %1</source>
   <extracomment>document/assembly/build.py %1: advice</extracomment>
   <translation>não pôde ser restaurado. %L1</translation>
  </message>
  <message>
   <source>Generator</source>
   <extracomment>document/assembly/build.py</extracomment>
   <translation>Gerador</translation>
  </message>
  <message>
   <source>Copies</source>
   <extracomment>document/assembly/build.py</extracomment>
   <translation>Cópias</translation>
  </message>
  <message>
   <source>Lines</source>
   <extracomment>document/assembly/build.py</extracomment>
   <translation>Linhas</translation>
  </message>
  <message>
   <source>its sketch has projected lines, which need FreeCAD 1.0 or later.</source>
   <extracomment>document/assembly/build.py</extracomment>
   <translation>o esboço tem linhas projetadas, que exigem o FreeCAD 1.0 ou posterior.</translation>
  </message>
  <message>
   <source>Material</source>
   <extracomment>document/assembly/build.py</extracomment>
   <translation>Material</translation>
  </message>
  <message>
   <source>Section</source>
   <extracomment>document/assembly/build.py</extracomment>
   <translation>Seção</translation>
  </message>
  <message>
   <source>Folder</source>
   <extracomment>document/assembly/build.py</extracomment>
   <translation>Folder</translation>
  </message>
  <message>
   <source>Spans</source>
   <extracomment>document/assembly/layout.py</extracomment>
   <translation>Vãos</translation>
  </message>
  <message>
   <source>its source was deleted. Undo that, give it another Source, or delete it.</source>
   <extracomment>document/assembly/layout.py</extracomment>
   <translation>sua origem foi excluída. Desfaça isso, indique outra em Source, ou exclua o objeto.</translation>
  </message>
  <message>
   <source>it is a copy of other lines of this structure. Delete it.</source>
   <extracomment>document/assembly/layout.py</extracomment>
   <translation>é cópia de outras linhas desta estrutura. Exclua o objeto.</translation>
  </message>
  <message>
   <source>it is in no load case. Drag it into one.</source>
   <extracomment>document/assembly/loads.py</extracomment>
   <translation>não está em nenhum caso de carga. Arraste-a para um.</translation>
  </message>
  <message>
   <source>it has no bar. %1</source>
   <extracomment>document/assembly/loads.py %1: REPAIR</extracomment>
   <translation>não tem barra. %L1</translation>
  </message>
  <message>
   <source>another set has %1 too.</source>
   <extracomment>document/assembly/members.py %1: listing('bar', contested)</extracomment>
   <translation>outro grupo também tem %L1.</translation>
  </message>
  <message>
   <source>no member set has %1, so it has no section.</source>
   <extracomment>document/assembly/members.py %1: listing('bar', bare)</extracomment>
   <translation>nenhum grupo tem %L1, que fica sem seção.</translation>
  </message>
  <message>
   <source>its buckling length %1 must be positive.</source>
   <extracomment>document/assembly/members.py %1: key</extracomment>
   <translation>seu comprimento de flambagem %1 deve ser positivo.</translation>
  </message>
  <message>
   <source>Segments</source>
   <extracomment>document/assembly/members.py</extracomment>
   <translation>Trechos</translation>
  </message>
  <message>
   <source>Candidates</source>
   <extracomment>document/assembly/members.py</extracomment>
   <translation>Candidatos</translation>
  </message>
  <message>
   <source>it has no section.</source>
   <extracomment>document/assembly/members.py</extracomment>
   <translation>não tem seção.</translation>
  </message>
  <message>
   <source>the structure has no such section, and %1</source>
   <extracomment>document/assembly/members.py %1: error</extracomment>
   <translation>a estrutura não tem essa seção, e %L1</translation>
  </message>
  <message>
   <source>unknown material '%1'.%2</source>
   <extracomment>document/assembly/members.py %1: material; %2: suggestion(material, [*materials, *GRADE</extracomment>
   <translation>material '%1' desconhecido.%L2</translation>
  </message>
  <message>
   <source>no end of its bars is at a column or a support. Choose other ends.</source>
   <extracomment>document/assembly/restraints.py</extracomment>
   <translation>nenhuma extremidade das suas barras está em pilar ou apoio. Escolha outras extremidades.</translation>
  </message>
  <message>
   <source>another support holds %1 too.</source>
   <extracomment>document/assembly/restraints.py %1: listing('node', twice)</extracomment>
   <translation>outro apoio também restringe %L1.</translation>
  </message>
  <message>
   <source>Pick again in its panel (a double click opens it), or delete it.</source>
   <extracomment>document/assembly/work.py</extracomment>
   <translation>Selecione de novo no seu painel (um clique duplo o abre), ou exclua o objeto.</translation>
  </message>
  <message>
   <source>another object is named '%1' too. Rename one.</source>
   <extracomment>document/assembly/work.py %1: obj.Id</extracomment>
   <translation>outro objeto também se chama '%1'. Renomeie um deles.</translation>
  </message>
  <message>
   <source>%1 is shorter than the merge tolerance: it has zero length.</source>
   <extracomment>document/assembly/work.py %1: listing('line', short)</extracomment>
   <translation>%L1: menor que a tolerância de união, e portanto de comprimento nulo.</translation>
  </message>
  <message>
   <source>it has lost %1, deleted or changed in the drawing. %2</source>
   <extracomment>document/assembly/work.py %1: listing('bar', lost); %2: REPAIR</extracomment>
   <translation>perdeu %L1, por exclusão ou alteração no desenho. %L2</translation>
  </message>
  <message>
   <source>it has no node. %1</source>
   <extracomment>document/assembly/work.py %1: REPAIR</extracomment>
   <translation>não tem nó. %L1</translation>
  </message>
  <message>
   <source>Across</source>
   <extracomment>document/axes.py</extracomment>
   <translation>Transversal</translation>
  </message>
  <message>
   <source>its Up and Across directions must differ, and neither may be zero.</source>
   <extracomment>document/axes.py</extracomment>
   <translation>suas direções Up e Across devem ser diferentes, e nenhuma pode ser nula.</translation>
  </message>
  <message>
   <source>Beam</source>
   <extracomment>document/bim.py</extracomment>
   <translation>Viga</translation>
  </message>
  <message>
   <source>Column</source>
   <extracomment>document/bim.py</extracomment>
   <translation>Pilar</translation>
  </message>
  <message>
   <source>Member</source>
   <extracomment>document/bim.py</extracomment>
   <translation>Barra</translation>
  </message>
  <message>
   <source>Array</source>
   <extracomment>document/bim.py</extracomment>
   <translation>Array</translation>
  </message>
  <message>
   <source>Building Element Proxy</source>
   <extracomment>document/bim.py</extracomment>
   <translation>Building Element Proxy</translation>
  </message>
  <message>
   <source>Undefined</source>
   <extracomment>document/bim.py</extracomment>
   <translation>Undefined</translation>
  </message>
  <message>
   <source>Native IFC objects need the BIM workbench of FreeCAD 1.0 or later.</source>
   <extracomment>document/bim.py</extracomment>
   <translation>Objetos IFC nativos precisam da bancada BIM do FreeCAD 1.0 ou posterior.</translation>
  </message>
  <message>
   <source>The IFC file of %1 cannot be opened.</source>
   <extracomment>document/bim.py %1: obj.Label</extracomment>
   <translation>O arquivo IFC de %1 não pode ser aberto.</translation>
  </message>
  <message>
   <source>its data are faulty</source>
   <extracomment>document/bim.py</extracomment>
   <translation>seus dados têm erros</translation>
  </message>
  <message>
   <source>Name</source>
   <extracomment>document/bim.py</extracomment>
   <translation>Nome</translation>
  </message>
  <message>
   <source>it fails to recompute</source>
   <extracomment>document/bim.py</extracomment>
   <translation>seu recálculo falha</translation>
  </message>
  <message>
   <source>it is no solid</source>
   <extracomment>document/bim.py</extracomment>
   <translation>não é um sólido</translation>
  </message>
  <message>
   <source>Omissions</source>
   <extracomment>document/bim.py</extracomment>
   <translation>Omissions</translation>
  </message>
  <message>
   <source>Fault</source>
   <extracomment>document/bim.py</extracomment>
   <translation>Fault</translation>
  </message>
  <message>
   <source>its BIM objects were deleted. Undo that, or delete it.</source>
   <extracomment>document/bim.py</extracomment>
   <translation>seus objetos BIM foram excluídos. Desfaça isso, ou exclua o objeto.</translation>
  </message>
  <message>
   <source>%1 was made of %2, which has its bars already.</source>
   <extracomment>document/bim.py %1: made[0].Label; %2: structure.Label</extracomment>
   <translation>%1 foi criado a partir de %2, que já tem suas barras.</translation>
  </message>
  <message>
   <source>Lines of the BIM objects</source>
   <extracomment>document/bim.py</extracomment>
   <translation>Lines of the BIM objects</translation>
  </message>
  <message>
   <source>Follows</source>
   <extracomment>document/bim.py</extracomment>
   <translation>Follows</translation>
  </message>
  <message>
   <source>Solids</source>
   <extracomment>document/bim.py</extracomment>
   <translation>Sólidos</translation>
  </message>
  <message>
   <source>Arch</source>
   <extracomment>document/bim_writing.py</extracomment>
   <translation>Arch</translation>
  </message>
  <message>
   <source>BIM members need FreeCAD's BIM or Arch workbench, which cannot be loaded.</source>
   <extracomment>document/bim_writing.py</extracomment>
   <translation>Elementos BIM precisam da bancada BIM ou Arch do FreeCAD, que não pôde ser carregada.</translation>
  </message>
  <message>
   <source>The section that it shows</source>
   <extracomment>document/bim_writing.py</extracomment>
   <translation>A seção que ele mostra</translation>
  </message>
  <message>
   <source>%1 profile</source>
   <extracomment>document/bim_writing.py %1: section</extracomment>
   <translation>%1 profile</translation>
  </message>
  <message>
   <source>%1 material</source>
   <extracomment>document/bim_writing.py %1: name</extracomment>
   <translation>%1 material</translation>
  </message>
  <message>
   <source>A section without an outline cannot be drawn</source>
   <extracomment>document/bim_writing.py</extracomment>
   <translation>Uma seção sem contorno não pode ser desenhada</translation>
  </message>
  <message>
   <source>A link, an array or a plain solid cannot take a section of its own</source>
   <extracomment>document/bim_writing.py</extracomment>
   <translation>Um link, uma matriz ou um sólido simples não pode receber seção própria</translation>
  </message>
  <message>
   <source>One BIM member has several sections, and gets the heaviest</source>
   <extracomment>document/bim_writing.py</extracomment>
   <translation>Um elemento BIM tem várias seções, e recebe a mais pesada</translation>
  </message>
  <message>
   <source>The new body is a plain extrusion, without the old one's cuts and holes</source>
   <extracomment>document/bim_writing.py</extracomment>
   <translation>O novo corpo é uma extrusão simples, sem os recortes e furos do antigo</translation>
  </message>
  <message>
   <source>Native IFC objects can only be written by a structure that has the document's axes.</source>
   <extracomment>document/bim_writing.py</extracomment>
   <translation>Objetos IFC nativos só podem ser gravados por uma estrutura que tenha os eixos do documento.</translation>
  </message>
  <message>
   <source>FreeCAD cannot undo changes to native IFC objects.</source>
   <extracomment>document/bim_writing.py</extracomment>
   <translation>O FreeCAD não pode desfazer alterações em objetos IFC nativos.</translation>
  </message>
  <message>
   <source>BIM members of %1</source>
   <extracomment>document/bim_writing.py %1: structure.Label</extracomment>
   <translation>BIM members of %1</translation>
  </message>
  <message>
   <source>The bars that it stands for</source>
   <extracomment>document/bim_writing.py</extracomment>
   <translation>As barras que ele representa</translation>
  </message>
  <message>
   <source>Bar %1 of %2</source>
   <extracomment>document/bim_writing.py %1: bar; %2: structure.Label</extracomment>
   <translation>Bar %1 of %2</translation>
  </message>
  <message>
   <source>Deleted with their bars: %1.</source>
   <extracomment>document/bim_writing.py %1: gone</extracomment>
   <translation>Excluídos com suas barras: %1.</translation>
  </message>
  <message>
   <source>Catalogs</source>
   <extracomment>document/catalogs.py</extracomment>
   <translation>Catalogs</translation>
  </message>
  <message>
   <source>%1: member sets still need %2. Give them others first.</source>
   <extracomment>document/catalogs.py %1: name; %2: listing('section', used)</extracomment>
   <translation>%1: há grupos que ainda usam %L2. Dê-lhes outras antes.</translation>
  </message>
  <message>
   <source>%1: %2 has %3 too. Remove it, or rename them.</source>
   <extracomment>document/catalogs.py %1: name; %2: other; %3: listing('section', twice)</extracomment>
   <translation>%1: %2 também tem %L3. Remova-o, ou troque os nomes.</translation>
  </message>
  <message>
   <source>In this structure, %1 takes the place of the built-in section.</source>
   <extracomment>document/catalogs.py %1: listing('row', hiding)</extracomment>
   <translation>Nesta estrutura, no lugar do perfil do programa vale: %L1.</translation>
  </message>
  <message>
   <source>The structure's own %1 goes before the row of that name.</source>
   <extracomment>document/catalogs.py %1: listing('section', hidden)</extracomment>
   <translation>Sobre a linha de mesmo nome prevalece, da própria estrutura: %L1.</translation>
  </message>
  <message>
   <source>%1 fails to recompute. Mend it first.</source>
   <extracomment>document/checking.py %1: obj.Label</extracomment>
   <translation>O recálculo de %1 falha. Corrija isso antes.</translation>
  </message>
  <message>
   <source>%1 is in no structure, so it is not analysed. Drag it into one.</source>
   <extracomment>document/checking.py %1: obj.Label</extracomment>
   <translation>%1 não está em nenhuma estrutura, e não é analisado. Arraste-o para uma.</translation>
  </message>
  <message>
   <source>%1: no member set has %2, which is left out.</source>
   <extracomment>document/checking.py %1: lines.Label; %2: listing('line', unused)</extracomment>
   <translation>%1: nenhum grupo tem %L2, que fica de fora.</translation>
  </message>
  <message>
   <source>See that what replaced it is in the right set; OK in the set's panel ends this warning.</source>
   <extracomment>document/checking.py</extracomment>
   <translation>Confira se o que entrou no lugar está no grupo certo; OK no painel do grupo encerra este aviso.</translation>
  </message>
  <message>
   <source>%1 has lost %2 from its drawing. %3</source>
   <extracomment>document/checking.py %1: member_set.Label; %2: listing('line', lost); %3: advice</extracomment>
   <translation>%1 perdeu %L2 do seu desenho. %L3</translation>
  </message>
  <message>
   <source>%1 has no bars.</source>
   <extracomment>document/checking.py %1: member_set.Label</extracomment>
   <translation>%1 não tem barras.</translation>
  </message>
  <message>
   <source>If it is only there to snap to, make it construction geometry.</source>
   <extracomment>document/checking.py</extracomment>
   <translation>Se ela serve só de referência, torne-a geometria de construção.</translation>
  </message>
  <message>
   <source>%1: projected geometry counts as %2. %3</source>
   <extracomment>document/checking.py %1: lines.Label; %2: listing('bar', bars); %3: advice</extracomment>
   <translation>%1: a geometria projetada conta como %L2. %L3</translation>
  </message>
  <message>
   <source>%1: projected geometry counts among its walls. %2</source>
   <extracomment>document/checking.py %1: section.Label; %2: advice</extracomment>
   <translation>%1: a geometria projetada conta entre as paredes. %L2</translation>
  </message>
  <message>
   <source>If they should carry it, delete the support.</source>
   <extracomment>document/checking.py</extracomment>
   <translation>Se elas devem sustentá-la, exclua o apoio.</translation>
  </message>
  <message>
   <source>%1 holds %2 up where it rests on other bars. %3</source>
   <extracomment>document/checking.py %1: support.Label; %2: lines.Source.Label; %3: advice</extracomment>
   <translation>%1 apoia %2 onde ela se apoia em outras barras. %L3</translation>
  </message>
  <message>
   <source>The whole structure measures only %1 mm. Was it drawn at full size?</source>
   <extracomment>document/checking.py %1: extent.max()</extracomment>
   <translation>A estrutura inteira mede só %1 mm. Foi desenhada em tamanho real?</translation>
  </message>
  <message>
   <source>If that is not meant, set Up in Structure settings.</source>
   <extracomment>document/checking.py</extracomment>
   <translation>Se não é essa a intenção, defina a vertical em Ajustes da estrutura.</translation>
  </message>
  <message>
   <source>Gravity acts along the document's %1, though the structure is not plane. %2</source>
   <extracomment>document/checking.py %1: gravity; %2: advice</extracomment>
   <translation>A gravidade atua em %1 do documento, embora a estrutura não seja plana. %L2</translation>
  </message>
  <message>
   <source>No load case includes the members' own weight.</source>
   <extracomment>document/checking.py</extracomment>
   <translation>Nenhum caso de carga inclui o peso próprio das barras.</translation>
  </message>
  <message>
   <source>Make it from a generator or a sketch, not from a member set.</source>
   <extracomment>document/copies.py</extracomment>
   <translation>Crie-o a partir de um gerador ou de um esboço, não de um grupo de barras.</translation>
  </message>
  <message>
   <source>%1 is no mirror, array, clone or link of a source of %2. %3</source>
   <extracomment>document/copies.py %1: source.Label; %2: structure.Label; %3: advice</extracomment>
   <translation>%1 não é espelho, matriz, clone nem link de uma origem de %2. %L3</translation>
  </message>
  <message>
   <source>%1 holds lines that are scaled, fused or new, and so are no true copies.</source>
   <extracomment>document/copies.py %1: source.Label</extracomment>
   <translation>%1 tem linhas escaladas, fundidas ou novas, que não são cópias fiéis.</translation>
  </message>
  <message>
   <source>Transforms</source>
   <extracomment>document/copies.py</extracomment>
   <translation>Transforms</translation>
  </message>
  <message>
   <source>Originals</source>
   <extracomment>document/copies.py</extracomment>
   <translation>Originals</translation>
  </message>
  <message>
   <source>%1 has no design code. Choose one in Design settings.</source>
   <extracomment>document/design.py %1: structure.Label</extracomment>
   <translation>%1 não tem norma de projeto. Escolha uma em Critérios de projeto.</translation>
  </message>
  <message>
   <source>%1 fails by %2, at a utilisation of %3: %4.</source>
   <extracomment>document/design.py %1: name; %2: check; %3: ratio; %4: listing('bar', bars)</extracomment>
   <translation>%1 não atende em %L2, com aproveitamento de %3: %L4.</translation>
  </message>
  <message>
   <source>Node '%1' moves %2 times its limit on %3, under %4.</source>
   <extracomment>document/design.py %1: limit.node; %2: ratio; %3: limit.dof; %4: limit.load</extracomment>
   <translation>O nó '%1' se desloca %2 vezes seu limite em %3, sob %4.</translation>
  </message>
  <message>
   <source>Coincident</source>
   <extracomment>document/editable.py</extracomment>
   <translation>Coincident</translation>
  </message>
  <message>
   <source>Lines of %1</source>
   <extracomment>document/editable.py %1: sketches[-1].Label</extracomment>
   <translation>Lines of %1</translation>
  </message>
  <message>
   <source>Source</source>
   <extracomment>document/editable.py</extracomment>
   <translation>Origem</translation>
  </message>
  <message>
   <source>Drawings</source>
   <extracomment>document/editable.py</extracomment>
   <translation>Drawings</translation>
  </message>
  <message>
   <source>%1 is made from it. Delete that first.</source>
   <extracomment>document/editable.py %1: users[0]</extracomment>
   <translation>%1 é feito a partir dele. Exclua-o antes.</translation>
  </message>
  <message>
   <source>Origin</source>
   <extracomment>document/editable.py</extracomment>
   <translation>Origem</translation>
  </message>
  <message>
   <source>%1 (generator)</source>
   <extracomment>document/editable.py %1: name</extracomment>
   <translation>%1 (generator)</translation>
  </message>
  <message>
   <source>%1 is not a generator, imported lines, or combinations by code.</source>
   <extracomment>document/editable.py %1: obj.Label</extracomment>
   <translation>%1 não é um gerador, linhas importadas nem combinações por norma.</translation>
  </message>
  <message>
   <source>%1 lines</source>
   <extracomment>document/editable.py %1: structure.Label</extracomment>
   <translation>%1 lines</translation>
  </message>
  <message>
   <source>Pinned</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Articulado</translation>
  </message>
  <message>
   <source>Fixed</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Impedido</translation>
  </message>
  <message>
   <source>Roller</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Móvel</translation>
  </message>
  <message>
   <source>Fork</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Garfo</translation>
  </message>
  <message>
   <source>Vertical only</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Só vertical</translation>
  </message>
  <message>
   <source>Settlement</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Recalque</translation>
  </message>
  <message>
   <source>Distributed load</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Carga distribuída</translation>
  </message>
  <message>
   <source>Area load</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Carga de área</translation>
  </message>
  <message>
   <source>Point load</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Carga concentrada</translation>
  </message>
  <message>
   <source>Moment</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Momento</translation>
  </message>
  <message>
   <source>Distributed torque</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Torçor distribuído</translation>
  </message>
  <message>
   <source>Temperature</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Temperatura</translation>
  </message>
  <message>
   <source>Nodal load</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Carga nodal</translation>
  </message>
  <message>
   <source>it has no property '%1'.%2</source>
   <extracomment>document/editing.py %1: name; %2: suggestion(name, fields)</extracomment>
   <translation>não tem a propriedade '%1'.%L2</translation>
  </message>
  <message>
   <source>The name</source>
   <extracomment>document/editing.py</extracomment>
   <translation>O nome</translation>
  </message>
  <message>
   <source>Give it a name.</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Dê-lhe um nome.</translation>
  </message>
  <message>
   <source>The name '%1' is in use.</source>
   <extracomment>document/editing.py %1: name</extracomment>
   <translation>O nome '%1' já está em uso.</translation>
  </message>
  <message>
   <source>%1 has no lines. Construction lines do not count.</source>
   <extracomment>document/editing.py %1: source.Label</extracomment>
   <translation>%1 não tem linhas. Linhas de construção não contam.</translation>
  </message>
  <message>
   <source>Select a sketch, a wire, a shape or some of their edges.</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Selecione um esboço, uma polilinha, uma forma ou algumas das suas arestas.</translation>
  </message>
  <message>
   <source>Bars</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Barras</translation>
  </message>
  <message>
   <source>Bar settings</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Ajustes de barras</translation>
  </message>
  <message>
   <source>Nodes</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Nós</translation>
  </message>
  <message>
   <source>%1 support</source>
   <extracomment>document/editing.py %1: preset or ''</extracomment>
   <translation>%1 support</translation>
  </message>
  <message>
   <source>Cases</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Casos</translation>
  </message>
  <message>
   <source>Factors</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Coeficientes</translation>
  </message>
  <message>
   <source>Code</source>
   <extracomment>document/editing.py</extracomment>
   <translation>Norma</translation>
  </message>
  <message>
   <source>%1 is part of %2 already.</source>
   <extracomment>document/editing.py %1: source.Label; %2: structure.Label</extracomment>
   <translation>%1 já faz parte de %2.</translation>
  </message>
  <message>
   <source>Copies in %1</source>
   <extracomment>document/editing.py %1: source.Label</extracomment>
   <translation>Copies in %1</translation>
  </message>
  <message>
   <source>%1 is in no structure. Drag it into one.</source>
   <extracomment>document/editing.py %1: obj.Label</extracomment>
   <translation>%1 não está em nenhuma estrutura. Arraste-o para uma.</translation>
  </message>
  <message>
   <source>Start</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Início</translation>
  </message>
  <message>
   <source>End</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Fim</translation>
  </message>
  <message>
   <source>The model</source>
   <extracomment>document/entries.py</extracomment>
   <translation>O modelo</translation>
  </message>
  <message>
   <source>Outline</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Contorno</translation>
  </message>
  <message>
   <source>Pair</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Duplo</translation>
  </message>
  <message>
   <source>Gap</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Folga</translation>
  </message>
  <message>
   <source>it needs as many moments as rotations.</source>
   <extracomment>document/entries.py</extracomment>
   <translation>precisa de tantos momentos quantas rotações.</translation>
  </message>
  <message>
   <source>it needs one factor for each case, and each case once.</source>
   <extracomment>document/entries.py</extracomment>
   <translation>precisa de um coeficiente para cada caso, e de cada caso uma só vez.</translation>
  </message>
  <message>
   <source>Offset</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Excentricidade</translation>
  </message>
  <message>
   <source>Extra</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Extra</translation>
  </message>
  <message>
   <source>Distance</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Distância</translation>
  </message>
  <message>
   <source>Angle</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Ângulo</translation>
  </message>
  <message>
   <source>Custom</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Personalizado</translation>
  </message>
  <message>
   <source>Along</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Ao longo de</translation>
  </message>
  <message>
   <source>Free</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Livre</translation>
  </message>
  <message>
   <source>Spring</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Mola</translation>
  </message>
  <message>
   <source>Form</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Forma</translation>
  </message>
  <message>
   <source>Catalog</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Catálogo</translation>
  </message>
  <message>
   <source>Fabrication</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Fabricação</translation>
  </message>
  <message>
   <source>Stiffness</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Rigidez</translation>
  </message>
  <message>
   <source>Bool</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Bool</translation>
  </message>
  <message>
   <source>Varying</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Variável</translation>
  </message>
  <message>
   <source>Eccentric</source>
   <extracomment>document/entries.py</extracomment>
   <translation>Excêntrica</translation>
  </message>
  <message>
   <source>Vertical</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Vertical</translation>
  </message>
  <message>
   <source>Equal</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Equal</translation>
  </message>
  <message>
   <source>Span</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Vão</translation>
  </message>
  <message>
   <source>Eaves</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Eaves</translation>
  </message>
  <message>
   <source>Ridge</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Ridge</translation>
  </message>
  <message>
   <source>Columns</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Pilares</translation>
  </message>
  <message>
   <source>Rafters</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Rafters</translation>
  </message>
  <message>
   <source>Dead</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Dead</translation>
  </message>
  <message>
   <source>Roofing</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Roofing</translation>
  </message>
  <message>
   <source>Snow</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Snow</translation>
  </message>
  <message>
   <source>Snow on plan</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Snow on plan</translation>
  </message>
  <message>
   <source>Wind</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Vento</translation>
  </message>
  <message>
   <source>Windward wall</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Windward wall</translation>
  </message>
  <message>
   <source>Leeward wall</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Leeward wall</translation>
  </message>
  <message>
   <source>ULS snow</source>
   <extracomment>document/examples.py</extracomment>
   <translation>ULS snow</translation>
  </message>
  <message>
   <source>ULS wind</source>
   <extracomment>document/examples.py</extracomment>
   <translation>ULS wind</translation>
  </message>
  <message>
   <source>Frame</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Pórtico</translation>
  </message>
  <message>
   <source>Beams</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Vigas</translation>
  </message>
  <message>
   <source>End plates</source>
   <extracomment>document/examples.py</extracomment>
   <translation>End plates</translation>
  </message>
  <message>
   <source>Live</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Live</translation>
  </message>
  <message>
   <source>%1 load</source>
   <extracomment>document/examples.py %1: name</extracomment>
   <translation>%1 load</translation>
  </message>
  <message>
   <source>Wall</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Parede</translation>
  </message>
  <message>
   <source>ULS live</source>
   <extracomment>document/examples.py</extracomment>
   <translation>ULS live</translation>
  </message>
  <message>
   <source>Ladder</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Ladder</translation>
  </message>
  <message>
   <source>Profile</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Perfil</translation>
  </message>
  <message>
   <source>Channel</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Channel</translation>
  </message>
  <message>
   <source>Rails</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Rails</translation>
  </message>
  <message>
   <source>Cross members</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Cross members</translation>
  </message>
  <message>
   <source>Twist</source>
   <extracomment>document/examples.py</extracomment>
   <translation>Giro</translation>
  </message>
  <message>
   <source>%1 bars</source>
   <extracomment>document/exchange.py %1: section</extracomment>
   <translation>%1 barras</translation>
  </message>
  <message>
   <source>Order</source>
   <extracomment>document/exchange.py</extracomment>
   <translation>Ordem</translation>
  </message>
  <message>
   <source>Plane</source>
   <extracomment>document/exchange.py</extracomment>
   <translation>Plana</translation>
  </message>
  <message>
   <source>Lines of the model file</source>
   <extracomment>document/exchange.py</extracomment>
   <translation>Lines of the model file</translation>
  </message>
  <message>
   <source>None of your loads is on the added members.</source>
   <extracomment>document/following.py</extracomment>
   <translation>Nenhuma das suas cargas atua nas barras adicionadas.</translation>
  </message>
  <message>
   <source>what it gave to parts of %1 is lost with the new split.</source>
   <extracomment>document/following.py %1: listing('bar', lines)</extracomment>
   <translation>o que dava a partes de %L1 se perde com a nova divisão.</translation>
  </message>
  <message>
   <source>%1 (as it was)</source>
   <extracomment>document/following.py %1: line</extracomment>
   <translation>%1 (as it was)</translation>
  </message>
  <message>
   <source>bar '%1' is split differently now. Pick its bars again.</source>
   <extracomment>document/following.py %1: line</extracomment>
   <translation>a barra '%1' agora está dividida de outro modo. Selecione suas barras de novo.</translation>
  </message>
  <message>
   <source>From</source>
   <extracomment>document/following.py</extracomment>
   <translation>De</translation>
  </message>
  <message>
   <source>it has lost %1, which the revision removed.</source>
   <extracomment>document/following.py %1: listing('bar', dropped)</extracomment>
   <translation>perdeu %L1, que a revisão removeu.</translation>
  </message>
  <message>
   <source>Changed in the file, but the designer's stays: %1.</source>
   <extracomment>document/following.py %1: listing(table[:-1], kept)</extracomment>
   <translation>Mudou no arquivo, mas vale a versão do projetista: %L1.</translation>
  </message>
  <message>
   <source>Changed by the revision: %1.</source>
   <extracomment>document/following.py %1: listing(table[:-1], followed)</extracomment>
   <translation>Alterado pela revisão: %L1.</translation>
  </message>
  <message>
   <source>Rigid</source>
   <extracomment>document/generated.py</extracomment>
   <translation>Rígido</translation>
  </message>
  <message>
   <source>Roll</source>
   <extracomment>document/generated.py</extracomment>
   <translation>Giro</translation>
  </message>
  <message>
   <source>set %1</source>
   <extracomment>document/generated.py %1: name</extracomment>
   <translation>set %1</translation>
  </message>
  <message>
   <source>load %1/%2</source>
   <extracomment>document/generated.py %1: load.case; %2: load.name</extracomment>
   <translation>load %1/%2</translation>
  </message>
  <message>
   <source>nodal %1</source>
   <extracomment>document/generated.py %1: key</extracomment>
   <translation>nodal %1</translation>
  </message>
  <message>
   <source>line %1</source>
   <extracomment>document/generated.py %1: key</extracomment>
   <translation>line %1</translation>
  </message>
  <message>
   <source>turned like this, its %1 %2</source>
   <extracomment>document/generated.py %1: name.lower(); %2: error</extracomment>
   <translation>com este giro, %L1 %L2</translation>
  </message>
  <message>
   <source>support %1</source>
   <extracomment>document/generated.py %1: name</extracomment>
   <translation>support %1</translation>
  </message>
  <message>
   <source>Kind</source>
   <extracomment>document/generated.py</extracomment>
   <translation>Natureza</translation>
  </message>
  <message>
   <source>case %1</source>
   <extracomment>document/generated.py %1: name</extracomment>
   <translation>case %1</translation>
  </message>
  <message>
   <source>Service</source>
   <extracomment>document/generated.py</extracomment>
   <translation>Serviço</translation>
  </message>
  <message>
   <source>Favourable</source>
   <extracomment>document/generated.py</extracomment>
   <translation>Favorável</translation>
  </message>
  <message>
   <source>Made</source>
   <extracomment>document/generated.py</extracomment>
   <translation>Made</translation>
  </message>
  <message>
   <source>%1 (deleted)</source>
   <extracomment>document/generated.py %1: given['name']</extracomment>
   <translation>%1 (deleted)</translation>
  </message>
  <message>
   <source>where it applies</source>
   <extracomment>document/generated.py</extracomment>
   <translation>onde se aplica</translation>
  </message>
  <message>
   <source>its lines were deleted. Undo that, or delete it too.</source>
   <extracomment>document/generators.py</extracomment>
   <translation>suas linhas foram excluídas. Desfaça isso, ou exclua-o também.</translation>
  </message>
  <message>
   <source>Summary</source>
   <extracomment>document/generators.py</extracomment>
   <translation>Resumo</translation>
  </message>
  <message>
   <source>Signature</source>
   <extracomment>document/generators.py</extracomment>
   <translation>Signature</translation>
  </message>
  <message>
   <source>Token</source>
   <extracomment>document/generators.py</extracomment>
   <translation>Token</translation>
  </message>
  <message>
   <source>User parameter:BaseApp/Preferences/Document</source>
   <extracomment>document/host.py</extracomment>
   <translation>User parameter:BaseApp/Preferences/Document</translation>
  </message>
  <message>
   <source>IFC import</source>
   <extracomment>document/ifc.py</extracomment>
   <translation>Importação de IFC</translation>
  </message>
  <message>
   <source>%1 has sections, but no members.</source>
   <extracomment>document/ifc.py %1: path.name</extracomment>
   <translation>%1 tem seções, mas nenhuma barra.</translation>
  </message>
  <message>
   <source>The file</source>
   <extracomment>document/ifc.py</extracomment>
   <translation>O arquivo</translation>
  </message>
  <message>
   <source>%1 was not imported from an IFC file.</source>
   <extracomment>document/ifc.py %1: structure.Label</extracomment>
   <translation>%1 não foi importada de um arquivo IFC.</translation>
  </message>
  <message>
   <source>The lines of %1 were made editable, so they cannot follow a revision. Import it anew.</source>
   <extracomment>document/ifc.py %1: structure.Label</extracomment>
   <translation>As linhas de %1 foram tornadas editáveis, e não podem acompanhar uma revisão. Importe-a de novo.</translation>
  </message>
  <message>
   <source>No results or checks are written, since none are up to date.</source>
   <extracomment>document/ifc.py</extracomment>
   <translation>Resultados e verificações não são gravados, pois não estão atualizados.</translation>
  </message>
  <message>
   <source>No checks are written, since none are up to date.</source>
   <extracomment>document/ifc.py</extracomment>
   <translation>As verificações não são gravadas, pois não estão atualizadas.</translation>
  </message>
  <message>
   <source>That would replace %1, which was imported. Choose another name.</source>
   <extracomment>document/ifc.py %1: Path(path).name</extracomment>
   <translation>Isso substituiria %1, que foi importado. Escolha outro nome.</translation>
  </message>
  <message>
   <source>BucklingModes must be a whole number from 0 to %1.</source>
   <extracomment>document/job.py %1: MOST_MODES</extracomment>
   <translation>BucklingModes deve ser um número inteiro de 0 a %1.</translation>
  </message>
  <message>
   <source>it has no design code to take the imperfections from. Choose one in Design settings.</source>
   <extracomment>document/job.py</extracomment>
   <translation>não tem norma da qual tirar as imperfeições. Escolha uma em Critérios de projeto.</translation>
  </message>
  <message>
   <source>Sway</source>
   <extracomment>document/job.py</extracomment>
   <translation>Desaprumo</translation>
  </message>
  <message>
   <source>Notional</source>
   <extracomment>document/job.py</extracomment>
   <translation>Nocional</translation>
  </message>
  <message>
   <source>its sizes come from I sections, but the %1, bar '%2', has '%3'.</source>
   <extracomment>document/joints.py %1: role; %2: ; %3: name</extracomment>
   <translation>suas dimensões vêm de perfis I, mas a barra '%2' (%L1) tem '%3'.</translation>
  </message>
  <message>
   <source>%1 Type the sizes instead.</source>
   <extracomment>document/joints.py %1: cause.replace('{}', name, 1)</extracomment>
   <translation>%L1 Digite as dimensões.</translation>
  </message>
  <message>
   <source>there is no column at the %1 of bar '%2'.</source>
   <extracomment>document/joints.py %1: _SIDES[side]; %2:</extracomment>
   <translation>não há pilar no %L1 da barra '%2'.</translation>
  </message>
  <message>
   <source>bar '%1' meets the web of its column, and the joint's law is for the flange.</source>
   <extracomment>document/joints.py %1:</extracomment>
   <translation>a barra '%1' chega à alma do pilar, e a lei da ligação vale para a mesa.</translation>
  </message>
  <message>
   <source>%1 on %2</source>
   <extracomment>document/joints.py %1: name; %2: on</extracomment>
   <translation>%1 on %2</translation>
  </message>
  <message>
   <source>bar '%1' is a truss member, which has no moment.</source>
   <extracomment>document/joints.py %1: bar_id</extracomment>
   <translation>a barra '%1' é de treliça, e não tem momento.</translation>
  </message>
  <message>
   <source>another joint is at the %1 of bar '%2' too.</source>
   <extracomment>document/joints.py %1: _SIDES[side]; %2: bar_id</extracomment>
   <translation>há outra ligação no %L1 da barra '%2'.</translation>
  </message>
  <message>
   <source>Braces</source>
   <extracomment>document/linking.py</extracomment>
   <translation>Braces</translation>
  </message>
  <message>
   <source>Elements</source>
   <extracomment>document/linking.py</extracomment>
   <translation>Elementos</translation>
  </message>
  <message>
   <source>Placement</source>
   <extracomment>document/objects.py</extracomment>
   <translation>Placement</translation>
  </message>
  <message>
   <source>Damage</source>
   <extracomment>document/objects.py</extracomment>
   <translation>Damage</translation>
  </message>
  <message>
   <source>Label</source>
   <extracomment>document/objects.py</extracomment>
   <translation>Label</translation>
  </message>
  <message>
   <source>Warping</source>
   <extracomment>document/objects.py</extracomment>
   <translation>Empenamento</translation>
  </message>
  <message>
   <source>Group</source>
   <extracomment>document/objects.py</extracomment>
   <translation>Grupo</translation>
  </message>
  <message>
   <source>Geometry</source>
   <extracomment>document/objects.py</extracomment>
   <translation>Geometria</translation>
  </message>
  <message>
   <source>Constraints</source>
   <extracomment>document/objects.py</extracomment>
   <translation>Constraints</translation>
  </message>
  <message>
   <source>Shape</source>
   <extracomment>document/objects.py</extracomment>
   <translation>Forma</translation>
  </message>
  <message>
   <source>The saved results cannot be read. Analyse again.</source>
   <extracomment>document/packing.py</extracomment>
   <translation>Os resultados salvos não podem ser lidos. Analise de novo.</translation>
  </message>
  <message>
   <source>it has no sketch. Undo the sketch's deletion, or choose another in its panel.</source>
   <extracomment>document/profiles.py</extracomment>
   <translation>não tem esboço. Desfaça a exclusão do esboço, ou escolha outro no seu painel.</translation>
  </message>
  <message>
   <source>Thickness</source>
   <extracomment>document/profiles.py</extracomment>
   <translation>Espessura</translation>
  </message>
  <message>
   <source>%1: its hidden property %2 is damaged. Undo that, or delete it.</source>
   <extracomment>document/properties.py %1: obj.Label; %2: name</extracomment>
   <translation>%1: sua propriedade oculta %2 está danificada. Desfaça isso, ou exclua o objeto.</translation>
  </message>
  <message>
   <source>Split</source>
   <extracomment>document/regrouping.py</extracomment>
   <translation>Dividir</translation>
  </message>
  <message>
   <source>give a number of sets or '%1', not %2.</source>
   <extracomment>document/regrouping.py %1: SYMMETRY; %2: into</extracomment>
   <translation>informe um número de grupos ou '%1', não %2.</translation>
  </message>
  <message>
   <source>Splitting would move the hinges, arms or steps of a line that several sets share.</source>
   <extracomment>document/regrouping.py</extracomment>
   <translation>A divisão deslocaria rótulas, trechos rígidos ou mudanças de seção de uma linha que vários grupos compartilham.</translation>
  </message>
  <message>
   <source>would act askew to the structure's axes. Hold both directions, or turn by 90°.</source>
   <extracomment>document/repeating.py</extracomment>
   <translation>atuaria inclinado em relação aos eixos da estrutura. Restrinja as duas direções, ou gire 90°.</translation>
  </message>
  <message>
   <source>a projected horizontal load cannot be repeated on a copy that is turned askew.</source>
   <extracomment>document/repeating.py</extracomment>
   <translation>uma carga horizontal projetada não pode ser repetida em uma cópia girada obliquamente.</translation>
  </message>
  <message>
   <source>%1 could not be restored</source>
   <extracomment>document/restoring.py %1: name</extracomment>
   <translation>%1 não pôde ser restaurado</translation>
  </message>
  <message>
   <source>As the combinations</source>
   <extracomment>document/schema/design.py</extracomment>
   <translation>Como as combinações</translation>
  </message>
  <message>
   <source>As the structure</source>
   <extracomment>document/schema/design.py</extracomment>
   <translation>Como a estrutura</translation>
  </message>
  <message>
   <source>Verdict</source>
   <extracomment>document/schema/design.py</extracomment>
   <translation>Situação</translation>
  </message>
  <message>
   <source>String</source>
   <extracomment>document/schema/design.py</extracomment>
   <translation>String</translation>
  </message>
  <message>
   <source>One of: passes, fails, not verified</source>
   <extracomment>document/schema/design.py</extracomment>
   <translation>Um de: passes (atende), fails (não atende), not verified (sem verificação)</translation>
  </message>
  <message>
   <source>Checks</source>
   <extracomment>document/schema/design.py</extracomment>
   <translation>Verificações</translation>
  </message>
  <message>
   <source>Utilisation</source>
   <extracomment>document/schema/design.py</extracomment>
   <translation>Aproveitamento</translation>
  </message>
  <message>
   <source>The greatest ratio of effect to resistance, of what could be checked</source>
   <extracomment>document/schema/design.py</extracomment>
   <translation>A maior relação entre solicitação e resistência, do que pôde ser verificado</translation>
  </message>
  <message>
   <source>Numbers that seem to be in the wrong unit, and loads left out</source>
   <extracomment>document/schema/design.py</extracomment>
   <translation>Números que parecem estar na unidade errada, e cargas deixadas de fora</translation>
  </message>
  <message>
   <source>One that fails, else one that is not verified, else the most used</source>
   <extracomment>document/schema/design.py</extracomment>
   <translation>Uma que não atende, senão uma sem verificação, senão a mais solicitada</translation>
  </message>
  <message>
   <source>The check that uses that bar most</source>
   <extracomment>document/schema/design.py</extracomment>
   <translation>A verificação que mais solicita essa barra</translation>
  </message>
  <message>
   <source>That check's clause in the code</source>
   <extracomment>document/schema/design.py</extracomment>
   <translation>O item da norma dessa verificação</translation>
  </message>
  <message>
   <source>The combination under which it does</source>
   <extracomment>document/schema/design.py</extracomment>
   <translation>A combinação em que isso ocorre</translation>
  </message>
  <message>
   <source>What the code's rules here do not cover, and why</source>
   <extracomment>document/schema/design.py</extracomment>
   <translation>O que as regras da norma aqui não cobrem, e por quê</translation>
  </message>
  <message>
   <source>The utilisation of each bar, in the order of Bars</source>
   <extracomment>document/schema/design.py</extracomment>
   <translation>O aproveitamento de cada barra, na ordem de Bars</translation>
  </message>
  <message>
   <source>Mark</source>
   <extracomment>document/schema/design.py</extracomment>
   <translation>Posição</translation>
  </message>
  <message>
   <source>Base</source>
   <extracomment>document/schema/fields.py</extracomment>
   <translation>Base</translation>
  </message>
  <message>
   <source>Enumeration</source>
   <extracomment>document/schema/fields.py</extracomment>
   <translation>Enumeration</translation>
  </message>
  <message>
   <source>Problem</source>
   <extracomment>document/schema/fields.py</extracomment>
   <translation>Problema</translation>
  </message>
  <message>
   <source>IFC file</source>
   <extracomment>document/schema/ifc.py</extracomment>
   <translation>Arquivo IFC</translation>
  </message>
  <message>
   <source>BIM objects</source>
   <extracomment>document/schema/ifc.py</extracomment>
   <translation>Objetos BIM</translation>
  </message>
  <message>
   <source>Bolted end plate</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Chapa de topo parafusada</translation>
  </message>
  <message>
   <source>Welded</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Soldada</translation>
  </message>
  <message>
   <source>Double web angle</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Dupla cantoneira de alma</translation>
  </message>
  <message>
   <source>Single web angle</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Cantoneira simples de alma</translation>
  </message>
  <message>
   <source>Header plate</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Chapa de topo parcial</translation>
  </message>
  <message>
   <source>Single plate</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Chapa simples de alma</translation>
  </message>
  <message>
   <source>Linear spring</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Mola linear</translation>
  </message>
  <message>
   <source>Curve by points</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Curva por pontos</translation>
  </message>
  <message>
   <source>Columns and supports</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Pilares e apoios</translation>
  </message>
  <message>
   <source>Both ends</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>As duas</translation>
  </message>
  <message>
   <source>The start</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>O início</translation>
  </message>
  <message>
   <source>The end</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>O fim</translation>
  </message>
  <message>
   <source>Sizes</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Dimensões</translation>
  </message>
  <message>
   <source>Bolts</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Parafusos</translation>
  </message>
  <message>
   <source>Bolt diameter</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Diâm. do parafuso</translation>
  </message>
  <message>
   <source>Depth</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Altura</translation>
  </message>
  <message>
   <source>Gauge</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Gabarito</translation>
  </message>
  <message>
   <source>Beam web</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Alma da viga</translation>
  </message>
  <message>
   <source>Beam h</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>h da viga</translation>
  </message>
  <message>
   <source>Beam tf</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>tf da viga</translation>
  </message>
  <message>
   <source>Column h</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>h do pilar</translation>
  </message>
  <message>
   <source>Column b</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>b do pilar</translation>
  </message>
  <message>
   <source>Column tw</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>tw do pilar</translation>
  </message>
  <message>
   <source>Column tf</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>tf do pilar</translation>
  </message>
  <message>
   <source>Column r</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>r do pilar</translation>
  </message>
  <message>
   <source>Plate thickness</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Espessura da chapa</translation>
  </message>
  <message>
   <source>Plate width</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Largura da chapa</translation>
  </message>
  <message>
   <source>Plate edge</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Borda da chapa</translation>
  </message>
  <message>
   <source>Bolt gauge</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Gabarito dos furos</translation>
  </message>
  <message>
   <source>Bolt pitch</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Passo dos furos</translation>
  </message>
  <message>
   <source>Bolt length</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Compr. do parafuso</translation>
  </message>
  <message>
   <source>Column end</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Topo do pilar</translation>
  </message>
  <message>
   <source>Weld</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Solda</translation>
  </message>
  <message>
   <source>Stiffener width</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Larg. do enrijecedor</translation>
  </message>
  <message>
   <source>Stiffener thickness</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Esp. do enrijecedor</translation>
  </message>
  <message>
   <source>Alpha</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Alfa</translation>
  </message>
  <message>
   <source>Beta</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Beta</translation>
  </message>
  <message>
   <source>Web shear β</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Cortante na alma β</translation>
  </message>
  <message>
   <source>Only the stiffeners take the flanges</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Só os enrijecedores recebem as mesas</translation>
  </message>
  <message>
   <source>Ends</source>
   <extracomment>document/schema/joints.py</extracomment>
   <translation>Extremos</translation>
  </message>
  <message>
   <source>Exclusive</source>
   <extracomment>document/schema/loads.py</extracomment>
   <translation>Exclusivo</translation>
  </message>
  <message>
   <source>Pressure</source>
   <extracomment>document/schema/loads.py</extracomment>
   <translation>Pressão</translation>
  </message>
  <message>
   <source>Combinations</source>
   <extracomment>document/schema/loads.py</extracomment>
   <translation>Combinações</translation>
  </message>
  <message>
   <source>Pinned about y</source>
   <extracomment>document/schema/members.py</extracomment>
   <translation>Articulado em y</translation>
  </message>
  <message>
   <source>Ball joint</source>
   <extracomment>document/schema/members.py</extracomment>
   <translation>Rótula esférica</translation>
  </message>
  <message>
   <source>Springs</source>
   <extracomment>document/schema/members.py</extracomment>
   <translation>Molas</translation>
  </message>
  <message>
   <source>buckling about local y</source>
   <extracomment>document/schema/members.py</extracomment>
   <translation>flambagem em torno de y local</translation>
  </message>
  <message>
   <source>buckling about local z</source>
   <extracomment>document/schema/members.py</extracomment>
   <translation>flambagem em torno de z local</translation>
  </message>
  <message>
   <source>Bar length</source>
   <extracomment>document/schema/members.py</extracomment>
   <translation>Comprimento da barra</translation>
  </message>
  <message>
   <source>Given</source>
   <extracomment>document/schema/members.py</extracomment>
   <translation>Informado</translation>
  </message>
  <message>
   <source>Times the line</source>
   <extracomment>document/schema/members.py</extracomment>
   <translation>Múltiplo da linha</translation>
  </message>
  <message>
   <source>Restrained</source>
   <extracomment>document/schema/members.py</extracomment>
   <translation>Travado</translation>
  </message>
  <message>
   <source>Where the length for %1 comes from</source>
   <extracomment>document/schema/members.py %1: mode</extracomment>
   <translation>De onde vem o comprimento de %L1</translation>
  </message>
  <message>
   <source>The length for %1</source>
   <extracomment>document/schema/members.py %1: mode</extracomment>
   <translation>O comprimento de %L1</translation>
  </message>
  <message>
   <source>One section</source>
   <extracomment>document/schema/members.py</extracomment>
   <translation>Seção constante</translation>
  </message>
  <message>
   <source>Steps and tapers</source>
   <extracomment>document/schema/members.py</extracomment>
   <translation>Trechos e mísulas</translation>
  </message>
  <message>
   <source>Flattened ends</source>
   <extracomment>document/schema/members.py</extracomment>
   <translation>Pontas amassadas</translation>
  </message>
  <message>
   <source>How %1 is held, in the structure's axes</source>
   <extracomment>document/schema/members.py %1: freedom</extracomment>
   <translation>Como %1 é restringido, nos eixos da estrutura</translation>
  </message>
  <message>
   <source>Deflected shape</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>Deformada</translation>
  </message>
  <message>
   <source>Normal stress</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>Tensão normal</translation>
  </message>
  <message>
   <source>Buckling mode</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>Modo de flambagem</translation>
  </message>
  <message>
   <source>The %1 of largest size, with its sign</source>
   <extracomment>document/schema/results.py %1: what</extracomment>
   <translation>Maior valor em módulo, com seu sinal: %L1</translation>
  </message>
  <message>
   <source>The load that governs %1</source>
   <extracomment>document/schema/results.py %1: name</extracomment>
   <translation>O carregamento determinante de %1</translation>
  </message>
  <message>
   <source>The least %1</source>
   <extracomment>document/schema/results.py %1: what</extracomment>
   <translation>Menor valor: %L1</translation>
  </message>
  <message>
   <source>Results range</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>Faixa dos resultados</translation>
  </message>
  <message>
   <source>The greatest %1</source>
   <extracomment>document/schema/results.py %1: what</extracomment>
   <translation>Maior valor: %L1</translation>
  </message>
  <message>
   <source>Displacement</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>Deslocamento</translation>
  </message>
  <message>
   <source>moment in a joint</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>momento em uma ligação</translation>
  </message>
  <message>
   <source>rotation of a joint</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>rotação de uma ligação</translation>
  </message>
  <message>
   <source>internal force</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>esforço solicitante</translation>
  </message>
  <message>
   <source>part of the torque, or bimoment</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>parcela do torçor, ou bimomento</translation>
  </message>
  <message>
   <source>Stress</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>Tensão</translation>
  </message>
  <message>
   <source>normal stress, warping included</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>tensão normal, incluído o empenamento</translation>
  </message>
  <message>
   <source>reaction at any of its nodes</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>reação em qualquer dos seus nós</translation>
  </message>
  <message>
   <source>Quantity</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>Grandeza</translation>
  </message>
  <message>
   <source>Animate</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>Animar</translation>
  </message>
  <message>
   <source>Unsolved</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>Unsolved</translation>
  </message>
  <message>
   <source>Scale</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>Escala</translation>
  </message>
  <message>
   <source>Failure</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>Failure</translation>
  </message>
  <message>
   <source>Fingerprint</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>Fingerprint</translation>
  </message>
  <message>
   <source>Data</source>
   <extracomment>document/schema/results.py</extracomment>
   <translation>Dados</translation>
  </message>
  <message>
   <source>Diameter</source>
   <extracomment>document/schema/sections.py</extracomment>
   <translation>Diâmetro</translation>
  </message>
  <message>
   <source>Lip</source>
   <extracomment>document/schema/sections.py</extracomment>
   <translation>Enrijecedor</translation>
  </message>
  <message>
   <source>Radius</source>
   <extracomment>document/schema/sections.py</extracomment>
   <translation>Raio</translation>
  </message>
  <message>
   <source>%1; 0 to take it from the shape</source>
   <extracomment>document/schema/sections.py %1: tip</extracomment>
   <translation>%L1; 0 para obter da forma</translation>
  </message>
  <message>
   <source>Properties</source>
   <extracomment>document/schema/sections.py</extracomment>
   <translation>Propriedades</translation>
  </message>
  <message>
   <source>The area</source>
   <extracomment>document/schema/sections.py</extracomment>
   <translation>A área</translation>
  </message>
  <message>
   <source>The second moment about local y, the strong axis of an I</source>
   <extracomment>document/schema/sections.py</extracomment>
   <translation>O momento de inércia em torno de y local, o eixo de maior inércia de um I</translation>
  </message>
  <message>
   <source>The second moment about local z</source>
   <extracomment>document/schema/sections.py</extracomment>
   <translation>O momento de inércia em torno de z local</translation>
  </message>
  <message>
   <source>Iyz</source>
   <extracomment>document/schema/sections.py</extracomment>
   <translation>Iyz</translation>
  </message>
  <message>
   <source>The product of inertia</source>
   <extracomment>document/schema/sections.py</extracomment>
   <translation>O produto de inércia</translation>
  </message>
  <message>
   <source>The torsion constant</source>
   <extracomment>document/schema/sections.py</extracomment>
   <translation>A constante de torção</translation>
  </message>
  <message>
   <source>The warping constant</source>
   <extracomment>document/schema/sections.py</extracomment>
   <translation>A constante de empenamento</translation>
  </message>
  <message>
   <source>The shear area along local y</source>
   <extracomment>document/schema/sections.py</extracomment>
   <translation>A área de cisalhamento em y local</translation>
  </message>
  <message>
   <source>The shear area along local z</source>
   <extracomment>document/schema/sections.py</extracomment>
   <translation>A área de cisalhamento em z local</translation>
  </message>
  <message>
   <source>The shear centre, from the centroid along local y</source>
   <extracomment>document/schema/sections.py</extracomment>
   <translation>O centro de cisalhamento, a partir do centroide, em y local</translation>
  </message>
  <message>
   <source>The shear centre, from the centroid along local z</source>
   <extracomment>document/schema/sections.py</extracomment>
   <translation>O centro de cisalhamento, a partir do centroide, em z local</translation>
  </message>
  <message>
   <source>Sketch</source>
   <extracomment>document/schema/sections.py</extracomment>
   <translation>Esboço</translation>
  </message>
  <message>
   <source>Drawing</source>
   <extracomment>document/schema/sections.py</extracomment>
   <translation>Desenho</translation>
  </message>
  <message>
   <source>Not run</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Não executado</translation>
  </message>
  <message>
   <source>Up to date</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Atualizado</translation>
  </message>
  <message>
   <source>Out of date</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Desatualizado</translation>
  </message>
  <message>
   <source>Failed</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Falhou</translation>
  </message>
  <message>
   <source>Incomplete</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Incompleto</translation>
  </message>
  <message>
   <source>Wind coefficients</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Coeficientes de vento</translation>
  </message>
  <message>
   <source>Empty leaves it to the generator</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Vazio deixa a cargo do gerador</translation>
  </message>
  <message>
   <source>0 leaves it to the generator</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>0 deixa a cargo do gerador</translation>
  </message>
  <message>
   <source>First order</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Primeira ordem</translation>
  </message>
  <message>
   <source>P-Delta alone</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Só P-Delta</translation>
  </message>
  <message>
   <source>Analysis</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Análise</translation>
  </message>
  <message>
   <source>Sections and materials</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Seções e materiais</translation>
  </message>
  <message>
   <source>Joints</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Ligações</translation>
  </message>
  <message>
   <source>Supports</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Apoios</translation>
  </message>
  <message>
   <source>Load cases</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Casos de carga</translation>
  </message>
  <message>
   <source>Title</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Título</translation>
  </message>
  <message>
   <source>Units</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Unidades</translation>
  </message>
  <message>
   <source>Automatic</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Automático</translation>
  </message>
  <message>
   <source>Vector</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Vector</translation>
  </message>
  <message>
   <source>Length</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Comprimento</translation>
  </message>
  <message>
   <source>Status</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Situação</translation>
  </message>
  <message>
   <source>Version</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Version</translation>
  </message>
  <message>
   <source>Holds</source>
   <extracomment>document/schema/structure.py</extracomment>
   <translation>Holds</translation>
  </message>
  <message>
   <source>Defining</source>
   <extracomment>document/sources.py</extracomment>
   <translation>Defining</translation>
  </message>
  <message>
   <source>%1 is a BIM member, and its edges are no bars. Use Members from BIM objects.</source>
   <extracomment>document/sources.py %1: source.Label</extracomment>
   <translation>%1 é um elemento BIM, e suas arestas não são barras. Use Barras de objetos BIM.</translation>
  </message>
  <message>
   <source>Displacement limits</source>
   <extracomment>document/spreadsheet.py</extracomment>
   <translation>Limites de deslocamento</translation>
  </message>
  <message>
   <source>Cutting list</source>
   <extracomment>document/spreadsheet.py</extracomment>
   <translation>Lista de corte</translation>
  </message>
  <message>
   <source>Member checks</source>
   <extracomment>document/spreadsheet.py</extracomment>
   <translation>Verificação das barras</translation>
  </message>
  <message>
   <source>Forces and resistances</source>
   <extracomment>document/spreadsheet.py</extracomment>
   <translation>Esforços e resistências</translation>
  </message>
  <message>
   <source>%1 has no checks that are up to date. Check its members first.</source>
   <extracomment>document/spreadsheet.py %1: structure.Label</extracomment>
   <translation>%1 não tem verificações atualizadas. Verifique antes suas barras.</translation>
  </message>
  <message>
   <source>%1 has no results that are up to date. Analyse it first.</source>
   <extracomment>document/spreadsheet.py %1: structure.Label</extracomment>
   <translation>%1 não tem resultados atualizados. Analise-a antes.</translation>
  </message>
  <message>
   <source>The table has %1 rows, too many for a FreeCAD spreadsheet. Export it to CSV.</source>
   <extracomment>document/spreadsheet.py %1: rows</extracomment>
   <translation>A tabela tem %1 linhas, demais para uma planilha do FreeCAD. Exporte-a para CSV.</translation>
  </message>
  <message>
   <source>Results (%1)</source>
   <extracomment>document/state.py %1: status.lower()</extracomment>
   <translation>Results (%1)</translation>
  </message>
  <message>
   <source>%1 has no %2.</source>
   <extracomment>document/targets.py %1: obj.Label; %2: element</extracomment>
   <translation>%1 não tem %L2.</translation>
  </message>
  <message>
   <source>%1 is not part of %2. Make members of it first.</source>
   <extracomment>document/targets.py %1: source.Label; %2: structure.Label</extracomment>
   <translation>%1 não faz parte de %2. Crie antes barras a partir dele.</translation>
  </message>
  <message>
   <source>%1 has changed since it was last recomputed. Recompute, and pick again.</source>
   <extracomment>document/targets.py %1: source.Label</extracomment>
   <translation>%1 mudou desde o último recálculo. Recalcule e selecione de novo.</translation>
  </message>
  <message>
   <source>%1 has no bar '%2'.</source>
   <extracomment>document/targets.py %1: structure.Label; %2: obj</extracomment>
   <translation>%1 não tem a barra '%2'.</translation>
  </message>
  <message>
   <source>Line '%1' is not a member yet.</source>
   <extracomment>document/targets.py %1: line</extracomment>
   <translation>A linha '%1' ainda não é uma barra.</translation>
  </message>
  <message>
   <source>Select one or more bars.</source>
   <extracomment>document/targets.py</extracomment>
   <translation>Selecione uma ou mais barras.</translation>
  </message>
  <message>
   <source>%1 has no node '%2'.</source>
   <extracomment>document/targets.py %1: structure.Label; %2: obj</extracomment>
   <translation>%1 não tem o nó '%2'.</translation>
  </message>
  <message>
   <source>%1 of %2 is not a node of %3.</source>
   <extracomment>document/targets.py %1: element; %2: obj.Label; %3: structure.Label</extracomment>
   <translation>%1 de %2 não é um nó de %3.</translation>
  </message>
  <message>
   <source>Select one or more nodes.</source>
   <extracomment>document/targets.py</extracomment>
   <translation>Selecione um ou mais nós.</translation>
  </message>
  <message>
   <source>Cannot read %1: there is no such file.</source>
   <extracomment>document/worker.py %1: path</extracomment>
   <translation>Não é possível ler %1: o arquivo não existe.</translation>
  </message>
  <message>
   <source>%1 is damaged: %2. Go back to a backup.</source>
   <extracomment>document/worker.py %1: path.name; %2: damage</extracomment>
   <translation>%1 está danificado: %L2. Volte a uma cópia de segurança.</translation>
  </message>
  <message>
   <source>%1 holds no structure.</source>
   <extracomment>document/worker.py %1: path.name</extracomment>
   <translation>%1 não contém estrutura.</translation>
  </message>
  <message>
   <source>%1 holds several structures: %2 is left out.</source>
   <extracomment>document/worker.py %1: path.name; %2: other.Label</extracomment>
   <translation>%1 contém várias estruturas: %2 fica de fora.</translation>
  </message>
  <message>
   <source>what it holds now, which cannot be read whole</source>
   <extracomment>document/worker.py</extracomment>
   <translation>o conteúdo atual, que não pode ser lido por inteiro</translation>
  </message>
  <message>
   <source>work that a model does not hold (%1)</source>
   <extracomment>document/worker.py %1: listing('object', labels)</extracomment>
   <translation>trabalho que um modelo não guarda (%L1)</translation>
  </message>
  <message>
   <source>Cannot write %1: what was saved does not read back the same. Is the disk full?</source>
   <extracomment>document/worker.py %1: target</extracomment>
   <translation>Não é possível gravar %1: o que foi salvo não confere ao ser relido. O disco está cheio?</translation>
  </message>
  <message>
   <source>%1 is a DWG file. Save it as DXF.</source>
   <extracomment>exchange/dxf_files.py %1: path.name</extracomment>
   <translation>%1 é um arquivo DWG. Salve-o como DXF.</translation>
  </message>
  <message>
   <source>%1 is not a DXF file, or is damaged: %2</source>
   <extracomment>exchange/dxf_files.py %1: path.name; %2: str(error) or 'it ends too soon'</extracomment>
   <translation>%1 não é um arquivo DXF, ou está danificado: %L2</translation>
  </message>
  <message>
   <source>it ends too soon</source>
   <extracomment>exchange/dxf_files.py</extracomment>
   <translation>termina antes da hora</translation>
  </message>
  <message>
   <source>The file is damaged in %1 places, which were mended or skipped. Check the result.</source>
   <extracomment>exchange/dxf_files.py %1: faults</extracomment>
   <translation>O arquivo está danificado em %1 pontos, que foram corrigidos ou ignorados. Confira o resultado.</translation>
  </message>
  <message>
   <source>%1 is not a DXF file, or is cut short: its end mark is missing.</source>
   <extracomment>exchange/dxf_files.py %1: name</extracomment>
   <translation>%1 não é um arquivo DXF, ou está incompleto: falta sua marca de fim.</translation>
  </message>
  <message>
   <source>%1 has too many entities: the limit is %2, and %3 curves, with every copy of a block. Save the structure's layers as a drawing of their own.</source>
   <extracomment>exchange/dxf_files.py %1: name; %2: DRAWING_ENTITIES; %3: DRAWING_CURVES</extracomment>
   <translation>%1 tem entidades demais: o limite é %2, e %3 curvas, contando cada cópia de bloco. Salve as camadas da estrutura num desenho à parte.</translation>
  </message>
  <message>
   <source>%1 has a block that holds itself, or over %2 blocks in each other.</source>
   <extracomment>exchange/dxf_files.py %1: name; %2: DRAWING_NESTING</extracomment>
   <translation>%1 tem um bloco que contém a si mesmo, ou mais de %2 blocos uns dentro dos outros.</translation>
  </message>
  <message>
   <source>what it holds now, which cannot be read as DXF</source>
   <extracomment>exchange/dxf_files.py</extracomment>
   <translation>o conteúdo atual, que não pode ser lido como DXF</translation>
  </message>
  <message>
   <source>the drawing that it holds, which another program has made</source>
   <extracomment>exchange/dxf_files.py</extracomment>
   <translation>o desenho que ele contém, feito por outro programa</translation>
  </message>
  <message>
   <source>the changes that were made to it since it was exported</source>
   <extracomment>exchange/dxf_files.py</extracomment>
   <translation>as alterações feitas nele desde a exportação</translation>
  </message>
  <message>
   <source>%1 is damaged: %2</source>
   <extracomment>exchange/dxf_reader.py %1: path.name; %2: error</extracomment>
   <translation>%1 está danificado: %2</translation>
  </message>
  <message>
   <source>Skipped, being off or frozen: %1.</source>
   <extracomment>exchange/dxf_reader.py %1: listing('layer', hidden)</extracomment>
   <translation>Sem leitura, por desligamento ou congelamento: %L1.</translation>
  </message>
  <message>
   <source>%1 has no lines on layer '%2'.%3</source>
   <extracomment>exchange/dxf_reader.py %1: sheet.name; %2: layer; %3: suggestion(layer, sheet.paths)</extracomment>
   <translation>%1 não tem linhas na camada '%2'.%L3</translation>
  </message>
  <message>
   <source>%1 has no lines, polylines or arcs on the layers that are on. %2</source>
   <extracomment>exchange/dxf_reader.py %1: sheet.name; %2: ' '.join(notes)</extracomment>
   <translation>%1 não tem linhas, polilinhas nem arcos nas camadas ligadas. %L2</translation>
  </message>
  <message>
   <source>Not read as members: %1.</source>
   <extracomment>exchange/dxf_reader.py %1: ', '.join((f'{number} {kind}' for kind,</extracomment>
   <translation>Não lidos como barras: %1.</translation>
  </message>
  <message>
   <source>The drawing states no units: taken as %1, which makes it %2 m across.</source>
   <extracomment>exchange/dxf_reader.py %1: units; %2: size</extracomment>
   <translation>O desenho não declara unidades: adotou-se %1, o que lhe dá %2 m de extensão.</translation>
  </message>
  <message>
   <source>In its stated units, %1, the drawing is %2 m across. Are they right?</source>
   <extracomment>exchange/dxf_reader.py %1: units; %2: size</extracomment>
   <translation>Nas unidades declaradas, %1, o desenho tem %2 m de extensão. Estão corretas?</translation>
  </message>
  <message>
   <source>The drawing is flat, so Y is taken as up.</source>
   <extracomment>exchange/dxf_reader.py</extracomment>
   <translation>O desenho é plano, e Y é tomado como vertical.</translation>
  </message>
  <message>
   <source>Z is taken as up.</source>
   <extracomment>exchange/dxf_reader.py</extracomment>
   <translation>Z é tomado como vertical.</translation>
  </message>
  <message>
   <source>Unknown grade '%1'.%2</source>
   <extracomment>exchange/dxf_reader.py %1: material; %2: suggestion(material, GRADES)</extracomment>
   <translation>Aço '%1' desconhecido.%L2</translation>
  </message>
  <message>
   <source>%1 is damaged: a coordinate is not a finite number.</source>
   <extracomment>exchange/dxf_reader.py %1: sheet.name</extracomment>
   <translation>%1 está danificado: uma coordenada não é um número finito.</translation>
  </message>
  <message>
   <source>%1: no line is longer than the tolerance. Are the units (%2) right?</source>
   <extracomment>exchange/dxf_reader.py %1: sheet.name; %2: units</extracomment>
   <translation>%1: nenhuma linha é maior que a tolerância. As unidades (%2) estão corretas?</translation>
  </message>
  <message>
   <source>Dropped, being no longer than the tolerance: %1 of the lines.</source>
   <extracomment>exchange/dxf_reader.py %1: short</extracomment>
   <translation>Descartadas, por não passarem da tolerância: %1 das linhas.</translation>
  </message>
  <message>
   <source>Dropped, since they overlap others: %1 of the bars.</source>
   <extracomment>exchange/dxf_reader.py %1: len(layout.bar_ids) - len(bars)</extracomment>
   <translation>Descartadas, por se sobreporem a outras: %1 das barras.</translation>
  </message>
  <message>
   <source>The lines make %1 separate pieces. Try a greater tolerance, or fewer layers.</source>
   <extracomment>exchange/dxf_reader.py %1: pieces</extracomment>
   <translation>As linhas formam %1 partes separadas. Tente uma tolerância maior, ou menos camadas.</translation>
  </message>
  <message>
   <source>A drawing has no sections, supports or loads: all members are %1 in %2.</source>
   <extracomment>exchange/dxf_reader.py %1: section; %2: grade</extracomment>
   <translation>Um desenho não tem seções, apoios nem cargas: todas as barras são %1 em %2.</translation>
  </message>
  <message>
   <source>The model has no members to draw.</source>
   <extracomment>exchange/dxf_writer.py</extracomment>
   <translation>O modelo não tem barras para desenhar.</translation>
  </message>
  <message>
   <source>Bar labels</source>
   <extracomment>exchange/dxf_writer.py</extracomment>
   <translation>Bar labels</translation>
  </message>
  <message>
   <source>Node labels</source>
   <extracomment>exchange/dxf_writer.py</extracomment>
   <translation>Node labels</translation>
  </message>
  <message>
   <source>its angle of revolution is more than a turn.</source>
   <extracomment>exchange/ifc/bodies.py</extracomment>
   <translation>seu ângulo de revolução passa de uma volta.</translation>
  </message>
  <message>
   <source>Curved, and read as chords</source>
   <extracomment>exchange/ifc/bodies.py</extracomment>
   <translation>Curvo, e lido como cordas</translation>
  </message>
  <message>
   <source>its profile has no outline.</source>
   <extracomment>exchange/ifc/bodies.py</extracomment>
   <translation>seu perfil não tem contorno.</translation>
  </message>
  <message>
   <source>its body cannot be meshed.</source>
   <extracomment>exchange/ifc/bodies.py</extracomment>
   <translation>não é possível gerar a malha do seu corpo.</translation>
  </message>
  <message>
   <source>it has no body.</source>
   <extracomment>exchange/ifc/bodies.py</extracomment>
   <translation>não tem corpo.</translation>
  </message>
  <message>
   <source>Its plates are left out</source>
   <extracomment>exchange/ifc/bodies.py</extracomment>
   <translation>Suas chapas ficam de fora</translation>
  </message>
  <message>
   <source>Column %1</source>
   <extracomment>exchange/ifc/example.py %1: 'ABC'[i] + j + 1</extracomment>
   <translation>Column %1</translation>
  </message>
  <message>
   <source>Girder %1.%2</source>
   <extracomment>exchange/ifc/example.py %1: row; %2: bay</extracomment>
   <translation>Girder %1.%2</translation>
  </message>
  <message>
   <source>Joist %1</source>
   <extracomment>exchange/ifc/example.py %1: number</extracomment>
   <translation>Joist %1</translation>
  </message>
  <message>
   <source>A section without an outline has a stand-in for its solid</source>
   <extracomment>exchange/ifc/export.py</extracomment>
   <translation>Uma seção sem contorno recebe um sólido provisório</translation>
  </message>
  <message>
   <source>Other programs get one section along a stepped bar</source>
   <extracomment>exchange/ifc/export.py</extracomment>
   <translation>Outros programas recebem uma só seção ao longo de uma barra de seção variável</translation>
  </message>
  <message>
   <source>Other programs get a nonlinear joint's initial stiffness</source>
   <extracomment>exchange/ifc/export.py</extracomment>
   <translation>Outros programas recebem a rigidez inicial de uma ligação não linear</translation>
  </message>
  <message>
   <source>The model has no members, so there is nothing to write as IFC.</source>
   <extracomment>exchange/ifc/export.py</extracomment>
   <translation>O modelo não tem barras, e não há o que gravar em IFC.</translation>
  </message>
  <message>
   <source>IFC allows a name 255 characters, and '%1...' has %2.</source>
   <extracomment>exchange/ifc/export.py %1: long[0][:40]; %2: len(long[0])</extracomment>
   <translation>O IFC admite nomes de 255 caracteres, e '%1...' tem %2.</translation>
  </message>
  <message>
   <source>A property set %1 is damaged, and is ignored.</source>
   <extracomment>exchange/ifc/extras.py %1: EXTRAS</extracomment>
   <translation>Um conjunto de propriedades %1 está danificado, e é ignorado.</translation>
  </message>
  <message>
   <source>%1 is not an IFC file: it is a zip archive without one.</source>
   <extracomment>exchange/ifc/files.py %1: name</extracomment>
   <translation>%1 não é um arquivo IFC: é um zip que não contém nenhum.</translation>
  </message>
  <message>
   <source>%1 holds several IFC files. Only %2 is read, and not %3.</source>
   <extracomment>exchange/ifc/files.py %1: name; %2: first; %3: others</extracomment>
   <translation>%1 contém vários arquivos IFC. Só %2 é lido, e não %3.</translation>
  </message>
  <message>
   <source>%1 is a damaged or locked zip archive.</source>
   <extracomment>exchange/ifc/files.py %1: name</extracomment>
   <translation>%1 é um arquivo zip danificado ou protegido.</translation>
  </message>
  <message>
   <source>It looks like XML: save it as plain .ifc (STEP) text.</source>
   <extracomment>exchange/ifc/files.py</extracomment>
   <translation>Parece XML: salve-o como texto .ifc (STEP).</translation>
  </message>
  <message>
   <source>%1 is not an IFC file.%2</source>
   <extracomment>exchange/ifc/files.py %1: path.name; %2: hint</extracomment>
   <translation>%1 não é um arquivo IFC.%L2</translation>
  </message>
  <message>
   <source>%1 is empty.%2</source>
   <extracomment>exchange/ifc/files.py %1: path.name; %2: hint</extracomment>
   <translation>%1 está vazio.%L2</translation>
  </message>
  <message>
   <source>%1 is truncated: its closing line is missing. Export or copy it again.</source>
   <extracomment>exchange/ifc/files.py %1: path.name</extracomment>
   <translation>%1 está truncado: falta sua linha final. Exporte-o ou copie-o de novo.</translation>
  </message>
  <message>
   <source>%1 is not an IFC file: it is a STEP file of the schema %2.</source>
   <extracomment>exchange/ifc/files.py %1: path.name; %2: schema</extracomment>
   <translation>%1 não é um arquivo IFC: é um arquivo STEP do esquema %2.</translation>
  </message>
  <message>
   <source>%1 has the schema %2. IFC2X3, IFC4 and IFC4X3 can be read.</source>
   <extracomment>exchange/ifc/files.py %1: path.name; %2: schema</extracomment>
   <translation>%1 tem o esquema %2. Podem ser lidos IFC2X3, IFC4 e IFC4X3.</translation>
  </message>
  <message>
   <source>The schema %1 is read as %2.</source>
   <extracomment>exchange/ifc/files.py %1: schema; %2: nearest</extracomment>
   <translation>O esquema %1 é lido como %2.</translation>
  </message>
  <message>
   <source>%1 cannot be read as IFC: it has no section DATA.</source>
   <extracomment>exchange/ifc/files.py %1: path.name</extracomment>
   <translation>%1 não pode ser lido como IFC: não tem a seção DATA.</translation>
  </message>
  <message>
   <source>The file's header is faulty, and is ignored.</source>
   <extracomment>exchange/ifc/files.py</extracomment>
   <translation>O cabeçalho do arquivo tem erros, e é ignorado.</translation>
  </message>
  <message>
   <source>%1 cannot be read as IFC: %2</source>
   <extracomment>exchange/ifc/files.py %1: path.name; %2: str(error).strip()[:200]</extracomment>
   <translation>%1 não pode ser lido como IFC: %2</translation>
  </message>
  <message>
   <source>The file has errors: %1 of its entities are missing or unreadable, the first being #%2. It is read as far as it can be.</source>
   <extracomment>exchange/ifc/files.py %1: len(lost); %2: min(lost)</extracomment>
   <translation>O arquivo tem erros: %1 das suas entidades faltam ou são ilegíveis, a primeira delas #%2. Ele é lido até onde é possível.</translation>
  </message>
  <message>
   <source>a point or a direction is faulty</source>
   <extracomment>exchange/ifc/geometry.py</extracomment>
   <translation>um ponto ou uma direção tem erro</translation>
  </message>
  <message>
   <source>its shape has over %1 parts, which is the limit, or holds itself.</source>
   <extracomment>exchange/ifc/geometry.py %1: IFC_ITEMS</extracomment>
   <translation>a forma tem mais de %1 partes, que é o limite, ou contém a si mesma.</translation>
  </message>
  <message>
   <source>The model is plane, but not in XZ. It is read in 3D, and may need supports across its plane.</source>
   <extracomment>exchange/ifc/importing.py</extracomment>
   <translation>O modelo é plano, mas não em XZ. É lido em 3D, e pode precisar de apoios fora do seu plano.</translation>
  </message>
  <message>
   <source>Material '%1' has no thermal expansion. That of steel stands in.</source>
   <extracomment>exchange/ifc/importing.py %1: name</extracomment>
   <translation>O material '%1' não tem dilatação térmica. Adota-se a do aço.</translation>
  </message>
  <message>
   <source>The model that steelwb stored in the file no longer fits it, and is ignored.</source>
   <extracomment>exchange/ifc/importing.py</extracomment>
   <translation>O modelo que o steelwb guardou no arquivo já não corresponde a ele, e é ignorado.</translation>
  </message>
  <message>
   <source>Since then %1 bars were added, %2 removed, %3 moved and %4 changed.</source>
   <extracomment>exchange/ifc/importing.py %1: ; %2: ; %3: ; %4:</extracomment>
   <translation>Desde então, %1 barras foram adicionadas, %2 removidas, %3 movidas e %4 alteradas.</translation>
  </message>
  <message>
   <source>Supports, loads and settings are those that steelwb stored in the file.%1</source>
   <extracomment>exchange/ifc/importing.py %1: since</extracomment>
   <translation>Apoios, cargas e ajustes são os que o steelwb guardou no arquivo.%L1</translation>
  </message>
  <message>
   <source>Left out: %1.</source>
   <extracomment>exchange/ifc/importing.py %1: told</extracomment>
   <translation>Ficam de fora: %L1.</translation>
  </message>
  <message>
   <source>curve members</source>
   <extracomment>exchange/ifc/importing.py</extracomment>
   <translation>barras analíticas</translation>
  </message>
  <message>
   <source>beams, columns or members</source>
   <extracomment>exchange/ifc/importing.py</extracomment>
   <translation>vigas, pilares ou barras</translation>
  </message>
  <message>
   <source>members: no beam, column, member or curve member</source>
   <extracomment>exchange/ifc/importing.py</extracomment>
   <translation>barras: nenhuma viga, pilar, barra ou barra analítica</translation>
  </message>
  <message>
   <source>%1 has no members that can be read. %2</source>
   <extracomment>exchange/ifc/importing.py %1: source.path.name; %2: why_none(source.report)</extracomment>
   <translation>%1 não tem barras que possam ser lidas. %L2</translation>
  </message>
  <message>
   <source>The file has an analytical and a physical model. Only the analytical one is read.</source>
   <extracomment>exchange/ifc/importing.py</extracomment>
   <translation>O arquivo tem um modelo analítico e um físico. Só o analítico é lido.</translation>
  </message>
  <message>
   <source>The file has no %1, so that choice has no effect.</source>
   <extracomment>exchange/ifc/importing.py %1: listing(kind, unknown)</extracomment>
   <translation>O arquivo não tem %L1, e essa escolha não tem efeito.</translation>
  </message>
  <message>
   <source>The model is called plane, but does not keep to the XZ plane. It is read in 3D.</source>
   <extracomment>exchange/ifc/importing.py</extracomment>
   <translation>O modelo é declarado plano, mas sai do plano XZ. É lido em 3D.</translation>
  </message>
  <message>
   <source>%1 has errors that keep it from being read (%2).</source>
   <extracomment>exchange/ifc/importing.py %1: path.name; %2: error</extracomment>
   <translation>%1 tem erros que impedem sua leitura (%2).</translation>
  </message>
  <message>
   <source>a small part, not a bar</source>
   <extracomment>exchange/ifc/line_model.py</extracomment>
   <translation>peça pequena, não é barra</translation>
  </message>
  <message>
   <source>Solid members say nothing of their joints, supports and loads. Every joint is taken as rigid.</source>
   <extracomment>exchange/ifc/line_model.py</extracomment>
   <translation>Elementos sólidos nada dizem sobre ligações, apoios e cargas. Todas as ligações são consideradas rígidas.</translation>
  </message>
  <message>
   <source>Solid members say nothing of their joints, supports and loads. Beams and braces are taken as pinned.</source>
   <extracomment>exchange/ifc/line_model.py</extracomment>
   <translation>Elementos sólidos nada dizem sobre ligações, apoios e cargas. Vigas e contraventamentos são considerados articulados.</translation>
  </message>
  <message>
   <source>it has no length.</source>
   <extracomment>exchange/ifc/line_model.py</extracomment>
   <translation>não tem comprimento.</translation>
  </message>
  <message>
   <source>it lies on another bar</source>
   <extracomment>exchange/ifc/line_model.py</extracomment>
   <translation>está sobre outra barra</translation>
  </message>
  <message>
   <source>a part of it lies on another bar once joined</source>
   <extracomment>exchange/ifc/line_model.py</extracomment>
   <translation>parte dele fica sobre outra barra após a união</translation>
  </message>
  <message>
   <source>it lies on another bar once joined</source>
   <extracomment>exchange/ifc/line_model.py</extracomment>
   <translation>fica sobre outra barra após a união</translation>
  </message>
  <message>
   <source>Bars that touch where they cross are joined</source>
   <extracomment>exchange/ifc/line_model.py</extracomment>
   <translation>Barras que se tocam no cruzamento são unidas</translation>
  </message>
  <message>
   <source>it is named like %1 but has other sizes or corners, so it is computed from its outline.</source>
   <extracomment>exchange/ifc/matching.py %1: rows[0].name</extracomment>
   <translation>tem nome como o de %1, mas outras dimensões ou cantos, e é calculada pelo seu contorno.</translation>
  </message>
  <message>
   <source>The source has another %1 now, but the designer's stays</source>
   <extracomment>exchange/ifc/merging.py %1: kind</extracomment>
   <translation>A origem agora difere em %L1, mas vale a versão do projetista</translation>
  </message>
  <message>
   <source>The segments no longer fit, and are dropped</source>
   <extracomment>exchange/ifc/merging.py</extracomment>
   <translation>Os trechos já não cabem, e são descartados</translation>
  </message>
  <message>
   <source>A release is dropped with its node</source>
   <extracomment>exchange/ifc/merging.py</extracomment>
   <translation>Uma liberação é descartada com seu nó</translation>
  </message>
  <message>
   <source>Changed by the revision</source>
   <extracomment>exchange/ifc/merging.py</extracomment>
   <translation>Alterado pela revisão</translation>
  </message>
  <message>
   <source>Changed in the file, but the designer's stays</source>
   <extracomment>exchange/ifc/merging.py</extracomment>
   <translation>Mudou no arquivo, mas vale a versão do projetista</translation>
  </message>
  <message>
   <source>A support is dropped with its node</source>
   <extracomment>exchange/ifc/merging.py</extracomment>
   <translation>Um apoio é descartado com seu nó</translation>
  </message>
  <message>
   <source>Loads are dropped with their member</source>
   <extracomment>exchange/ifc/merging.py</extracomment>
   <translation>Cargas são descartadas com sua barra</translation>
  </message>
  <message>
   <source>Loads are dropped with their node</source>
   <extracomment>exchange/ifc/merging.py</extracomment>
   <translation>Cargas são descartadas com seu nó</translation>
  </message>
  <message>
   <source>A displacement limit is dropped with its node</source>
   <extracomment>exchange/ifc/merging.py</extracomment>
   <translation>Um limite de deslocamento é descartado com seu nó</translation>
  </message>
  <message>
   <source>The section varies, and the median one is taken</source>
   <extracomment>exchange/ifc/meshes.py</extracomment>
   <translation>A seção varia, e adota-se a mediana</translation>
  </message>
  <message>
   <source>it has no volume.</source>
   <extracomment>exchange/ifc/meshes.py</extracomment>
   <translation>não tem volume.</translation>
  </message>
  <message>
   <source>its surface is not closed.</source>
   <extracomment>exchange/ifc/meshes.py</extracomment>
   <translation>sua superfície não é fechada.</translation>
  </message>
  <message>
   <source>it is curved.</source>
   <extracomment>exchange/ifc/meshes.py</extracomment>
   <translation>é curvo.</translation>
  </message>
  <message>
   <source>The model has %1 nodes and members under %2 loads. At that size the limit for results in an IFC file is %3 loads.</source>
   <extracomment>exchange/ifc/outcome.py %1: size; %2: load_count; %3: IFC_RESULTS // size</extracomment>
   <translation>O modelo tem %1 nós e barras sob %2 carregamentos. Com esse tamanho, o limite para resultados num arquivo IFC é de %3 carregamentos.</translation>
  </message>
  <message>
   <source>The results are those of another model. Analyse it again before writing them.</source>
   <extracomment>exchange/ifc/outcome.py</extracomment>
   <translation>Os resultados são de outro modelo. Analise de novo antes de gravá-los.</translation>
  </message>
  <message>
   <source>No forces or displacements are written. %1</source>
   <extracomment>exchange/ifc/outcome.py %1: reason</extracomment>
   <translation>Nenhum esforço ou deslocamento é gravado. %L1</translation>
  </message>
  <message>
   <source>order %1</source>
   <extracomment>exchange/ifc/outcome.py %1: results.options.order</extracomment>
   <translation>order %1</translation>
  </message>
  <message>
   <source>its outline encloses no area.</source>
   <extracomment>exchange/ifc/outlines.py</extracomment>
   <translation>seu contorno não encerra área.</translation>
  </message>
  <message>
   <source>its outline is no known shape, so J is an estimate and the shear centre is put at the centroid.</source>
   <extracomment>exchange/ifc/outlines.py</extracomment>
   <translation>seu contorno não é uma forma conhecida: J é estimado, e o centro de cisalhamento é posto no centroide.</translation>
  </message>
  <message>
   <source>its radii do not fit its sizes, and are left out.</source>
   <extracomment>exchange/ifc/profiles.py</extracomment>
   <translation>seus raios não cabem nas dimensões, e ficam de fora.</translation>
  </message>
  <message>
   <source>the sizes of its profile do not fit.</source>
   <extracomment>exchange/ifc/profiles.py</extracomment>
   <translation>as dimensões do seu perfil são incompatíveis.</translation>
  </message>
  <message>
   <source>is skewed, which the model cannot hold. The nearest axes are taken, so the results are approximate</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>tem eixos inclinados, que o modelo não representa. Adotam-se os eixos mais próximos, e os resultados são aproximados</translation>
  </message>
  <message>
   <source>%1 has no analysis model '%2'.%3</source>
   <extracomment>exchange/ifc/read_analytical.py %1: self.source.path.name; %2: wanted; %3: suggestion(wanted, models)</extracomment>
   <translation>%1 não tem o modelo de análise '%2'.%L3</translation>
  </message>
  <message>
   <source>Of the file's %1 analysis models, only '%2' is read.</source>
   <extracomment>exchange/ifc/read_analytical.py %1: len(models); %2: name</extracomment>
   <translation>Dos %1 modelos de análise do arquivo, só '%2' é lido.</translation>
  </message>
  <message>
   <source>it has no vertex</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>não tem vértice</translation>
  </message>
  <message>
   <source>The Axis is parallel to the bar, so roll 0 is taken</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>O Axis é paralelo à barra, e adota-se giro 0</translation>
  </message>
  <message>
   <source>The file gives no orientation, so roll 0 is taken</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>O arquivo não dá orientação, e adota-se giro 0</translation>
  </message>
  <message>
   <source>it has no edge</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>não tem aresta</translation>
  </message>
  <message>
   <source>it has no length</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>não tem comprimento</translation>
  </message>
  <message>
   <source>The edge may be curved, and is read as straight</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>A aresta pode ser curva, e é lida como reta</translation>
  </message>
  <message>
   <source>A cable is read as a straight tension-only bar</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>Um cabo é lido como barra reta só tracionada</translation>
  </message>
  <message>
   <source>A compression-only bar is read as a truss bar, which takes tension too</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>Uma barra só comprimida é lida como barra de treliça, que também resiste à tração</translation>
  </message>
  <message>
   <source>Of several materials in one profile, only the first is read</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>De vários materiais em um perfil, só o primeiro é lido</translation>
  </message>
  <message>
   <source>The profile is set off its line by a cardinal point or a position, but the line is taken as the centroid's</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>O perfil está deslocado da sua linha por um ponto cardinal ou uma posição, mas a linha é tomada como a do centroide</translation>
  </message>
  <message>
   <source>A release at a node within the span is left out</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>Uma liberação em nó interno ao vão fica de fora</translation>
  </message>
  <message>
   <source>An end is away from its node, and is tied to it by a rigid arm</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>Uma extremidade está afastada do seu nó, e é ligada a ele por um trecho rígido</translation>
  </message>
  <message>
   <source>A release %1</source>
   <extracomment>exchange/ifc/read_analytical.py %1: _SKEWED</extracomment>
   <translation>Uma liberação %L1</translation>
  </message>
  <message>
   <source>Split at a node that lies on it but is not related to it</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>Dividida em um nó que está sobre ela, mas não relacionado a ela</translation>
  </message>
  <message>
   <source>Not joined to a member that is related to it</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>Sem união com uma barra relacionada a ele</translation>
  </message>
  <message>
   <source>its ends are at one node</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>suas extremidades estão no mesmo nó</translation>
  </message>
  <message>
   <source>Split, and so read without its taper</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>Dividida, e por isso lida sem a variação de seção</translation>
  </message>
  <message>
   <source>a support that no bar reaches</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>um apoio que nenhuma barra alcança</translation>
  </message>
  <message>
   <source>A support %1</source>
   <extracomment>exchange/ifc/read_analytical.py %1: _SKEWED</extracomment>
   <translation>Um apoio %L1</translation>
  </message>
  <message>
   <source>a support along a line or a surface</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>um apoio ao longo de linha ou superfície</translation>
  </message>
  <message>
   <source>a slab or a wall, with its stiffness and weight</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>uma laje ou parede, com sua rigidez e seu peso</translation>
  </message>
  <message>
   <source>The file has warping conditions, so these are warping members</source>
   <extracomment>exchange/ifc/read_analytical.py</extracomment>
   <translation>O arquivo tem condições de empenamento, e estas são barras com empenamento</translation>
  </message>
  <message>
   <source>internal pressure</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>pressão interna</translation>
  </message>
  <message>
   <source>The coefficient of load group '%1' is 0, and is read as 1.</source>
   <extracomment>exchange/ifc/read_loads.py %1: label(group.Name)</extracomment>
   <translation>O coeficiente do grupo de cargas '%1' é 0, e é lido como 1.</translation>
  </message>
  <message>
   <source>Loads that are in no group are put in the case '%1'.</source>
   <extracomment>exchange/ifc/read_loads.py %1: name</extracomment>
   <translation>Cargas sem grupo são postas no caso '%1'.</translation>
  </message>
  <message>
   <source>Case '%1': the horizontal self weight (%2, %3) is left out.</source>
   <extracomment>exchange/ifc/read_loads.py %1: name; %2: x; %3: y</extracomment>
   <translation>Caso '%1': o peso próprio horizontal (%2, %3) fica de fora.</translation>
  </message>
  <message>
   <source>Case '%1' has no load. If it is meant for the self weight, turn that on.</source>
   <extracomment>exchange/ifc/read_loads.py %1: name</extracomment>
   <translation>O caso '%1' não tem carga. Se ele se destina ao peso próprio, ative-o.</translation>
  </message>
  <message>
   <source>a combination without cases</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>uma combinação sem casos</translation>
  </message>
  <message>
   <source>The file names no limit state, so the ultimate one is taken</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>O arquivo não indica estado-limite, e adota-se o último</translation>
  </message>
  <message>
   <source>a load of a class that is not read</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>uma carga de classe que não é lida</translation>
  </message>
  <message>
   <source>a load on a member that is left out</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>uma carga em barra que ficou de fora</translation>
  </message>
  <message>
   <source>a temperature on a surface</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>uma temperatura em superfície</translation>
  </message>
  <message>
   <source>a load on a surface of unknown size</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>uma carga em superfície de tamanho desconhecido</translation>
  </message>
  <message>
   <source>a point load without a place</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>uma carga concentrada sem posição</translation>
  </message>
  <message>
   <source>a settlement or a temperature at a point of a member</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>um recalque ou uma temperatura em um ponto de barra</translation>
  </message>
  <message>
   <source>a load that meets no bar</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>uma carga que não encontra barra</translation>
  </message>
  <message>
   <source>a load of a class that a node cannot take</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>uma carga de classe que um nó não pode receber</translation>
  </message>
  <message>
   <source>a settlement of a freedom that is not fixed</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>um recalque em grau de liberdade não impedido</translation>
  </message>
  <message>
   <source>A point load beyond the end is put at the end</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>Uma carga concentrada além da extremidade é posta na extremidade</translation>
  </message>
  <message>
   <source>Case '%1': a curved load is read as %2 straight ones.</source>
   <extracomment>exchange/ifc/read_loads.py %1: self._case; %2: _CURVE_STEPS</extracomment>
   <translation>Caso '%1': uma carga curva é lida como %2 cargas lineares.</translation>
  </message>
  <message>
   <source>a line load without a place</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>uma carga linear sem posição</translation>
  </message>
  <message>
   <source>a line load that cannot be read</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>uma carga linear que não pode ser lida</translation>
  </message>
  <message>
   <source>the part of a load that is beyond its bar</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>a parte de uma carga que fica além da sua barra</translation>
  </message>
  <message>
   <source>A temperature gradient is left out</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>Um gradiente de temperatura fica de fora</translation>
  </message>
  <message>
   <source>A spread bending moment is read as two point moments</source>
   <extracomment>exchange/ifc/read_loads.py</extracomment>
   <translation>Um momento fletor distribuído é lido como dois momentos concentrados</translation>
  </message>
  <message>
   <source>by choice</source>
   <extracomment>exchange/ifc/records.py</extracomment>
   <translation>por escolha</translation>
  </message>
  <message>
   <source>by choice of its section or material</source>
   <extracomment>exchange/ifc/records.py</extracomment>
   <translation>por escolha da sua seção ou do seu material</translation>
  </message>
  <message>
   <source>The link to the IFC file is damaged. Import the file again.</source>
   <extracomment>exchange/ifc/records.py</extracomment>
   <translation>O vínculo com o arquivo IFC está danificado. Importe o arquivo de novo.</translation>
  </message>
  <message>
   <source>%1 of its entities are missing or unreadable, and may be loads</source>
   <extracomment>exchange/ifc/records.py %1: self.unreadable</extracomment>
   <translation>%1 das suas entidades faltam ou são ilegíveis, e podem ser cargas</translation>
  </message>
  <message>
   <source>Left out %1 (%2): %3.</source>
   <extracomment>exchange/ifc/records.py %1: len(names); %2: reason; %3: listing('name', list(dict.fromkeys(names</extracomment>
   <translation>Ficam de fora %1 (%L2): %L3.</translation>
  </message>
  <message>
   <source>Case '%1': loads on surfaces are left out, in all %2 %3.</source>
   <extracomment>exchange/ifc/records.py %1: case; %2: total; %3: unit</extracomment>
   <translation>Caso '%1': cargas em superfícies ficam de fora, no total %2 %3.</translation>
  </message>
  <message>
   <source>Ends moved to a joint, by up to %1 mm</source>
   <extracomment>exchange/ifc/records.py %1: largest</extracomment>
   <translation>Extremidades movidas até um nó, em até %1 mm</translation>
  </message>
  <message>
   <source>Loose ends</source>
   <extracomment>exchange/ifc/records.py</extracomment>
   <translation>Extremidades soltas</translation>
  </message>
  <message>
   <source>%1: %2, at %3.</source>
   <extracomment>exchange/ifc/records.py %1: words; %2: len(ends); %3: listing('node', nodes)</extracomment>
   <translation>%L1: %2, em %L3.</translation>
  </message>
  <message>
   <source>The structure is in %1 separate pieces. Apart from the largest</source>
   <extracomment>exchange/ifc/records.py %1: len(self.pieces)</extracomment>
   <translation>A estrutura está em %1 partes separadas. Além da maior</translation>
  </message>
  <message>
   <source>%1 in the revision: %2.</source>
   <extracomment>exchange/ifc/revision.py %1: words; %2: listing('member', members)</extracomment>
   <translation>%L1 na revisão: %L2.</translation>
  </message>
  <message>
   <source>The model's units have changed since its IFC file was imported. Change them back first.</source>
   <extracomment>exchange/ifc/revision.py</extracomment>
   <translation>As unidades do modelo mudaram desde a importação do arquivo IFC. Restaure-as antes.</translation>
  </message>
  <message>
   <source>%1 is no revision of the imported file: no member has the same GlobalId.</source>
   <extracomment>exchange/ifc/revision.py %1: Path(path).name</extracomment>
   <translation>%1 não é revisão do arquivo importado: nenhuma barra tem o mesmo GlobalId.</translation>
  </message>
  <message>
   <source>Comment [steelwb %1]</source>
   <extracomment>exchange/ifc/saving.py %1:</extracomment>
   <translation>Comment [steelwb %1]</translation>
  </message>
  <message>
   <source>what it holds now, which cannot be read as IFC</source>
   <extracomment>exchange/ifc/saving.py</extracomment>
   <translation>o conteúdo atual, que não pode ser lido como IFC</translation>
  </message>
  <message>
   <source>the other files in that archive</source>
   <extracomment>exchange/ifc/saving.py</extracomment>
   <translation>os outros arquivos desse pacote</translation>
  </message>
  <message>
   <source>what another program has put in it (%1)</source>
   <extracomment>exchange/ifc/saving.py %1: examples</extracomment>
   <translation>o que outro programa pôs nele (%1)</translation>
  </message>
  <message>
   <source>None of the objects is a bar. %1</source>
   <extracomment>exchange/ifc/solids.py %1: why_none(report)</extracomment>
   <translation>Nenhum dos objetos é uma barra. %L1</translation>
  </message>
  <message>
   <source>The settings that steelwb stored in the file are in other units, and are ignored.</source>
   <extracomment>exchange/ifc/source.py</extracomment>
   <translation>Os ajustes que o steelwb guardou no arquivo estão em outras unidades, e são ignorados.</translation>
  </message>
  <message>
   <source>as steelwb wrote it</source>
   <extracomment>exchange/ifc/tables.py</extracomment>
   <translation>como o steelwb gravou</translation>
  </message>
  <message>
   <source>a depth of %1 mm is implausible. Check the length unit.</source>
   <extracomment>exchange/ifc/tables.py %1: format_number(depth)</extracomment>
   <translation>uma altura de %1 mm é implausível. Confira a unidade de comprimento.</translation>
  </message>
  <message>
   <source>by name, confirmed by size</source>
   <extracomment>exchange/ifc/tables.py</extracomment>
   <translation>pelo nome, confirmado pelas dimensões</translation>
  </message>
  <message>
   <source>from its outline</source>
   <extracomment>exchange/ifc/tables.py</extracomment>
   <translation>pelo contorno</translation>
  </message>
  <message>
   <source>%1 (measured)</source>
   <extracomment>exchange/ifc/tables.py %1: name</extracomment>
   <translation>%1 (measured)</translation>
  </message>
  <message>
   <source>from its properties</source>
   <extracomment>exchange/ifc/tables.py</extracomment>
   <translation>pelas propriedades</translation>
  </message>
  <message>
   <source>by name, with the file's values</source>
   <extracomment>exchange/ifc/tables.py</extracomment>
   <translation>pelo nome, com os valores do arquivo</translation>
  </message>
  <message>
   <source>by name</source>
   <extracomment>exchange/ifc/tables.py</extracomment>
   <translation>pelo nome</translation>
  </message>
  <message>
   <source>a stand-in</source>
   <extracomment>exchange/ifc/tables.py</extracomment>
   <translation>um substituto provisório</translation>
  </message>
  <message>
   <source>no E is given. That of %1 stands in, %2 GPa.</source>
   <extracomment>exchange/ifc/tables.py %1: kind; %2: modulus // 1000</extracomment>
   <translation>E não foi informado. Adota-se o de %L1, %2 GPa.</translation>
  </message>
  <message>
   <source>no density is given. That of %1 stands in, %2 kg/m³.</source>
   <extracomment>exchange/ifc/tables.py %1: kind; %2: density</extracomment>
   <translation>a massa específica não foi informada. Adota-se a de %L1, %2 kg/m³.</translation>
  </message>
  <message>
   <source>%1 = %2 is implausible. Check the units, or choose the material.</source>
   <extracomment>exchange/ifc/tables.py %1: key; %2: value</extracomment>
   <translation>%1 = %2 é implausível. Confira as unidades, ou escolha o material.</translation>
  </message>
  <message>
   <source>a density of %1 kg/m³ is implausible.</source>
   <extracomment>exchange/ifc/tables.py %1: format_number(entry['density'])</extracomment>
   <translation>uma massa específica de %1 kg/m³ é implausível.</translation>
  </message>
  <message>
   <source>another program changed its outline, so its stored properties are ignored.</source>
   <extracomment>exchange/ifc/tables.py</extracomment>
   <translation>outro programa alterou seu contorno, e as propriedades guardadas são ignoradas.</translation>
  </message>
  <message>
   <source>the file's %1, which is used, is %2 times that of its outline.</source>
   <extracomment>exchange/ifc/tables.py %1: key; %2: ratio</extracomment>
   <translation>o %1 do arquivo, que é usado, é %2 vezes o do contorno.</translation>
  </message>
  <message>
   <source>it is taken for %1 by its name alone: the file has no sizes.</source>
   <extracomment>exchange/ifc/tables.py %1: rows[0].name</extracomment>
   <translation>é tomada por %1 só pelo nome: o arquivo não tem dimensões.</translation>
  </message>
  <message>
   <source>the file gives neither sizes nor properties. IPE200 stands in: choose the section.</source>
   <extracomment>exchange/ifc/tables.py</extracomment>
   <translation>o arquivo não dá dimensões nem propriedades. Adota-se IPE200 provisoriamente: escolha a seção.</translation>
  </message>
  <message>
   <source>an area of %1 mm² is implausible. Check the length unit.</source>
   <extracomment>exchange/ifc/tables.py %1: area</extracomment>
   <translation>uma área de %1 mm² é implausível. Confira a unidade de comprimento.</translation>
  </message>
  <message>
   <source>its density has no unit, and %1 is taken for %2 kg/m³.</source>
   <extracomment>exchange/ifc/tables.py %1: found[0]; %2: values['density']</extracomment>
   <translation>sua massa específica não tem unidade, e %1 é tomado por %2 kg/m³.</translation>
  </message>
  <message>
   <source>The choice for %1 '%2' must be an entry in braces, not %3.</source>
   <extracomment>exchange/ifc/tables.py %1: kind; %2: name; %3: chosen[name]</extracomment>
   <translation>A escolha para %L1 '%2' deve ser uma entrada entre chaves, não %3.</translation>
  </message>
  <message>
   <source>left out</source>
   <extracomment>exchange/ifc/tables.py</extracomment>
   <translation>de fora</translation>
  </message>
  <message>
   <source>not declared</source>
   <extracomment>exchange/ifc/units.py</extracomment>
   <translation>não declarada</translation>
  </message>
  <message>
   <source>The file declares no length unit. Metres are assumed.</source>
   <extracomment>exchange/ifc/units.py</extracomment>
   <translation>O arquivo não declara unidade de comprimento. Adota-se o metro.</translation>
  </message>
  <message>
   <source>The file's %1UNIT is not a unit of that kind. One is derived from force and length.</source>
   <extracomment>exchange/ifc/units.py %1: kind</extracomment>
   <translation>O %1UNIT do arquivo não é uma unidade desse tipo. Deriva-se uma da força e do comprimento.</translation>
  </message>
  <message>
   <source>The file declares no force unit. Newtons are assumed.</source>
   <extracomment>exchange/ifc/units.py</extracomment>
   <translation>O arquivo não declara unidade de força. Adota-se o newton.</translation>
  </message>
  <message>
   <source>%1 lacks %2 of the imported members, such as '%3'. If it is a revision, import it as one first.</source>
   <extracomment>exchange/ifc/update.py %1: source.path.name; %2: len(missing); %3: missing[0].members[0]</extracomment>
   <translation>Faltam em %1 %2 das barras importadas, como '%3'. Se for uma revisão, importe-a antes como tal.</translation>
  </message>
  <message>
   <source>Removed from the model, but left in the file</source>
   <extracomment>exchange/ifc/update.py</extracomment>
   <translation>Removido do modelo, mas mantido no arquivo</translation>
  </message>
  <message>
   <source>A section without an outline cannot be drawn, so the body stays</source>
   <extracomment>exchange/ifc/update.py</extracomment>
   <translation>Uma seção sem contorno não pode ser desenhada, e o corpo é mantido</translation>
  </message>
  <message>
   <source>Other programs' property sets and quantities are not changed, and may describe the old sections.</source>
   <extracomment>exchange/ifc/update.py</extracomment>
   <translation>Propriedades e quantitativos de outros programas não são alterados, e podem descrever as seções antigas.</translation>
  </message>
  <message>
   <source>The update is written to a copy. Choose another name than %1.</source>
   <extracomment>exchange/ifc/update.py %1: original.name</extracomment>
   <translation>A atualização é gravada em uma cópia. Escolha um nome diferente de %1.</translation>
  </message>
  <message>
   <source>What cannot be read of the original is missing from the copy.</source>
   <extracomment>exchange/ifc/update.py</extracomment>
   <translation>O que não pôde ser lido do original falta na cópia.</translation>
  </message>
  <message>
   <source>The model has none of the members of %1.</source>
   <extracomment>exchange/ifc/update.py %1: original.name</extracomment>
   <translation>O modelo não tem nenhuma das barras de %1.</translation>
  </message>
  <message>
   <source>%1 has errors that keep it from being updated (%2).</source>
   <extracomment>exchange/ifc/update.py %1: original.name; %2: error</extracomment>
   <translation>%1 tem erros que impedem sua atualização (%2).</translation>
  </message>
  <message>
   <source>No longer straight, so the file's line is not changed</source>
   <extracomment>exchange/ifc/update_analysis.py</extracomment>
   <translation>Já não é reta, e a linha do arquivo não é alterada</translation>
  </message>
  <message>
   <source>A new roll is not written to an IFC2X3 file</source>
   <extracomment>exchange/ifc/update_analysis.py</extracomment>
   <translation>Um novo giro não é gravado em arquivo IFC2X3</translation>
  </message>
  <message>
   <source>One curve member has several sections, and gets the heaviest</source>
   <extracomment>exchange/ifc/update_analysis.py</extracomment>
   <translation>Uma barra analítica tem várias seções, e recebe a mais pesada</translation>
  </message>
  <message>
   <source>New or changed loads and their results are not written to IFC2X3</source>
   <extracomment>exchange/ifc/update_analysis.py</extracomment>
   <translation>Cargas novas ou alteradas e seus resultados não são gravados em IFC2X3</translation>
  </message>
  <message>
   <source>Changed, and written beside the file's own under a numbered name</source>
   <extracomment>exchange/ifc/update_analysis.py</extracomment>
   <translation>Alterado, e gravado ao lado do que o arquivo tem, com nome numerado</translation>
  </message>
  <message>
   <source>The results of another program stay in the file, and may be out of date.</source>
   <extracomment>exchange/ifc/update_analysis.py</extracomment>
   <translation>Os resultados de outro programa ficam no arquivo, e podem estar desatualizados.</translation>
  </message>
  <message>
   <source>%1 (stand-in)</source>
   <extracomment>exchange/ifc/write_sections.py %1: name[:240]</extracomment>
   <translation>%1 (stand-in)</translation>
  </message>
  <message>
   <source>square %1</source>
   <extracomment>exchange/ifc/writer.py %1: long</extracomment>
   <translation>square %1</translation>
  </message>
  <message>
   <source>cubic %1</source>
   <extracomment>exchange/ifc/writer.py %1: long</extracomment>
   <translation>cubic %1</translation>
  </message>
  <message>
   <source>%1 per square %2</source>
   <extracomment>exchange/ifc/writer.py %1: strong; %2: long</extracomment>
   <translation>%1 per square %2</translation>
  </message>
  <message>
   <source>Wind across</source>
   <extracomment>generate/cladding.py</extracomment>
   <translation>Wind across</translation>
  </message>
  <message>
   <source>Wind across reversed</source>
   <extracomment>generate/cladding.py</extracomment>
   <translation>Wind across reversed</translation>
  </message>
  <message>
   <source>Wind along</source>
   <extracomment>generate/cladding.py</extracomment>
   <translation>Wind along</translation>
  </message>
  <message>
   <source>Wind along reversed</source>
   <extracomment>generate/cladding.py</extracomment>
   <translation>Wind along reversed</translation>
  </message>
  <message>
   <source>Internal 1</source>
   <extracomment>generate/cladding.py</extracomment>
   <translation>Internal 1</translation>
  </message>
  <message>
   <source>Internal 2</source>
   <extracomment>generate/cladding.py</extracomment>
   <translation>Internal 2</translation>
  </message>
  <message>
   <source>roof live</source>
   <extracomment>generate/cladding.py</extracomment>
   <translation>sobrecarga de cobertura</translation>
  </message>
  <message>
   <source>Left</source>
   <extracomment>generate/cladding.py</extracomment>
   <translation>Left</translation>
  </message>
  <message>
   <source>Right</source>
   <extracomment>generate/cladding.py</extracomment>
   <translation>Right</translation>
  </message>
  <message>
   <source>%1 wall%2</source>
   <extracomment>generate/cladding.py %1: side; %2: name</extracomment>
   <translation>%1 wall%2</translation>
  </message>
  <message>
   <source>Front</source>
   <extracomment>generate/cladding.py</extracomment>
   <translation>Front</translation>
  </message>
  <message>
   <source>Back</source>
   <extracomment>generate/cladding.py</extracomment>
   <translation>Back</translation>
  </message>
  <message>
   <source>%1 gable</source>
   <extracomment>generate/cladding.py %1: side</extracomment>
   <translation>%1 gable</translation>
  </message>
  <message>
   <source>part %1</source>
   <extracomment>generate/cladding.py %1: n + 1</extracomment>
   <translation>part %1</translation>
  </message>
  <message>
   <source>zone %1</source>
   <extracomment>generate/cladding.py %1: number</extracomment>
   <translation>zone %1</translation>
  </message>
  <message>
   <source>Roof</source>
   <extracomment>generate/cladding.py</extracomment>
   <translation>Cobertura</translation>
  </message>
  <message>
   <source>against wind</source>
   <extracomment>generate/combinations.py</extracomment>
   <translation>contra o vento</translation>
  </message>
  <message>
   <source>steel weight</source>
   <extracomment>generate/combinations.py</extracomment>
   <translation>peso do aço</translation>
  </message>
  <message>
   <source>these cases give over %1 combinations. Put those that never act together in one group.</source>
   <extracomment>generate/combinations.py %1: MOST</extracomment>
   <translation>estes casos dão mais de %1 combinações. Ponha em um mesmo grupo os que nunca atuam juntos.</translation>
  </message>
  <message>
   <source>state the kind of %1, so that it can be combined.</source>
   <extracomment>generate/combinations.py %1: listing('case', unstated)</extracomment>
   <translation>informe a natureza de %L1, para permitir a combinação.</translation>
  </message>
  <message>
   <source>%1 has no factors for snow (%2). Choose another code.</source>
   <extracomment>generate/combinations.py %1: code; %2: listing('case', named('snow'))</extracomment>
   <translation>%1 não tem coeficientes para neve (%L2). Escolha outra norma.</translation>
  </message>
  <message>
   <source>case '%1' goes with %2, which the structure lacks.</source>
   <extracomment>generate/combinations.py %1: name; %2: listing('wind case', strangers)</extracomment>
   <translation>o caso '%1' atua com %L2, que a estrutura não tem.</translation>
  </message>
  <message>
   <source>wind case</source>
   <extracomment>generate/combinations.py</extracomment>
   <translation>caso de vento</translation>
  </message>
  <message>
   <source>case '%1' is an internal pressure, but there is no wind case for it to go with.</source>
   <extracomment>generate/combinations.py %1: name</extracomment>
   <translation>o caso '%1' é uma pressão interna, mas não há caso de vento com que atue.</translation>
  </message>
  <message>
   <source>Column chords</source>
   <extracomment>generate/frames.py</extracomment>
   <translation>Column chords</translation>
  </message>
  <message>
   <source>Column lacing</source>
   <extracomment>generate/frames.py</extracomment>
   <translation>Column lacing</translation>
  </message>
  <message>
   <source>must be 0, or at least %1 m.</source>
   <extracomment>generate/frames.py %1: SHORTEST</extracomment>
   <translation>deve ser 0, ou pelo menos %1 m.</translation>
  </message>
  <message>
   <source>these give a bar shorter than %1 m.</source>
   <extracomment>generate/frames.py %1: SHORTEST</extracomment>
   <translation>estes valores dão uma barra menor que %1 m.</translation>
  </message>
  <message>
   <source>Column bases</source>
   <extracomment>generate/frames.py</extracomment>
   <translation>Column bases</translation>
  </message>
  <message>
   <source>Pinned support</source>
   <extracomment>generate/frames.py</extracomment>
   <translation>Pinned support</translation>
  </message>
  <message>
   <source>Roller support</source>
   <extracomment>generate/frames.py</extracomment>
   <translation>Roller support</translation>
  </message>
  <message>
   <source>the columns would take up over half the span.</source>
   <extracomment>generate/frames.py</extracomment>
   <translation>os pilares ocupariam mais da metade do vão.</translation>
  </message>
  <message>
   <source>The wind coefficients are those of a circular vault of the same rise.</source>
   <extracomment>generate/frames.py</extracomment>
   <translation>Os coeficientes de vento são os de uma abóbada circular de mesma flecha.</translation>
  </message>
  <message>
   <source>On top</source>
   <extracomment>generate/frames.py</extracomment>
   <translation>On top</translation>
  </message>
  <message>
   <source>Top chords</source>
   <extracomment>generate/grid_layouts.py</extracomment>
   <translation>Top chords</translation>
  </message>
  <message>
   <source>Bottom chords</source>
   <extracomment>generate/grid_layouts.py</extracomment>
   <translation>Bottom chords</translation>
  </message>
  <message>
   <source>Web</source>
   <extracomment>generate/grid_layouts.py</extracomment>
   <translation>Web</translation>
  </message>
  <message>
   <source>Plan bracing</source>
   <extracomment>generate/grid_layouts.py</extracomment>
   <translation>Plan bracing</translation>
  </message>
  <message>
   <source>must be odd in the %1 layout.</source>
   <extracomment>generate/grid_layouts.py %1: layout</extracomment>
   <translation>deve ser ímpar no arranjo %L1.</translation>
  </message>
  <message>
   <source>Pyramid legs</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>Pyramid legs</translation>
  </message>
  <message>
   <source>Pinned edge</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>Pinned edge</translation>
  </message>
  <message>
   <source>Pinned corner</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>Pinned corner</translation>
  </message>
  <message>
   <source>Guided corner</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>Guided corner</translation>
  </message>
  <message>
   <source>Sliding edge</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>Sliding edge</translation>
  </message>
  <message>
   <source>must be under half the modules: at most %1.</source>
   <extracomment>generate/grids.py %1: (counts.min() - 1) // 2</extracomment>
   <translation>deve ser menor que a metade dos módulos: no máximo %1.</translation>
  </message>
  <message>
   <source>the grid has no room for so many columns.</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>a malha não comporta tantos pilares.</translation>
  </message>
  <message>
   <source>the grid is too small for pyramids.</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>a malha é pequena demais para pirâmides.</translation>
  </message>
  <message>
   <source>height depth</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>height depth</translation>
  </message>
  <message>
   <source>the bottom layer would lie under the ground.</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>o banzo inferior ficaria abaixo do solo.</translation>
  </message>
  <message>
   <source>in the %1 layout these columns would hit the bottom chords.</source>
   <extracomment>generate/grids.py %1: values.layout</extracomment>
   <translation>no arranjo %L1, estes pilares atingiriam os banzos inferiores.</translation>
  </message>
  <message>
   <source>is too great for this grid: its edges would turn downwards.</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>é grande demais para esta malha: suas bordas se voltariam para baixo.</translation>
  </message>
  <message>
   <source>the grid's edge would reach the ground.</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>a borda da malha chegaria ao solo.</translation>
  </message>
  <message>
   <source>Plate analogy: factored load</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>Analogia de placa: carga majorada</translation>
  </message>
  <message>
   <source>chord force</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>esforço no banzo</translation>
  </message>
  <message>
   <source>web force</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>esforço na diagonal</translation>
  </message>
  <message>
   <source>live-load deflection</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>flecha da sobrecarga</translation>
  </message>
  <message>
   <source>own weight</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>peso próprio</translation>
  </message>
  <message>
   <source>The analogy assumes the offset square layout, held along its edges: expect greater forces.</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>A analogia supõe o arranjo quadrado sobre quadrado defasado, apoiado nas bordas: espere esforços maiores.</translation>
  </message>
  <message>
   <source>depth module</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>depth module</translation>
  </message>
  <message>
   <source>the depth must be between a tenth of the module and five times it.</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>a altura deve ficar entre um décimo do módulo e cinco vezes ele.</translation>
  </message>
  <message>
   <source>Fascia</source>
   <extracomment>generate/grids.py</extracomment>
   <translation>Platibanda</translation>
  </message>
  <message>
   <source>%1 length supported %2</source>
   <extracomment>generate/kinds.py %1: _TRUSS; %2: more</extracomment>
   <translation>%1 length supported %2</translation>
  </message>
  <message>
   <source>Circular arch</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>Arco circular</translation>
  </message>
  <message>
   <source>Parabolic arch</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>Arco parabólico</translation>
  </message>
  <message>
   <source>Gable arch</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>Arco de duas águas</translation>
  </message>
  <message>
   <source>Pratt truss</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>Treliça Pratt</translation>
  </message>
  <message>
   <source>Reinforced Pratt truss</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>Treliça Pratt reforçada</translation>
  </message>
  <message>
   <source>Howe truss</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>Treliça Howe</translation>
  </message>
  <message>
   <source>Warren truss</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>Treliça Warren</translation>
  </message>
  <message>
   <source>Warren truss with posts</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>Treliça Warren com montantes</translation>
  </message>
  <message>
   <source>Basket-handle truss</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>Treliça asa de cesto</translation>
  </message>
  <message>
   <source>Crow's-foot truss</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>Treliça pé de galinha</translation>
  </message>
  <message>
   <source>rise hinges</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>rise hinges</translation>
  </message>
  <message>
   <source>Lattice column</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>Pilar treliçado</translation>
  </message>
  <message>
   <source>Truss on columns</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>Treliça sobre pilares</translation>
  </message>
  <message>
   <source>%1 length supported pitch bases</source>
   <extracomment>generate/kinds.py %1: _ANY_TRUSS</extracomment>
   <translation>%1 length supported pitch bases</translation>
  </message>
  <message>
   <source>Solid-web gable portal</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>Pórtico de alma cheia</translation>
  </message>
  <message>
   <source>%1 length pitch bases</source>
   <extracomment>generate/kinds.py %1: _FRAME</extracomment>
   <translation>%1 length pitch bases</translation>
  </message>
  <message>
   <source>Multi-storey frame, plane</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>Vários pavimentos, plano</translation>
  </message>
  <message>
   <source>%1 spacing length</source>
   <extracomment>generate/kinds.py %1: _STOREYS</extracomment>
   <translation>%1 spacing length</translation>
  </message>
  <message>
   <source>Multi-storey frame, 3D</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>Vários pavimentos, 3D</translation>
  </message>
  <message>
   <source>Shed</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>Galpão</translation>
  </message>
  <message>
   <source>Grid</source>
   <extracomment>generate/kinds.py</extracomment>
   <translation>Malha</translation>
  </message>
  <message>
   <source>There is no generator '%1'.%2 The kinds: %3.</source>
   <extracomment>generate/kinds.py %1: name; %2: suggestion(name, KINDS); %3: ', '.join(KINDS)</extracomment>
   <translation>Não existe o gerador '%1'.%L2 Os tipos: %3.</translation>
  </message>
  <message>
   <source>%1 has no parameter '%2'.%3</source>
   <extracomment>generate/kinds.py %1: kind; %2: name; %3: suggestion(name, defaults)</extracomment>
   <translation>%1 não tem o parâmetro '%2'.%L3</translation>
  </message>
  <message>
   <source>%1 has no effect with the other values.</source>
   <extracomment>generate/kinds.py %1: name</extracomment>
   <translation>%1 não tem efeito com os demais valores.</translation>
  </message>
  <message>
   <source>its bars lie in one line, and enclose no area. Pick more bars, or give a width.</source>
   <extracomment>generate/panels.py</extracomment>
   <translation>suas barras estão alinhadas, e não encerram área. Selecione mais barras, ou informe uma largura.</translation>
  </message>
  <message>
   <source>seen from above, %1 overlap or cross without a joint. Pick only the bars of one surface.</source>
   <extracomment>generate/panels.py %1:</extracomment>
   <translation>em planta, %L1 se sobrepõem ou se cruzam sem nó. Selecione só as barras de uma superfície.</translation>
  </message>
  <message>
   <source>a panel has %1 loose inside it. Pick the bars that it ends on too, or leave it out.</source>
   <extracomment>generate/panels.py %1:</extracomment>
   <translation>um painel tem no seu interior, sem ligação, %L1. Selecione também as barras em que ela termina, ou deixe-a de fora.</translation>
  </message>
  <message>
   <source>a panel has %1 loose inside it.</source>
   <extracomment>generate/panels.py %1:</extracomment>
   <translation>um painel tem no seu interior, sem ligação, %L1.</translation>
  </message>
  <message>
   <source>the panel beside %1 is not convex. Pick a bar across it, or spread the load to nodes.</source>
   <extracomment>generate/panels.py %1:</extracomment>
   <translation>o painel ao lado de %L1 não é convexo. Selecione uma barra que o atravesse, ou distribua a carga para os nós.</translation>
  </message>
  <message>
   <source>no bar lies across the span beside %1.</source>
   <extracomment>generate/panels.py %1:</extracomment>
   <translation>nenhuma barra atravessa o vão ao lado de %L1.</translation>
  </message>
  <message>
   <source>Setup</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Ajustes</translation>
  </message>
  <message>
   <source>%1 and %2: %3</source>
   <extracomment>generate/parameters.py %1: ', '.join(others); %2: last; %3: self.cause</extracomment>
   <translation>%L1 e %L2: %L3</translation>
  </message>
  <message>
   <source>Value</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Valor</translation>
  </message>
  <message>
   <source>must be a whole number, not %1.</source>
   <extracomment>generate/parameters.py %1: number</extracomment>
   <translation>deve ser um número inteiro, não %1.</translation>
  </message>
  <message>
   <source>must be from %1 to %2, not %3.</source>
   <extracomment>generate/parameters.py %1: self.limits[0]; %2: self.limits[1] + unit; %3: number + unit</extracomment>
   <translation>deve ficar entre %1 e %2, não %3.</translation>
  </message>
  <message>
   <source>Positive presses on the surface. Part the numbers by semicolons; one number stands for all</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Positivo é sobrepressão. Separe os números por ponto e vírgula; um só número vale para todos</translation>
  </message>
  <message>
   <source>Layout</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Arranjo</translation>
  </message>
  <message>
   <source>Depth at the ends</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Altura nas pontas</translation>
  </message>
  <message>
   <source>Rise</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Flecha</translation>
  </message>
  <message>
   <source>Of the bottom chord, from the springings to the crown; a sixth of the span</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Do banzo inferior, das nascenças ao fecho; um sexto do vão</translation>
  </message>
  <message>
   <source>Hinges</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Rótulas</translation>
  </message>
  <message>
   <source>Roof pitch</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Inclinação</translation>
  </message>
  <message>
   <source>Purlin spacing</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Entre terças</translation>
  </message>
  <message>
   <source>Brace spacing</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Entre travamentos</translation>
  </message>
  <message>
   <source>Frame spacing</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Entre pórticos</translation>
  </message>
  <message>
   <source>Bays</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Vãos</translation>
  </message>
  <message>
   <source>Braced bays</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Vãos contraventados</translation>
  </message>
  <message>
   <source>Bay along X</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Vão em X</translation>
  </message>
  <message>
   <source>Bay along Y</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Vão em Y</translation>
  </message>
  <message>
   <source>Storey height</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Piso a piso</translation>
  </message>
  <message>
   <source>Module</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Módulo</translation>
  </message>
  <message>
   <source>Support every</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Apoio a cada</translation>
  </message>
  <message>
   <source>Supports slide</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Apoios deslizantes</translation>
  </message>
  <message>
   <source>Overhang [modules]</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Balanço [módulos]</translation>
  </message>
  <message>
   <source>Camber</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Contraflecha</translation>
  </message>
  <message>
   <source>Camber rise</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Valor da contraflecha</translation>
  </message>
  <message>
   <source>The deflection under dead and half the live load</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>A flecha sob a carga permanente e metade da sobrecarga</translation>
  </message>
  <message>
   <source>Drainage slope [%]</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Caimento [%]</translation>
  </message>
  <message>
   <source>Supports at its ends</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Apoios nas extremidades</translation>
  </message>
  <message>
   <source>Height</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Pé-direito</translation>
  </message>
  <message>
   <source>From the ground to the supports; without columns, for the wind only</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Do solo aos apoios; sem pilares, só para o vento</translation>
  </message>
  <message>
   <source>Bases</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Bases</translation>
  </message>
  <message>
   <source>Column width</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Largura do pilar</translation>
  </message>
  <message>
   <source>Width at the top</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Largura no topo</translation>
  </message>
  <message>
   <source>Lacing panel</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Painel do pilar</translation>
  </message>
  <message>
   <source>Lacing</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Treliçamento</translation>
  </message>
  <message>
   <source>Roof dead load</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Permanente no telhado</translation>
  </message>
  <message>
   <source>Roof live load</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Sobrecarga no telhado</translation>
  </message>
  <message>
   <source>Floor dead load</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Permanente no piso</translation>
  </message>
  <message>
   <source>Floor use</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Uso do piso</translation>
  </message>
  <message>
   <source>Wind on the wall</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Vento na parede</translation>
  </message>
  <message>
   <source>Add the members' own weight</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Somar o peso próprio das barras</translation>
  </message>
  <message>
   <source>Favourable dead load</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Permanente favorável</translation>
  </message>
  <message>
   <source>From either side</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Nos dois sentidos</translation>
  </message>
  <message>
   <source>The walls cover the truss's ends</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>As paredes cobrem as pontas da treliça</translation>
  </message>
  <message>
   <source>Pressure q</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Pressão q</translation>
  </message>
  <message>
   <source>The dynamic pressure: by NBR 6123, or that of your own code</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>A pressão dinâmica: pela NBR 6123, ou a da sua norma</translation>
  </message>
  <message>
   <source>Speed V0 [m/s]</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Velocidade V0 [m/s]</translation>
  </message>
  <message>
   <source>Terrain</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Categoria</translation>
  </message>
  <message>
   <source>Size class</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Classe</translation>
  </message>
  <message>
   <source>Height z</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Altura z</translation>
  </message>
  <message>
   <source>At which S2 is taken; the top of the building</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Em que S2 é calculado; o topo da edificação</translation>
  </message>
  <message>
   <source>S1, topography</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>S1, topográfico</translation>
  </message>
  <message>
   <source>S2, roughness</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>S2, rugosidade</translation>
  </message>
  <message>
   <source>From the terrain, the size class and the height</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Da categoria do terreno, da classe e da altura</translation>
  </message>
  <message>
   <source>S3, importance</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>S3, estatístico</translation>
  </message>
  <message>
   <source>Building length</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Compr. do edifício</translation>
  </message>
  <message>
   <source>Along the ridge, for the wind's tables; twice the span</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Ao longo da cumeeira, para as tabelas de vento; o dobro do vão</translation>
  </message>
  <message>
   <source>Roof Ce, across</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Ce telhado, transv.</translation>
  </message>
  <message>
   <source>Wind across the ridge: equal parts of the roof, from windward</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Vento transversal à cumeeira: partes iguais do telhado, a partir de barlavento</translation>
  </message>
  <message>
   <source>Roof Ce, along</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Ce telhado, long.</translation>
  </message>
  <message>
   <source>Wind along the ridge: zones from the windward gable</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Vento paralelo à cumeeira: zonas a partir do oitão de barlavento</translation>
  </message>
  <message>
   <source>Wall Ce, across</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Ce paredes, transv.</translation>
  </message>
  <message>
   <source>Wind across the ridge: the windward and the leeward wall</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Vento transversal à cumeeira: as paredes de barlavento e de sotavento</translation>
  </message>
  <message>
   <source>Wall Ce, along</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Ce paredes, long.</translation>
  </message>
  <message>
   <source>Wind along the ridge: zones of the side walls</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Vento paralelo à cumeeira: zonas das paredes laterais</translation>
  </message>
  <message>
   <source>Gable Ce, across</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Ce oitões, transv.</translation>
  </message>
  <message>
   <source>Wind across the ridge: both gables</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Vento transversal à cumeeira: os dois oitões</translation>
  </message>
  <message>
   <source>Gable Ce, along</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Ce oitões, long.</translation>
  </message>
  <message>
   <source>Wind along the ridge: the windward and the leeward gable</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Vento paralelo à cumeeira: os oitões de barlavento e de sotavento</translation>
  </message>
  <message>
   <source>Internal Cpi 1</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Cpi interno 1</translation>
  </message>
  <message>
   <source>Internal Cpi 2</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Cpi interno 2</translation>
  </message>
  <message>
   <source>Cpi goes with</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Cpi atua com</translation>
  </message>
  <message>
   <source>European</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Europeus</translation>
  </message>
  <message>
   <source>Brazilian</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Brasileiros</translation>
  </message>
  <message>
   <source>American</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Americanos</translation>
  </message>
  <message>
   <source>Sections</source>
   <extracomment>generate/parameters.py</extracomment>
   <translation>Seções</translation>
  </message>
  <message>
   <source>Purlins</source>
   <extracomment>generate/shed.py</extracomment>
   <translation>Purlins</translation>
  </message>
  <message>
   <source>Ties</source>
   <extracomment>generate/shed.py</extracomment>
   <translation>Ties</translation>
  </message>
  <message>
   <source>Roof bracing</source>
   <extracomment>generate/shed.py</extracomment>
   <translation>Roof bracing</translation>
  </message>
  <message>
   <source>Vertical bracing</source>
   <extracomment>generate/shed.py</extracomment>
   <translation>Vertical bracing</translation>
  </message>
  <message>
   <source>Gable posts</source>
   <extracomment>generate/shed.py</extracomment>
   <translation>Gable posts</translation>
  </message>
  <message>
   <source>these give over %1 bars.</source>
   <extracomment>generate/shed.py %1: _MOST_BARS</extracomment>
   <translation>estes valores dão mais de %1 barras.</translation>
  </message>
  <message>
   <source>under %1</source>
   <extracomment>generate/shed.py %1: key</extracomment>
   <translation>sob %1</translation>
  </message>
  <message>
   <source>Gable post bases</source>
   <extracomment>generate/shed.py</extracomment>
   <translation>Gable post bases</translation>
  </message>
  <message>
   <source>a shed needs solid or lattice columns.</source>
   <extracomment>generate/shed.py</extracomment>
   <translation>um galpão precisa de pilares de alma cheia ou treliçados.</translation>
  </message>
  <message>
   <source>The bottom chord's panels are longer than the brace spacing, so each node has a tie.</source>
   <extracomment>generate/shed.py</extracomment>
   <translation>Os painéis do banzo inferior são maiores que a distância entre travamentos, e cada nó recebe um travamento.</translation>
  </message>
  <message>
   <source>Beams along X</source>
   <extracomment>generate/storeys.py</extracomment>
   <translation>Beams along X</translation>
  </message>
  <message>
   <source>Beams along Y</source>
   <extracomment>generate/storeys.py</extracomment>
   <translation>Beams along Y</translation>
  </message>
  <message>
   <source>Roof beams</source>
   <extracomment>generate/storeys.py</extracomment>
   <translation>Roof beams</translation>
  </message>
  <message>
   <source>Windward</source>
   <extracomment>generate/storeys.py</extracomment>
   <translation>Windward</translation>
  </message>
  <message>
   <source>Leeward</source>
   <extracomment>generate/storeys.py</extracomment>
   <translation>Leeward</translation>
  </message>
  <message>
   <source>%1 wall</source>
   <extracomment>generate/storeys.py %1: name</extracomment>
   <translation>%1 wall</translation>
  </message>
  <message>
   <source>The columns' buckling lengths are the storey height, which needs a second-order analysis.</source>
   <extracomment>generate/storeys.py</extracomment>
   <translation>Os comprimentos de flambagem dos pilares são a altura do pavimento, o que exige análise de segunda ordem.</translation>
  </message>
  <message>
   <source>Floors</source>
   <extracomment>generate/storeys.py</extracomment>
   <translation>Floors</translation>
  </message>
  <message>
   <source>Floor live</source>
   <extracomment>generate/storeys.py</extracomment>
   <translation>Floor live</translation>
  </message>
  <message>
   <source>members, spanning along X</source>
   <extracomment>generate/tributary.py</extracomment>
   <translation>barras, vão em X</translation>
  </message>
  <message>
   <source>members, spanning along Y</source>
   <extracomment>generate/tributary.py</extracomment>
   <translation>barras, vão em Y</translation>
  </message>
  <message>
   <source>its zone must end after it begins.</source>
   <extracomment>generate/tributary.py</extracomment>
   <translation>sua zona deve terminar depois de começar.</translation>
  </message>
  <message>
   <source>a zone along Z needs a flat surface, such as a wall.</source>
   <extracomment>generate/tributary.py</extracomment>
   <translation>uma zona em Z precisa de superfície plana, como uma parede.</translation>
  </message>
  <message>
   <source>this wall has no outer side. Give the direction as X or Y.</source>
   <extracomment>generate/tributary.py</extracomment>
   <translation>esta parede não tem lado externo. Informe a direção como X ou Y.</translation>
  </message>
  <message>
   <source>Top chord</source>
   <extracomment>generate/trusses.py</extracomment>
   <translation>Top chord</translation>
  </message>
  <message>
   <source>Bottom chord</source>
   <extracomment>generate/trusses.py</extracomment>
   <translation>Bottom chord</translation>
  </message>
  <message>
   <source>Diagonals</source>
   <extracomment>generate/trusses.py</extracomment>
   <translation>Diagonals</translation>
  </message>
  <message>
   <source>Posts</source>
   <extracomment>generate/trusses.py</extracomment>
   <translation>Posts</translation>
  </message>
  <message>
   <source>is too small: it gives over %1 panels in %2 m.</source>
   <extracomment>generate/trusses.py %1: _MOST_PANELS; %2: length</extracomment>
   <translation>é pequeno demais: dá mais de %1 painéis em %2 m.</translation>
  </message>
  <message>
   <source>the ends cannot be deeper than mid-span.</source>
   <extracomment>generate/trusses.py</extracomment>
   <translation>as pontas não podem ser mais altas que o meio do vão.</translation>
  </message>
  <message>
   <source>of a circular arch is at most half the span, %1 m.</source>
   <extracomment>generate/trusses.py %1: span / 2</extracomment>
   <translation>de um arco circular é no máximo metade do vão, %1 m.</translation>
  </message>
  <message>
   <source>depth span</source>
   <extracomment>generate/trusses.py</extracomment>
   <translation>depth span</translation>
  </message>
  <message>
   <source>the depth must be between 1/200 of the span and the whole of it.</source>
   <extracomment>generate/trusses.py</extracomment>
   <translation>a altura deve ficar entre 1/200 do vão e o vão inteiro.</translation>
  </message>
  <message>
   <source>%1 is %2, and NBR 6123's table goes from %3 to %4</source>
   <extracomment>generate/wind.py %1: name; %2: value; %3: low; %4: high</extracomment>
   <translation>%L1 vale %2, e a tabela da NBR 6123 vai de %3 a %4</translation>
  </message>
  <message>
   <source>height over width</source>
   <extracomment>generate/wind.py</extracomment>
   <translation>altura sobre largura</translation>
  </message>
  <message>
   <source>the roof's slope</source>
   <extracomment>generate/wind.py</extracomment>
   <translation>a inclinação do telhado</translation>
  </message>
  <message>
   <source>rise over span</source>
   <extracomment>generate/wind.py</extracomment>
   <translation>flecha sobre vão</translation>
  </message>
  <message>
   <source>height over span</source>
   <extracomment>generate/wind.py</extracomment>
   <translation>altura sobre vão</translation>
  </message>
  <message>
   <source>length over width</source>
   <extracomment>generate/wind.py</extracomment>
   <translation>comprimento sobre largura</translation>
  </message>
  <message>
   <source>give these coefficients yourself, since %1.</source>
   <extracomment>generate/wind.py %1: causes</extracomment>
   <translation>informe você mesmo estes coeficientes, pois %L1.</translation>
  </message>
  <message>
   <source>takes at most %1, not %2 numbers.</source>
   <extracomment>generate/wind.py %1: count or 12; %2: len(given)</extracomment>
   <translation>aceita no máximo %1 números, não %2.</translation>
  </message>
  <message>
   <source>Change the view</source>
   <extracomment>gui/actions.py</extracomment>
   <translation>Alterar a vista</translation>
  </message>
  <message>
   <source>Import a model</source>
   <extracomment>gui/actions.py</extracomment>
   <translation>Importar um modelo</translation>
  </message>
  <message>
   <source>steelwb model</source>
   <extracomment>gui/actions.py</extracomment>
   <translation>Modelo do steelwb</translation>
  </message>
  <message>
   <source>Import model</source>
   <extracomment>gui/actions.py</extracomment>
   <translation>Importar modelo</translation>
  </message>
  <message>
   <source>Export the model</source>
   <extracomment>gui/actions.py</extracomment>
   <translation>Exportar o modelo</translation>
  </message>
  <message>
   <source>Wrote the buckling lengths of %1.</source>
   <extracomment>gui/actions.py %1: listing('bar', written)</extracomment>
   <translation>Comprimentos de flambagem gravados: %L1.</translation>
  </message>
  <message>
   <source>Import a drawing</source>
   <extracomment>gui/actions.py</extracomment>
   <translation>Importar um desenho</translation>
  </message>
  <message>
   <source>DXF drawing</source>
   <extracomment>gui/actions.py</extracomment>
   <translation>Desenho DXF</translation>
  </message>
  <message>
   <source>%1 has no lines, polylines or arcs.</source>
   <extracomment>gui/actions.py %1: path.name</extracomment>
   <translation>%1 não tem linhas, polilinhas nem arcos.</translation>
  </message>
  <message>
   <source>Export the lines</source>
   <extracomment>gui/actions.py</extracomment>
   <translation>Exportar as linhas</translation>
  </message>
  <message>
   <source>Separator</source>
   <extracomment>gui/commands/__init__.py</extracomment>
   <translation>Separator</translation>
  </message>
  <message>
   <source>Solids NodeNumbers BarNumbers Marks LocalAxes</source>
   <extracomment>gui/commands/__init__.py</extracomment>
   <translation>Solids NodeNumbers BarNumbers Marks LocalAxes</translation>
  </message>
  <message>
   <source>Stresses</source>
   <extracomment>gui/commands/analysis.py</extracomment>
   <translation>Tensões</translation>
  </message>
  <message>
   <source>Pixmap</source>
   <extracomment>gui/commands/base.py</extracomment>
   <translation>Pixmap</translation>
  </message>
  <message>
   <source>Export the marks</source>
   <extracomment>gui/commands/design.py</extracomment>
   <translation>Exportar as posições</translation>
  </message>
  <message>
   <source>Strips</source>
   <extracomment>gui/commands/design.py</extracomment>
   <translation>Strips</translation>
  </message>
  <message>
   <source>Bill</source>
   <extracomment>gui/commands/design.py</extracomment>
   <translation>Bill</translation>
  </message>
  <message>
   <source>Marks</source>
   <extracomment>gui/commands/design.py</extracomment>
   <translation>Posições</translation>
  </message>
  <message>
   <source>Example</source>
   <extracomment>gui/commands/examples.py</extracomment>
   <translation>Exemplo</translation>
  </message>
  <message>
   <source>Import</source>
   <extracomment>gui/commands/files.py</extracomment>
   <translation>Importar</translation>
  </message>
  <message>
   <source>Export</source>
   <extracomment>gui/commands/files.py</extracomment>
   <translation>Exportar</translation>
  </message>
  <message>
   <source>Case</source>
   <extracomment>gui/commands/modelling.py</extracomment>
   <translation>Caso</translation>
  </message>
  <message>
   <source>Settings</source>
   <extracomment>gui/commands/modelling.py</extracomment>
   <translation>Ajustes</translation>
  </message>
  <message>
   <source>Optimize</source>
   <extracomment>gui/commands/optimizing.py</extracomment>
   <translation>Optimize</translation>
  </message>
  <message>
   <source>Regroup</source>
   <extracomment>gui/commands/optimizing.py</extracomment>
   <translation>Regroup</translation>
  </message>
  <message>
   <source>ifc *.IFC *.ifczip</source>
   <extracomment>gui/ifc_actions.py</extracomment>
   <translation>ifc *.IFC *.ifczip</translation>
  </message>
  <message>
   <source>Import IFC</source>
   <extracomment>gui/ifc_actions.py</extracomment>
   <translation>Importar IFC</translation>
  </message>
  <message>
   <source>Import a revision</source>
   <extracomment>gui/ifc_actions.py</extracomment>
   <translation>Importar uma revisão</translation>
  </message>
  <message>
   <source>Export IFC</source>
   <extracomment>gui/ifc_actions.py</extracomment>
   <translation>Exportar IFC</translation>
  </message>
  <message>
   <source>Wrote %1.</source>
   <extracomment>gui/ifc_actions.py %1: path.name</extracomment>
   <translation>%1 gravado.</translation>
  </message>
  <message>
   <source>Where is %1 now?</source>
   <extracomment>gui/ifc_actions.py %1: original.name</extracomment>
   <translation>Onde está %1 agora?</translation>
  </message>
  <message>
   <source>Save a copy of %1</source>
   <extracomment>gui/ifc_actions.py %1: original.name</extracomment>
   <translation>Salvar uma cópia de %1</translation>
  </message>
  <message>
   <source>Wrote %1. Elements changed: %2. Added: %3.</source>
   <extracomment>gui/ifc_actions.py %1: path.name; %2: changed; %3: added</extracomment>
   <translation>%1 gravado. Elementos alterados: %2. Adicionados: %3.</translation>
  </message>
  <message>
   <source>Select BIM beams and columns, a level or a building that holds them, or solid bars.</source>
   <extracomment>gui/ifc_actions.py</extracomment>
   <translation>Selecione vigas e pilares BIM, um pavimento ou edifício que os contenha, ou barras sólidas.</translation>
  </message>
  <message>
   <source>Write to BIM</source>
   <extracomment>gui/ifc_actions.py</extracomment>
   <translation>Gravar no BIM</translation>
  </message>
  <message>
   <source>BIM members changed: %1. Created: %2.</source>
   <extracomment>gui/ifc_actions.py %1: len(written.changed); %2: len(written.created)</extracomment>
   <translation>Elementos BIM alterados: %1. Criados: %2.</translation>
  </message>
  <message>
   <source>This command downloads it from the Python Package Index into FreeCAD's own folder for packages.</source>
   <extracomment>gui/installing.py</extracomment>
   <translation>Este comando o baixa do índice de pacotes do Python para a pasta de pacotes do próprio FreeCAD.</translation>
  </message>
  <message>
   <source>You can also copy it into a terminal, and restart FreeCAD afterwards</source>
   <extracomment>gui/installing.py</extracomment>
   <translation>Você também pode copiá-lo para um terminal, e depois reiniciar o FreeCAD</translation>
  </message>
  <message>
   <source>Install</source>
   <extracomment>gui/installing.py</extracomment>
   <translation>Instalar</translation>
  </message>
  <message>
   <source>Cancel</source>
   <extracomment>gui/installing.py</extracomment>
   <translation>Cancelar</translation>
  </message>
  <message>
   <source>Installing…</source>
   <extracomment>gui/installing.py</extracomment>
   <translation>Instalando…</translation>
  </message>
  <message>
   <source>It could not be installed. That needs a network, and pip in FreeCAD's Python.</source>
   <extracomment>gui/installing.py</extracomment>
   <translation>Não foi possível instalá-lo. É preciso ter rede, e o pip no Python do FreeCAD.</translation>
  </message>
  <message>
   <source>Flat length</source>
   <extracomment>gui/panels/along.py</extracomment>
   <translation>Parte amassada</translation>
  </message>
  <message>
   <source>Transition</source>
   <extracomment>gui/panels/along.py</extracomment>
   <translation>Transição</translation>
  </message>
  <message>
   <source>The two walls can slip</source>
   <extracomment>gui/panels/along.py</extracomment>
   <translation>As duas paredes podem deslizar</translation>
  </message>
  <message>
   <source>Tapers to</source>
   <extracomment>gui/panels/along.py</extracomment>
   <translation>Varia até</translation>
  </message>
  <message>
   <source>A row for each stretch of the line, with its section</source>
   <extracomment>gui/panels/along.py</extracomment>
   <translation>Uma linha para cada trecho, com sua seção</translation>
  </message>
  <message>
   <source>From the line's start. Leave one length empty to take the rest. Checks use the section above.</source>
   <extracomment>gui/panels/along.py</extracomment>
   <translation>A partir do início da linha. Deixe um comprimento vazio para o restante. As verificações usam a seção acima.</translation>
  </message>
  <message>
   <source>Along the bar</source>
   <extracomment>gui/panels/along.py</extracomment>
   <translation>Ao longo da barra</translation>
  </message>
  <message>
   <source>Notional loads</source>
   <extracomment>gui/panels/analysis.py</extracomment>
   <translation>Forças nocionais</translation>
  </message>
  <message>
   <source>Stiffness factor</source>
   <extracomment>gui/panels/analysis.py</extracomment>
   <translation>Fator de rigidez</translation>
  </message>
  <message>
   <source>None</source>
   <extracomment>gui/panels/analysis.py</extracomment>
   <translation>Nenhum</translation>
  </message>
  <message>
   <source>Of the design code</source>
   <extracomment>gui/panels/analysis.py</extracomment>
   <translation>Da norma</translation>
  </message>
  <message>
   <source>My own</source>
   <extracomment>gui/panels/analysis.py</extracomment>
   <translation>Minhas</translation>
  </message>
  <message>
   <source>Fills in the three values below. Those of the design code follow a change of code</source>
   <extracomment>gui/panels/analysis.py</extracomment>
   <translation>Preenche os três valores abaixo. Os da norma acompanham a troca de norma</translation>
  </message>
  <message>
   <source>Imperfections</source>
   <extracomment>gui/panels/analysis.py</extracomment>
   <translation>Imperfeições</translation>
  </message>
  <message>
   <source>Buckling modes</source>
   <extracomment>gui/panels/analysis.py</extracomment>
   <translation>Modos de flambagem</translation>
  </message>
  <message>
   <source>Service combinations get no imperfections. Others get them along their horizontal load, or in each direction in turn.
OK runs the analysis, and Analyse keeps these settings.</source>
   <extracomment>gui/panels/analysis.py</extracomment>
   <translation>Combinações de serviço não recebem imperfeições. As demais as recebem no sentido da sua carga horizontal, ou em cada sentido, um por vez.
OK executa a análise, e Analisar mantém estes ajustes.</translation>
  </message>
  <message>
   <source>Its name in the tree, the tables and the report</source>
   <extracomment>gui/panels/base.py</extracomment>
   <translation>Seu nome na árvore, nas tabelas e no relatório</translation>
  </message>
  <message>
   <source>the bar's</source>
   <extracomment>gui/panels/buckling.py</extracomment>
   <translation>o da barra</translation>
  </message>
  <message>
   <source>Buckling lengths: a length; 0.7 L for a factor on the whole drawn line; 0 if held all along.</source>
   <extracomment>gui/panels/buckling.py</extracomment>
   <translation>Comprimentos de flambagem: um comprimento; 0.7 L para um fator sobre toda a linha desenhada; 0 se travada continuamente.</translation>
  </message>
  <message>
   <source>%1 must be positive.</source>
   <extracomment>gui/panels/buckling.py %1: key</extracomment>
   <translation>%L1: o valor deve ser positivo.</translation>
  </message>
  <message>
   <source>%1 sections</source>
   <extracomment>gui/panels/candidates.py %1: len(names)</extracomment>
   <translation>%1 perfis</translation>
  </message>
  <message>
   <source>Tick whole families, or open one and tick single sections</source>
   <extracomment>gui/panels/candidates.py</extracomment>
   <translation>Marque famílias inteiras, ou abra uma e marque perfis avulsos</translation>
  </message>
  <message>
   <source>Least depth</source>
   <extracomment>gui/panels/candidates.py</extracomment>
   <translation>Altura mínima</translation>
  </message>
  <message>
   <source>from any</source>
   <extracomment>gui/panels/candidates.py</extracomment>
   <translation>sem mínimo</translation>
  </message>
  <message>
   <source>Greatest depth</source>
   <extracomment>gui/panels/candidates.py</extracomment>
   <translation>Altura máxima</translation>
  </message>
  <message>
   <source>to any</source>
   <extracomment>gui/panels/candidates.py</extracomment>
   <translation>sem máximo</translation>
  </message>
  <message>
   <source>no gap</source>
   <extracomment>gui/panels/candidates.py</extracomment>
   <translation>sem folga</translation>
  </message>
  <message>
   <source>The least and the greatest depth or diameter of a section</source>
   <extracomment>gui/panels/candidates.py</extracomment>
   <translation>A menor e a maior altura ou diâmetro de um perfil</translation>
  </message>
  <message>
   <source>Pairs</source>
   <extracomment>gui/panels/candidates.py</extracomment>
   <translation>Duplos</translation>
  </message>
  <message>
   <source>Two angles or two channels as one section, and the gap between them</source>
   <extracomment>gui/panels/candidates.py</extracomment>
   <translation>Duas cantoneiras ou dois perfis U como uma só seção, e a folga entre eles</translation>
  </message>
  <message>
   <source>The least depth is above the greatest.</source>
   <extracomment>gui/panels/candidates.py</extracomment>
   <translation>A altura mínima é maior que a máxima.</translation>
  </message>
  <message>
   <source>Include the members' own weight</source>
   <extracomment>gui/panels/cases.py</extracomment>
   <translation>Incluir o peso próprio das barras</translation>
  </message>
  <message>
   <source>Only one case should have it. It follows any change of section</source>
   <extracomment>gui/panels/cases.py</extracomment>
   <translation>Só um caso deve tê-lo. Ele acompanha qualquer troca de perfil</translation>
  </message>
  <message>
   <source>Exclusive group</source>
   <extracomment>gui/panels/cases.py</extracomment>
   <translation>Grupo exclusivo</translation>
  </message>
  <message>
   <source>Acts with %1</source>
   <extracomment>gui/panels/cases.py %1: wind.replace('&amp;', '&amp;&amp;')</extracomment>
   <translation>Atua com %1</translation>
  </message>
  <message>
   <source>It is combined only with the wind cases that are ticked</source>
   <extracomment>gui/panels/cases.py</extracomment>
   <translation>Combina-se apenas com os casos de vento marcados</translation>
  </message>
  <message>
   <source>The factor</source>
   <extracomment>gui/panels/cases.py</extracomment>
   <translation>O fator</translation>
  </message>
  <message>
   <source>More than 1 allows for connections</source>
   <extracomment>gui/panels/cases.py</extracomment>
   <translation>Mais de 1 leva em conta as ligações</translation>
  </message>
  <message>
   <source>Tick the wind cases that it acts with.</source>
   <extracomment>gui/panels/cases.py</extracomment>
   <translation>Marque os casos de vento com que ela atua.</translation>
  </message>
  <message>
   <source>Favourable permanent</source>
   <extracomment>gui/panels/cases.py</extracomment>
   <translation>Permanente favorável</translation>
  </message>
  <message>
   <source>What each case stands for. Wind cases never act together.</source>
   <extracomment>gui/panels/cases.py</extracomment>
   <translation>A natureza de cada caso. Casos de vento nunca atuam juntos.</translation>
  </message>
  <message>
   <source>The combinations that these choices give</source>
   <extracomment>gui/panels/cases.py</extracomment>
   <translation>As combinações que estas escolhas dão</translation>
  </message>
  <message>
   <source>%1 ultimate and %2 service combinations</source>
   <extracomment>gui/panels/cases.py %1: ultimate; %2: len(obj.Combinations) - ultimate</extracomment>
   <translation>%1 combinações últimas e %2 de serviço</translation>
  </message>
  <message>
   <source>Limit state</source>
   <extracomment>gui/panels/cases.py</extracomment>
   <translation>Estado-limite</translation>
  </message>
  <message>
   <source>not used</source>
   <extracomment>gui/panels/cases.py</extracomment>
   <translation>não usado</translation>
  </message>
  <message>
   <source>The case's factor</source>
   <extracomment>gui/panels/cases.py</extracomment>
   <translation>O coeficiente do caso</translation>
  </message>
  <message>
   <source>Type a factor for at least one case.</source>
   <extracomment>gui/panels/cases.py</extracomment>
   <translation>Digite um coeficiente para pelo menos um caso.</translation>
  </message>
  <message>
   <source>A row per section, under headings such as: name, family, shape, h, b, tw, tf, t, r, A [cm2], Iy [cm4].
The document keeps the rows, so it opens without the file. Add the file again to take up its changes.</source>
   <extracomment>gui/panels/catalogs.py</extracomment>
   <translation>Uma linha por perfil, sob cabeçalhos como: name, family, shape, h, b, tw, tf, t, r, A [cm2], Iy [cm4].
O documento guarda as linhas, e abre sem o arquivo. Adicione o arquivo de novo para incorporar suas alterações.</translation>
  </message>
  <message>
   <source>Their sections are offered wherever a section is chosen</source>
   <extracomment>gui/panels/catalogs.py</extracomment>
   <translation>Seus perfis são oferecidos sempre que se escolhe uma seção</translation>
  </message>
  <message>
   <source>Add a file…</source>
   <extracomment>gui/panels/catalogs.py</extracomment>
   <translation>Adicionar um arquivo…</translation>
  </message>
  <message>
   <source>Remove</source>
   <extracomment>gui/panels/catalogs.py</extracomment>
   <translation>Remover</translation>
  </message>
  <message>
   <source>An Excel workbook, or CSV with any usual separator, decimal sign and encoding</source>
   <extracomment>gui/panels/catalogs.py</extracomment>
   <translation>Uma planilha do Excel, ou CSV com qualquer separador, sinal decimal e codificação usuais</translation>
  </message>
  <message>
   <source>Take the chosen catalogue out of the structure</source>
   <extracomment>gui/panels/catalogs.py</extracomment>
   <translation>Tirar da estrutura o catálogo escolhido</translation>
  </message>
  <message>
   <source>Sizes are in</source>
   <extracomment>gui/panels/catalogs.py</extracomment>
   <translation>Dimensões em</translation>
  </message>
  <message>
   <source>For the columns whose heading names no unit</source>
   <extracomment>gui/panels/catalogs.py</extracomment>
   <translation>Para as colunas cujo cabeçalho não indica unidade</translation>
  </message>
  <message>
   <source>Add a catalogue</source>
   <extracomment>gui/panels/catalogs.py</extracomment>
   <translation>Adicionar um catálogo</translation>
  </message>
  <message>
   <source>Catalogue</source>
   <extracomment>gui/panels/catalogs.py</extracomment>
   <translation>Catálogo</translation>
  </message>
  <message>
   <source>csv *.txt *.tsv *.xlsx *.xlsm</source>
   <extracomment>gui/panels/catalogs.py</extracomment>
   <translation>csv *.txt *.tsv *.xlsx *.xlsm</translation>
  </message>
  <message>
   <source>Merge ends within</source>
   <extracomment>gui/panels/definitions.py</extracomment>
   <translation>Unir extremos até</translation>
  </message>
  <message>
   <source>Curves turn per chord</source>
   <extracomment>gui/panels/definitions.py</extracomment>
   <translation>Giro por corda</translation>
  </message>
  <message>
   <source>Join lines that cross</source>
   <extracomment>gui/panels/definitions.py</extracomment>
   <translation>Unir linhas que se cruzam</translation>
  </message>
  <message>
   <source>The up direction is taken from the first members.</source>
   <extracomment>gui/panels/definitions.py</extracomment>
   <translation>A direção vertical é obtida das primeiras barras.</translation>
  </message>
  <message>
   <source>Up (Z) is the document's</source>
   <extracomment>gui/panels/definitions.py</extracomment>
   <translation>Vertical (Z), no documento</translation>
  </message>
  <message>
   <source>X is the document's</source>
   <extracomment>gui/panels/definitions.py</extracomment>
   <translation>X, no documento</translation>
  </message>
  <message>
   <source>Take the axes from the drawing</source>
   <extracomment>gui/panels/definitions.py</extracomment>
   <translation>Obter os eixos do desenho</translation>
  </message>
  <message>
   <source>Choose both as they would be chosen for a new structure</source>
   <extracomment>gui/panels/definitions.py</extracomment>
   <translation>Escolher os dois como seriam escolhidos para uma nova estrutura</translation>
  </message>
  <message>
   <source>Up and X must be different axes.</source>
   <extracomment>gui/panels/definitions.py</extracomment>
   <translation>A vertical e X devem ser eixos diferentes.</translation>
  </message>
  <message>
   <source>Start from</source>
   <extracomment>gui/panels/definitions.py</extracomment>
   <translation>Partir de</translation>
  </message>
  <message>
   <source>Fill in the values of a grade</source>
   <extracomment>gui/panels/definitions.py</extracomment>
   <translation>Preencher com os valores de um aço</translation>
  </message>
  <message>
   <source>Density [kg/m³]</source>
   <extracomment>gui/panels/definitions.py</extracomment>
   <translation>Massa específica [kg/m³]</translation>
  </message>
  <message>
   <source>Expansion [10⁻⁶/°C]</source>
   <extracomment>gui/panels/definitions.py</extracomment>
   <translation>Dilatação [10⁻⁶/°C]</translation>
  </message>
  <message>
   <source>Cold-formed method</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Método (formados a frio)</translation>
  </message>
  <message>
   <source>Allowable tension</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Tração admissível</translation>
  </message>
  <message>
   <source>Allowable compression</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Compressão admissível</translation>
  </message>
  <message>
   <source>KL/r at most</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>KL/r máximo</translation>
  </message>
  <message>
   <source>Deflection: span /</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Flecha: vão /</translation>
  </message>
  <message>
   <source>Drift: height /</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Desl. lateral: altura /</translation>
  </message>
  <message>
   <source>Through one leg</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Ligada por uma aba</translation>
  </message>
  <message>
   <source>Connected leg</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Aba ligada</translation>
  </message>
  <message>
   <source>Batten spacing</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Entre presilhas</translation>
  </message>
  <message>
   <source>Batten joints</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Ligação das presilhas</translation>
  </message>
  <message>
   <source>the code's</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>o da norma</translation>
  </message>
  <message>
   <source>no limit</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>sem limite</translation>
  </message>
  <message>
   <source>by finite strips</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>por faixas finitas</translation>
  </message>
  <message>
   <source>the whole area</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>a área toda</translation>
  </message>
  <message>
   <source>Second order takes the code's imperfections, unless the structure has its own</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>A segunda ordem usa as imperfeições da norma, salvo se a estrutura tiver as suas</translation>
  </message>
  <message>
   <source>Forces</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Forças</translation>
  </message>
  <message>
   <source>Node</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Nó</translation>
  </message>
  <message>
   <source>Freedom</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Direção</translation>
  </message>
  <message>
   <source>Limit</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Limite</translation>
  </message>
  <message>
   <source>Limits on displacements, under service loads</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Limites de deslocamento, sob cargas de serviço</translation>
  </message>
  <message>
   <source>A node's id, or * for all; ux, uy or uz; or rx, ry or rz, with the limit in mrad</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>O identificador de um nó, ou * para todos; ux, uy ou uz; ou rx, ry ou rz, com o limite em mrad</translation>
  </message>
  <message>
   <source>Add the selected nodes</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Adicionar os nós selecionados</translation>
  </message>
  <message>
   <source>Start a row for each node that is selected in the 3D view</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Iniciar uma linha para cada nó selecionado na vista 3D</translation>
  </message>
  <message>
   <source>the structure's</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>o da estrutura</translation>
  </message>
  <message>
   <source>Some of its bars have their own: %1.</source>
   <extracomment>gui/panels/design.py %1: ', '.join(own)</extracomment>
   <translation>Algumas das suas barras têm valores próprios: %1.</translation>
  </message>
  <message>
   <source>the set's</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>o do grupo</translation>
  </message>
  <message>
   <source>As the set</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Como o grupo</translation>
  </message>
  <message>
   <source>For %1. Single bars gives them buckling lengths.</source>
   <extracomment>gui/panels/design.py %1: listing('bar', self._ids)</extracomment>
   <translation>Para %L1. Barras avulsas define seus comprimentos de flambagem.</translation>
  </message>
  <message>
   <source>The whole structure</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Toda a estrutura</translation>
  </message>
  <message>
   <source>A bar's own value goes before its set's, and that before the structure's</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>O valor da barra prevalece sobre o do grupo, e este sobre o da estrutura</translation>
  </message>
  <message>
   <source>For</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Para</translation>
  </message>
  <message>
   <source>Only %1</source>
   <extracomment>gui/panels/design.py %1: listing('bar', [ids[bar] for bar in bars</extracomment>
   <translation>Só %L1</translation>
  </message>
  <message>
   <source>Choose a design code: the structure has no combinations by code to take one from.</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Escolha uma norma: a estrutura não tem combinações por norma das quais obtê-la.</translation>
  </message>
  <message>
   <source>%1 is withdrawn.</source>
   <extracomment>gui/panels/design.py %1: code.title</extracomment>
   <translation>%1 foi cancelada.</translation>
  </message>
  <message>
   <source>Check members will use these.</source>
   <extracomment>gui/panels/design.py</extracomment>
   <translation>Verificar barras usará estes critérios.</translation>
  </message>
  <message>
   <source>Import DXF</source>
   <extracomment>gui/panels/dxf.py</extracomment>
   <translation>Importar DXF</translation>
  </message>
  <message>
   <source>%1: each ticked layer becomes a member set.</source>
   <extracomment>gui/panels/dxf.py %1: sheet.name</extracomment>
   <translation>%1: cada camada marcada vira um grupo de barras.</translation>
  </message>
  <message>
   <source>The drawing's layers, each with its number of lines</source>
   <extracomment>gui/panels/dxf.py</extracomment>
   <translation>As camadas do desenho, cada uma com seu número de linhas</translation>
  </message>
  <message>
   <source>Drawn in</source>
   <extracomment>gui/panels/dxf.py</extracomment>
   <translation>Desenhado em</translation>
  </message>
  <message>
   <source>The drawing's unit of length</source>
   <extracomment>gui/panels/dxf.py</extracomment>
   <translation>A unidade de comprimento do desenho</translation>
  </message>
  <message>
   <source>Up is its</source>
   <extracomment>gui/panels/dxf.py</extracomment>
   <translation>Sua vertical é</translation>
  </message>
  <message>
   <source>Left to itself: Y for a flat drawing, else Z</source>
   <extracomment>gui/panels/dxf.py</extracomment>
   <translation>No automático: Y para desenho plano, senão Z</translation>
  </message>
  <message>
   <source>The tolerance</source>
   <extracomment>gui/panels/dxf.py</extracomment>
   <translation>A tolerância</translation>
  </message>
  <message>
   <source>Ends that are closer than this become one node</source>
   <extracomment>gui/panels/dxf.py</extracomment>
   <translation>Extremidades mais próximas que isto viram um só nó</translation>
  </message>
  <message>
   <source>For all sets, to begin with</source>
   <extracomment>gui/panels/dxf.py</extracomment>
   <translation>Para todos os grupos, de início</translation>
  </message>
  <message>
   <source>Tick at least one layer.</source>
   <extracomment>gui/panels/dxf.py</extracomment>
   <translation>Marque pelo menos uma camada.</translation>
  </message>
  <message>
   <source>%1 nodes, %2 bars, %3 m.</source>
   <extracomment>gui/panels/dxf.py %1: len(self._data['nodes']); %2: len(self._data['members']); %3: sizes</extracomment>
   <translation>%1 nós, %2 barras, %3 m.</translation>
  </message>
  <message>
   <source>Warping shared in line</source>
   <extracomment>gui/panels/ends.py</extracomment>
   <translation>Empenamento contínuo em linha</translation>
  </message>
  <message>
   <source>Warping continuous</source>
   <extracomment>gui/panels/ends.py</extracomment>
   <translation>Empenamento contínuo</translation>
  </message>
  <message>
   <source>Warping free</source>
   <extracomment>gui/panels/ends.py</extracomment>
   <translation>Empenamento livre</translation>
  </message>
  <message>
   <source>Warping fixed</source>
   <extracomment>gui/panels/ends.py</extracomment>
   <translation>Empenamento impedido</translation>
  </message>
  <message>
   <source>Warping spring</source>
   <extracomment>gui/panels/ends.py</extracomment>
   <translation>Mola de empenamento</translation>
  </message>
  <message>
   <source>End plate</source>
   <extracomment>gui/panels/ends.py</extracomment>
   <translation>Chapa de topo</translation>
  </message>
  <message>
   <source>Box stiffener</source>
   <extracomment>gui/panels/ends.py</extracomment>
   <translation>Enrijecedor em caixão</translation>
  </message>
  <message>
   <source>Continuous shares the warping with the other continuous ends at the node, at any angle</source>
   <extracomment>gui/panels/ends.py</extracomment>
   <translation>O contínuo compartilha o empenamento com as outras extremidades contínuas do nó, em qualquer ângulo</translation>
  </message>
  <message>
   <source>%1 warping</source>
   <extracomment>gui/panels/ends.py %1: end</extracomment>
   <translation>%L1, empenamento</translation>
  </message>
  <message>
   <source>%1 stiffener %2</source>
   <extracomment>gui/panels/ends.py %1: end; %2: key</extracomment>
   <translation>%L1, enrijecedor %L2</translation>
  </message>
  <message>
   <source>flange width</source>
   <extracomment>gui/panels/ends.py</extracomment>
   <translation>largura da mesa</translation>
  </message>
  <message>
   <source>The stiffness against warping, or the sizes of the stiffener that gives it</source>
   <extracomment>gui/panels/ends.py</extracomment>
   <translation>A rigidez ao empenamento, ou as dimensões do enrijecedor que a fornece</translation>
  </message>
  <message>
   <source>Pinned frees both bending moments; a ball joint frees the torque too</source>
   <extracomment>gui/panels/ends.py</extracomment>
   <translation>Articulado libera os dois momentos fletores; a rótula esférica libera também o torçor</translation>
  </message>
  <message>
   <source>How the end is joined along (u) and about (r) each of the bar's own axes</source>
   <extracomment>gui/panels/ends.py</extracomment>
   <translation>Como a extremidade é ligada na translação (u) e na rotação (r) em cada eixo da barra</translation>
  </message>
  <message>
   <source>Rigid offsets</source>
   <extracomment>gui/panels/ends.py</extracomment>
   <translation>Trechos rígidos</translation>
  </message>
  <message>
   <source>Rigid arms from the nodes to the member's ends, along the structure's X, Y and Z</source>
   <extracomment>gui/panels/ends.py</extracomment>
   <translation>Trechos rígidos dos nós às extremidades da barra, em X, Y e Z da estrutura</translation>
  </message>
  <message>
   <source>%1 offset %2</source>
   <extracomment>gui/panels/ends.py %1: end; %2: axis</extracomment>
   <translation>%L1, excentricidade %2</translation>
  </message>
  <message>
   <source>A new structure</source>
   <extracomment>gui/panels/generators.py</extracomment>
   <translation>Uma nova estrutura</translation>
  </message>
  <message>
   <source>Type</source>
   <extracomment>gui/panels/generators.py</extracomment>
   <translation>Tipo</translation>
  </message>
  <message>
   <source>What to generate</source>
   <extracomment>gui/panels/generators.py</extracomment>
   <translation>O que gerar</translation>
  </message>
  <message>
   <source>In a structure that has members, click one node to start there, or two to span between them</source>
   <extracomment>gui/panels/generators.py</extracomment>
   <translation>Em estrutura que já tem barras, clique em um nó para começar nele, ou em dois para vencer o vão entre eles</translation>
  </message>
  <message>
   <source>The load case that is drawn in the 3D view</source>
   <extracomment>gui/panels/generators.py</extracomment>
   <translation>O caso de carga desenhado na vista 3D</translation>
  </message>
  <message>
   <source>Show loads</source>
   <extracomment>gui/panels/generators.py</extracomment>
   <translation>Mostrar cargas</translation>
  </message>
  <message>
   <source>The wind's pressure coefficients, outside and inside</source>
   <extracomment>gui/panels/generators.py</extracomment>
   <translation>Os coeficientes de pressão do vento, externos e internos</translation>
  </message>
  <message>
   <source>Grey values are automatic. Type over them.</source>
   <extracomment>gui/panels/generators.py</extracomment>
   <translation>Valores em cinza são automáticos. Digite por cima para mudá-los.</translation>
  </message>
  <message>
   <source>and %1 more</source>
   <extracomment>gui/panels/generators.py %1: len(changes) - 4</extracomment>
   <translation>e mais %1</translation>
  </message>
  <message>
   <source>Changed by hand, and no longer following: %1.</source>
   <extracomment>gui/panels/generators.py %1: '; '.join(changes[:4]) + more</extracomment>
   <translation>Alterados à mão, e já não acompanham: %L1.</translation>
  </message>
  <message>
   <source>Take those changes back</source>
   <extracomment>gui/panels/generators.py</extracomment>
   <translation>Desfazer essas alterações</translation>
  </message>
  <message>
   <source>Let those objects follow the generator again</source>
   <extracomment>gui/panels/generators.py</extracomment>
   <translation>Fazer esses objetos voltarem a acompanhar o gerador</translation>
  </message>
  <message>
   <source>Position %1</source>
   <extracomment>gui/panels/generators.py %1: a</extracomment>
   <translation>Posição %1</translation>
  </message>
  <message>
   <source>Of its origin, in the structure's axes. Transform and Placement move and turn it too</source>
   <extracomment>gui/panels/generators.py</extracomment>
   <translation>Da sua origem, nos eixos da estrutura. Transformar e Posicionamento também a movem e giram</translation>
  </message>
  <message>
   <source>Position X, Y, Z</source>
   <extracomment>gui/panels/generators.py</extracomment>
   <translation>Posição X, Y, Z</translation>
  </message>
  <message>
   <source>See the %1 tab.</source>
   <extracomment>gui/panels/generators.py %1: group</extracomment>
   <translation>Veja a aba %L1.</translation>
  </message>
  <message>
   <source>%1 nodes, %2 bars, %3 load cases.</source>
   <extracomment>gui/panels/generators.py %1: len(plan.nodes); %2: len(plan.bars); %3: len(plan.cases)</extracomment>
   <translation>%1 nós, %2 barras, %3 casos de carga.</translation>
  </message>
  <message>
   <source>(as they are)</source>
   <extracomment>gui/panels/generators.py</extracomment>
   <translation>(como estão)</translation>
  </message>
  <message>
   <source>As declared</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Como declarado</translation>
  </message>
  <message>
   <source>Analysis model</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Modelo de análise</translation>
  </message>
  <message>
   <source>Beams and columns</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Vigas e pilares</translation>
  </message>
  <message>
   <source>Units, and how ends are joined</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Unidades, e como as extremidades se unem</translation>
  </message>
  <message>
   <source>Read its</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Ler</translation>
  </message>
  <message>
   <source>The file has both an analysis model and solid members</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>O arquivo tem um modelo de análise e também elementos sólidos</translation>
  </message>
  <message>
   <source>Model</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Modelo</translation>
  </message>
  <message>
   <source>Which of the file's analysis models to read</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Qual dos modelos de análise do arquivo ler</translation>
  </message>
  <message>
   <source>Lengths are in</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Comprimentos em</translation>
  </message>
  <message>
   <source>What the file's lengths really mean, if it declares the wrong unit</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>A unidade real dos comprimentos, se o arquivo declara a errada</translation>
  </message>
  <message>
   <source>Forces are in</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Forças em</translation>
  </message>
  <message>
   <source>What the file's forces really mean, if it declares the wrong unit or none</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>A unidade real das forças, se o arquivo declara a errada ou nenhuma</translation>
  </message>
  <message>
   <source>Join ends within</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Unir extremos até</translation>
  </message>
  <message>
   <source>One distance for all ends. Left empty, solid members join within their section's depth</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Uma distância para todas as extremidades. Se vazio, elementos sólidos se unem dentro da altura da sua seção</translation>
  </message>
  <message>
   <source>or section depths</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>ou alturas de seção</translation>
  </message>
  <message>
   <source>The reach</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>O alcance</translation>
  </message>
  <message>
   <source>How far an end may be from the bar that it joins, in depths of the deeper one</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>A que distância uma extremidade pode estar da barra a que se une, em alturas da seção mais alta</translation>
  </message>
  <message>
   <source>Shortest bar</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Menor barra</translation>
  </message>
  <message>
   <source>The shortest bar</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>A menor barra</translation>
  </message>
  <message>
   <source>Shorter parts are taken for bolts, plates and stubs, and left out</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Peças mais curtas são tomadas por parafusos, chapas e tocos, e ficam de fora</translation>
  </message>
  <message>
   <source>Pin the ends of beams and braces</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Articular vigas e contraventamentos</translation>
  </message>
  <message>
   <source>Columns and cantilevers keep their rigid joints</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Pilares e balanços mantêm suas ligações rígidas</translation>
  </message>
  <message>
   <source>Keep eccentricities</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Manter excentricidades</translation>
  </message>
  <message>
   <source>Bars stay on their own axes, and reach their joints by rigid arms</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>As barras ficam nos seus eixos, e chegam aos nós por trechos rígidos</translation>
  </message>
  <message>
   <source>Join bars that lie on each other</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Unir barras apoiadas umas nas outras</translation>
  </message>
  <message>
   <source>Such as purlins on rafters, but not braces</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Como terças sobre vigas, mas não contraventamentos</translation>
  </message>
  <message>
   <source>Element</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Elemento</translation>
  </message>
  <message>
   <source>Moved</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Movidos</translation>
  </message>
  <message>
   <source>Click a row to see it. What was removed is drawn in red</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Clique em uma linha para vê-la. O que foi removido aparece em vermelho</translation>
  </message>
  <message>
   <source>Bar</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Barra</translation>
  </message>
  <message>
   <source>Click an end to look at it. A loose end's distance is to the nearest bar</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Clique em uma extremidade para vê-la. A distância de uma extremidade solta é até a barra mais próxima</translation>
  </message>
  <message>
   <source>IFC class</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Classe IFC</translation>
  </message>
  <message>
   <source>Click a part to see where it is. Tick a small one to take it as a bar</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Clique em uma peça para ver onde está. Marque uma peça pequena para tomá-la como barra</translation>
  </message>
  <message>
   <source>Changes</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Alterações</translation>
  </message>
  <message>
   <source>Notes</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Notas</translation>
  </message>
  <message>
   <source>Mapping</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Mapeamento</translation>
  </message>
  <message>
   <source>Left out</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>De fora</translation>
  </message>
  <message>
   <source>Options</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Opções</translation>
  </message>
  <message>
   <source>%1 elements, %2 bars, %3 m.</source>
   <extracomment>gui/panels/ifc.py %1: len(imported.link.elements); %2: len(model['members']); %3: sizes</extracomment>
   <translation>%1 elementos, %2 barras, %3 m.</translation>
  </message>
  <message>
   <source>Supports: %1. Load cases: %2. Combinations: %3.</source>
   <extracomment>gui/panels/ifc.py %1: supports; %2: cases; %3: combinations</extracomment>
   <translation>Apoios: %1. Casos de carga: %2. Combinações: %3.</translation>
  </message>
  <message>
   <source>Ends moved: %1. Loose: %2. Left out: %3.</source>
   <extracomment>gui/panels/ifc.py %1: len(imported.moved); %2: len(imported.loose); %3: len(imported.left_out)</extracomment>
   <translation>Extremos movidos: %1. Soltos: %2. De fora: %3.</translation>
  </message>
  <message>
   <source>Added: %1. Removed: %2. Moved: %3. Changed: %4.</source>
   <extracomment>gui/panels/ifc.py %1: len(added); %2: len(removed); %3: len(moved); %4: len(changed)</extracomment>
   <translation>Adicionados: %1. Removidos: %2. Movidos: %3. Alterados: %4.</translation>
  </message>
  <message>
   <source>Added</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Adicionados</translation>
  </message>
  <message>
   <source>Removed</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Removidos</translation>
  </message>
  <message>
   <source>New section or material</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Nova seção ou material</translation>
  </message>
  <message>
   <source>Loose</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Soltos</translation>
  </message>
  <message>
   <source>Taken as bars</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Tomados como barras</translation>
  </message>
  <message>
   <source>Members from BIM objects</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>Barras de objetos BIM</translation>
  </message>
  <message>
   <source>The bars follow their BIM objects.</source>
   <extracomment>gui/panels/ifc.py</extracomment>
   <translation>As barras acompanham seus objetos BIM.</translation>
  </message>
  <message>
   <source>As found</source>
   <extracomment>gui/panels/ifc_lists.py</extracomment>
   <translation>Como encontrado</translation>
  </message>
  <message>
   <source>Leave these members out</source>
   <extracomment>gui/panels/ifc_lists.py</extracomment>
   <translation>Deixar estas barras de fora</translation>
  </message>
  <message>
   <source>What was guessed, moved or left out. Click a note to select what it is about</source>
   <extracomment>gui/panels/ifc_lists.py</extracomment>
   <translation>O que foi suposto, movido ou deixado de fora. Clique em uma nota para selecionar aquilo de que ela trata</translation>
  </message>
  <message>
   <source>%1, measured</source>
   <extracomment>gui/panels/ifc_lists.py %1: entry['shape']</extracomment>
   <translation>%L1, por medição</translation>
  </message>
  <message>
   <source>by values</source>
   <extracomment>gui/panels/ifc_lists.py</extracomment>
   <translation>por valores</translation>
  </message>
  <message>
   <source>Found</source>
   <extracomment>gui/panels/ifc_lists.py</extracomment>
   <translation>Encontrado</translation>
  </message>
  <message>
   <source>Used</source>
   <extracomment>gui/panels/ifc_lists.py</extracomment>
   <translation>Usado</translation>
  </message>
  <message>
   <source>Click a row to select its members, and to choose what they get</source>
   <extracomment>gui/panels/ifc_lists.py</extracomment>
   <translation>Clique em uma linha para selecionar suas barras e escolher o que recebem</translation>
  </message>
  <message>
   <source>What each section and material was taken for</source>
   <extracomment>gui/panels/ifc_lists.py</extracomment>
   <translation>Como cada seção e material foi interpretado</translation>
  </message>
  <message>
   <source>A catalogue section or a grade in place of what was found. Type to search</source>
   <extracomment>gui/panels/ifc_lists.py</extracomment>
   <translation>Um perfil de catálogo ou um aço no lugar do encontrado. Digite para buscar</translation>
  </message>
  <message>
   <source>Use</source>
   <extracomment>gui/panels/ifc_lists.py</extracomment>
   <translation>Uso</translation>
  </message>
  <message>
   <source>Materials</source>
   <extracomment>gui/panels/ifc_lists.py</extracomment>
   <translation>Materiais</translation>
  </message>
  <message>
   <source>Choose a row to see how it was matched.</source>
   <extracomment>gui/panels/ifc_lists.py</extracomment>
   <translation>Escolha uma linha para ver como foi identificada.</translation>
  </message>
  <message>
   <source>Matched: %1.</source>
   <extracomment>gui/panels/ifc_lists.py %1: match.basis</extracomment>
   <translation>Identificação: %L1.</translation>
  </message>
  <message>
   <source>%1 has the same sizes.</source>
   <extracomment>gui/panels/ifc_lists.py %1: match.suggestion</extracomment>
   <translation>%1 tem as mesmas dimensões.</translation>
  </message>
  <message>
   <source>The structure has it already: change it there.</source>
   <extracomment>gui/panels/ifc_lists.py</extracomment>
   <translation>A estrutura já o tem: altere-o lá.</translation>
  </message>
  <message>
   <source>Material '%1': there is no grade '%2'. Choose one from the list.</source>
   <extracomment>gui/panels/ifc_lists.py %1: name; %2: text</extracomment>
   <translation>Material '%1': não existe o aço '%2'. Escolha um da lista.</translation>
  </message>
  <message>
   <source>butt weld</source>
   <extracomment>gui/panels/joints.py</extracomment>
   <translation>penetração total</translation>
  </message>
  <message>
   <source>the beam's</source>
   <extracomment>gui/panels/joints.py</extracomment>
   <translation>a da viga</translation>
  </message>
  <message>
   <source>plates and bolt</source>
   <extracomment>gui/panels/joints.py</extracomment>
   <translation>chapas e parafuso</translation>
  </message>
  <message>
   <source>it runs on</source>
   <extracomment>gui/panels/joints.py</extracomment>
   <translation>ele continua</translation>
  </message>
  <message>
   <source>no credit</source>
   <extracomment>gui/panels/joints.py</extracomment>
   <translation>não considerar</translation>
  </message>
  <message>
   <source>Full curve</source>
   <extracomment>gui/panels/joints.py</extracomment>
   <translation>Curva completa</translation>
  </message>
  <message>
   <source>Initial stiffness</source>
   <extracomment>gui/panels/joints.py</extracomment>
   <translation>Rigidez inicial</translation>
  </message>
  <message>
   <source>Half the initial stiffness</source>
   <extracomment>gui/panels/joints.py</extracomment>
   <translation>Metade da rigidez inicial</translation>
  </message>
  <message>
   <source>Rotation</source>
   <extracomment>gui/panels/joints.py</extracomment>
   <translation>Rotação</translation>
  </message>
  <message>
   <source>The curve's points, from the origin on</source>
   <extracomment>gui/panels/joints.py</extracomment>
   <translation>Os pontos da curva, a partir da origem</translation>
  </message>
  <message>
   <source>More</source>
   <extracomment>gui/panels/joints.py</extracomment>
   <translation>Mais</translation>
  </message>
  <message>
   <source>Take the sizes from the members</source>
   <extracomment>gui/panels/joints.py</extracomment>
   <translation>Obter as dimensões das barras</translation>
  </message>
  <message>
   <source>The number of bolts must be whole.</source>
   <extracomment>gui/panels/joints.py</extracomment>
   <translation>O número de parafusos deve ser inteiro.</translation>
  </message>
  <message>
   <source>It is on no beam.</source>
   <extracomment>gui/panels/joints.py</extracomment>
   <translation>Não está em nenhuma viga.</translation>
  </message>
  <message>
   <source>%1 end; stiffness %2 %3.</source>
   <extracomment>gui/panels/joints.py %1: len(uses); %2: stiffness; %3: unit</extracomment>
   <translation>%1 extremidade; rigidez %L2 %L3.</translation>
  </message>
  <message>
   <source>%1 ends; stiffness %2 %3.</source>
   <extracomment>gui/panels/joints.py %1: len(uses); %2: stiffness; %3: unit</extracomment>
   <translation>%1 extremidades; rigidez %L2 %L3.</translation>
  </message>
  <message>
   <source>Dots: each end under each load.</source>
   <extracomment>gui/panels/joints.py</extracomment>
   <translation>Pontos: cada extremidade sob cada carregamento.</translation>
  </message>
  <message>
   <source>Outside the law's range: %1.</source>
   <extracomment>gui/panels/joints.py %1: doubt</extracomment>
   <translation>Fora da faixa de validade da lei: %L1.</translation>
  </message>
  <message>
   <source>Rotation [%1]</source>
   <extracomment>gui/panels/joints.py %1: self.units['rotation']</extracomment>
   <translation>Rotação [%1]</translation>
  </message>
  <message>
   <source>New case…</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>Novo caso…</translation>
  </message>
  <message>
   <source>Change</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>Variação</translation>
  </message>
  <message>
   <source>q at the end</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>q no fim</translation>
  </message>
  <message>
   <source>Varies linearly</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>Varia linearmente</translation>
  </message>
  <message>
   <source>Per projected length</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>Por comprimento projetado</translation>
  </message>
  <message>
   <source>At, from the start</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>Em, desde o início</translation>
  </message>
  <message>
   <source>Off the shear centre</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>Fora do centro de cisalhamento</translation>
  </message>
  <message>
   <source>y from the centroid</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>y desde o centroide</translation>
  </message>
  <message>
   <source>z from the centroid</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>z desde o centroide</translation>
  </message>
  <message>
   <source>Rise [°C]</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>Aumento [°C]</translation>
  </message>
  <message>
   <source>Spread to</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>Distribuir para</translation>
  </message>
  <message>
   <source>Width per bar</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>Largura por barra</translation>
  </message>
  <message>
   <source>Zone along</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>Zona em</translation>
  </message>
  <message>
   <source>Zone from</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>Zona de</translation>
  </message>
  <message>
   <source>Zone to</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>Zona até</translation>
  </message>
  <message>
   <source>the start</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>o início</translation>
  </message>
  <message>
   <source>the end</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>o fim</translation>
  </message>
  <message>
   <source>Per projected area</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>Por área projetada</translation>
  </message>
  <message>
   <source>its own</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>a sua própria</translation>
  </message>
  <message>
   <source>the area between them</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>a área entre elas</translation>
  </message>
  <message>
   <source>The load case that it belongs to</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>O caso de carga a que pertence</translation>
  </message>
  <message>
   <source>Case name</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>Nome do caso</translation>
  </message>
  <message>
   <source>Case kind</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>Natureza</translation>
  </message>
  <message>
   <source>What kind of load it is</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>O tipo de carga</translation>
  </message>
  <message>
   <source>X, Y, Z are the structure's axes, and x, y, z a bar's own. Z is up, so a weight is negative.</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>X, Y, Z são os eixos da estrutura, e x, y, z os da barra. Z aponta para cima, e um peso é negativo.</translation>
  </message>
  <message>
   <source>Pick the bars that carry the surface: purlins, floor beams, or a grid's top layer.</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>Selecione as barras que sustentam a superfície: terças, vigas de piso ou o banzo superior de uma malha.</translation>
  </message>
  <message>
   <source>Type the size of the load.</source>
   <extracomment>gui/panels/loads.py</extracomment>
   <translation>Digite o valor da carga.</translation>
  </message>
  <message>
   <source>It covers %1 %2², which makes %3 %4.</source>
   <extracomment>gui/panels/loads.py %1: area; %2: length; %3: total; %4: force</extracomment>
   <translation>Cobre %1 %2², o que dá %3 %4.</translation>
  </message>
  <message>
   <source>tension only</source>
   <extracomment>gui/panels/members.py</extracomment>
   <translation>só tração</translation>
  </message>
  <message>
   <source>Add the selected lines</source>
   <extracomment>gui/panels/members.py</extracomment>
   <translation>Adicionar as linhas selecionadas</translation>
  </message>
  <message>
   <source>Select lines or bars in the 3D view, and move them into this set</source>
   <extracomment>gui/panels/members.py</extracomment>
   <translation>Selecione linhas ou barras na vista 3D, e mova-as para este grupo</translation>
  </message>
  <message>
   <source>It is a plan, seen from above</source>
   <extracomment>gui/panels/members.py</extracomment>
   <translation>É uma planta, vista de cima</translation>
  </message>
  <message>
   <source>A sketch in the XY plane is otherwise a front view</source>
   <extracomment>gui/panels/members.py</extracomment>
   <translation>Caso contrário, um esboço no plano XY é uma elevação</translation>
  </message>
  <message>
   <source>A steel grade, or one of the structure's own materials</source>
   <extracomment>gui/panels/members.py</extracomment>
   <translation>Um tipo de aço, ou um dos materiais da própria estrutura</translation>
  </message>
  <message>
   <source>Shear deformation</source>
   <extracomment>gui/panels/members.py</extracomment>
   <translation>Deformação por cortante</translation>
  </message>
  <message>
   <source>%1 bar</source>
   <extracomment>gui/panels/members.py %1: len(bars)</extracomment>
   <translation>%1 barra</translation>
  </message>
  <message>
   <source>%1, %2 %3. Gravity: the document's %4.</source>
   <extracomment>gui/panels/members.py %1: count; %2: length; %3: unit; %4: gravity</extracomment>
   <translation>%L1, %2 %3. Gravidade: %4 do documento.</translation>
  </message>
  <message>
   <source>Take everything from the set again</source>
   <extracomment>gui/panels/members.py</extracomment>
   <translation>Voltar a usar tudo do grupo</translation>
  </message>
  <message>
   <source>Drop all that these bars have of their own</source>
   <extracomment>gui/panels/members.py</extracomment>
   <translation>Descartar tudo o que estas barras têm de próprio</translation>
  </message>
  <message>
   <source>The arrow on a selected bar points from its start to its end.</source>
   <extracomment>gui/panels/members.py</extracomment>
   <translation>A seta em uma barra selecionada aponta do início para o fim.</translation>
  </message>
  <message>
   <source>Search</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Busca</translation>
  </message>
  <message>
   <source>Long search</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Busca longa</translation>
  </message>
  <message>
   <source>Quick resizing</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Rápida</translation>
  </message>
  <message>
   <source>Integer gradient</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Gradiente inteiro</translation>
  </message>
  <message>
   <source>This structure's</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Desta estrutura</translation>
  </message>
  <message>
   <source>keeps its section</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>mantém seu perfil</translation>
  </message>
  <message>
   <source>Designs analysed: %1</source>
   <extracomment>gui/panels/optimizing.py %1: steps[-1].analyses</extracomment>
   <translation>Soluções analisadas: %1</translation>
  </message>
  <message>
   <source>Run</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Executar</translation>
  </message>
  <message>
   <source>Search finds the lightest designs; quick resizing takes the least time</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>A busca encontra as soluções mais leves; a rápida leva menos tempo</translation>
  </message>
  <message>
   <source>Seed</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Semente</translation>
  </message>
  <message>
   <source>The same seed gives the same answer; another may find a lighter one</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>A mesma semente dá a mesma resposta; outra pode encontrar uma mais leve</translation>
  </message>
  <message>
   <source>Start the run; or stop it, and keep the best design so far</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Iniciar a execução; ou pará-la, ficando com a melhor solução até agora</translation>
  </message>
  <message>
   <source>No deflection limit is set: see Limits.</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Sem limite de flecha: veja Limites.</translation>
  </message>
  <message>
   <source>Limits</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Limites</translation>
  </message>
  <message>
   <source>Result</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Resultado</translation>
  </message>
  <message>
   <source>Set</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Grupo</translation>
  </message>
  <message>
   <source>What you tick below goes to the sets that are selected here. %1+A selects all</source>
   <extracomment>gui/panels/optimizing.py %1: window.CONTROL_KEY</extracomment>
   <translation>O que você marcar abaixo vale para os conjuntos selecionados aqui. %1+A seleciona todos</translation>
  </message>
  <message>
   <source>Press Run.</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Clique em Executar.</translation>
  </message>
  <message>
   <source>The mass of the best design so far. It is dashed while that design fails</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>A massa da melhor solução até agora. Fica tracejada enquanto essa solução não atende</translation>
  </message>
  <message>
   <source>Set, and its mass</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Grupo e massa</translation>
  </message>
  <message>
   <source>Each set before and after, with its utilisation. A click selects its bars</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Cada grupo antes e depois, com seu aproveitamento. Um clique seleciona suas barras</translation>
  </message>
  <message>
   <source>The candidates or limits have changed. Press Run.</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Os candidatos ou os limites mudaram. Clique em Executar.</translation>
  </message>
  <message>
   <source>Stop</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Parar</translation>
  </message>
  <message>
   <source>No set has candidates. Tick some on the first page.</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Nenhum grupo tem candidatos. Marque alguns na primeira aba.</translation>
  </message>
  <message>
   <source>Working out what each section can carry…</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Calculando a resistência de cada perfil…</translation>
  </message>
  <message>
   <source>Best so far: %1 kg.</source>
   <extracomment>gui/panels/optimizing.py %1: last.mass</extracomment>
   <translation>Melhor até agora: %1 kg.</translation>
  </message>
  <message>
   <source>No design passes so far.</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Nenhuma solução atende até agora.</translation>
  </message>
  <message>
   <source>Before: %1 kg (%2 %).</source>
   <extracomment>gui/panels/optimizing.py %1: optimum.mass_before; %2: 100 * (optimum.mass / optimum.mass_befor</extracomment>
   <translation>Antes: %1 kg (%2 %).</translation>
  </message>
  <message>
   <source>Apply</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Aplicar</translation>
  </message>
  <message>
   <source>Save settings</source>
   <extracomment>gui/panels/optimizing.py</extracomment>
   <translation>Salvar ajustes</translation>
  </message>
  <message>
   <source>Click one or more bars in the 3D view. Hold %1 for several.</source>
   <extracomment>gui/panels/picking.py %1: window.CONTROL_KEY</extracomment>
   <translation>Clique em uma ou mais barras na vista 3D. Segure %1 para várias.</translation>
  </message>
  <message>
   <source>Click one or more nodes in the 3D view. Hold %1 for several.</source>
   <extracomment>gui/panels/picking.py %1: window.CONTROL_KEY</extracomment>
   <translation>Clique em um ou mais nós na vista 3D. Segure %1 para vários.</translation>
  </message>
  <message>
   <source>Box</source>
   <extracomment>gui/panels/picking.py</extracomment>
   <translation>Janela</translation>
  </message>
  <message>
   <source>Drag a box round them in the 3D view. With %1, they are added</source>
   <extracomment>gui/panels/picking.py %1: window.CONTROL_KEY</extracomment>
   <translation>Arraste uma caixa em volta deles na vista 3D. Com %1, eles são acrescentados</translation>
  </message>
  <message>
   <source>nothing yet</source>
   <extracomment>gui/panels/picking.py</extracomment>
   <translation>nada ainda</translation>
  </message>
  <message>
   <source>%1 is another structure.</source>
   <extracomment>gui/panels/picking.py %1: others[0].Label</extracomment>
   <translation>%1 é outra estrutura.</translation>
  </message>
  <message>
   <source>Lowest</source>
   <extracomment>gui/panels/picking.py</extracomment>
   <translation>Na base</translation>
  </message>
  <message>
   <source>Pick all the nodes at the lowest level, such as the columns' feet</source>
   <extracomment>gui/panels/picking.py</extracomment>
   <translation>Selecionar todos os nós do nível mais baixo, como as bases dos pilares</translation>
  </message>
  <message>
   <source>No shape</source>
   <extracomment>gui/panels/plots.py</extracomment>
   <translation>Sem forma</translation>
  </message>
  <message>
   <source>Zero everywhere</source>
   <extracomment>gui/panels/plots.py</extracomment>
   <translation>Nulo em toda parte</translation>
  </message>
  <message>
   <source>Force</source>
   <extracomment>gui/panels/regrouping.py</extracomment>
   <translation>Força</translation>
  </message>
  <message>
   <source>Symmetry</source>
   <extracomment>gui/panels/regrouping.py</extracomment>
   <translation>Simetria</translation>
  </message>
  <message>
   <source>The sets to split</source>
   <extracomment>gui/panels/regrouping.py</extracomment>
   <translation>Os grupos a dividir</translation>
  </message>
  <message>
   <source>By force, the first part has the most loaded bars. By symmetry, each bar goes with its mirror images</source>
   <extracomment>gui/panels/regrouping.py</extracomment>
   <translation>Por força, a primeira parte fica com as barras mais solicitadas. Por simetria, cada barra fica com suas simétricas</translation>
  </message>
  <message>
   <source>Split by</source>
   <extracomment>gui/panels/regrouping.py</extracomment>
   <translation>Dividir por</translation>
  </message>
  <message>
   <source>Parts</source>
   <extracomment>gui/panels/regrouping.py</extracomment>
   <translation>Partes</translation>
  </message>
  <message>
   <source>Each set is split into this many at most</source>
   <extracomment>gui/panels/regrouping.py</extracomment>
   <translation>Cada grupo é dividido em no máximo este número</translation>
  </message>
  <message>
   <source>Select the sets to split.</source>
   <extracomment>gui/panels/regrouping.py</extracomment>
   <translation>Selecione os grupos a dividir.</translation>
  </message>
  <message>
   <source>Sets before: %1. After: up to %2.</source>
   <extracomment>gui/panels/regrouping.py %1: len(parts); %2: sum(map(len, parts.values()))</extracomment>
   <translation>Grupos antes: %1. Depois: até %2.</translation>
  </message>
  <message>
   <source>Format</source>
   <extracomment>gui/panels/report.py</extracomment>
   <translation>Formato</translation>
  </message>
  <message>
   <source>HTML is one file that needs nothing else, and prints well</source>
   <extracomment>gui/panels/report.py</extracomment>
   <translation>O HTML é um só arquivo, que não precisa de mais nada e imprime bem</translation>
  </message>
  <message>
   <source>In full</source>
   <extracomment>gui/panels/report.py</extracomment>
   <translation>Completo</translation>
  </message>
  <message>
   <source>Every row of long tables, and a worked check for every set however many</source>
   <extracomment>gui/panels/report.py</extracomment>
   <translation>Todas as linhas das tabelas longas, e uma verificação detalhada para cada grupo, quantos forem</translation>
  </message>
  <message>
   <source>Open it afterwards</source>
   <extracomment>gui/panels/report.py</extracomment>
   <translation>Abrir em seguida</translation>
  </message>
  <message>
   <source>In your browser or PDF reader</source>
   <extracomment>gui/panels/report.py</extracomment>
   <translation>No seu navegador ou leitor de PDF</translation>
  </message>
  <message>
   <source>No design code is chosen in Design settings, so the report will have no checks.</source>
   <extracomment>gui/panels/report.py</extracomment>
   <translation>Não há norma escolhida em Critérios de projeto, e o relatório não terá verificações.</translation>
  </message>
  <message>
   <source>The worst bar of each set is worked line by line, and %1 too.</source>
   <extracomment>gui/panels/report.py %1: listing('bar', self._bars)</extracomment>
   <translation>A pior barra de cada grupo é detalhada linha a linha, e também: %L1.</translation>
  </message>
  <message>
   <source>The worst bar of each set is worked line by line. Select up to %1 others to add them.</source>
   <extracomment>gui/panels/report.py %1: _MOST_SELECTED</extracomment>
   <translation>A pior barra de cada grupo é detalhada linha a linha. Selecione até %1 outras para incluí-las.</translation>
  </message>
  <message>
   <source>Save the report</source>
   <extracomment>gui/panels/report.py</extracomment>
   <translation>Salvar o relatório</translation>
  </message>
  <message>
   <source>type a value.</source>
   <extracomment>gui/panels/rows.py</extracomment>
   <translation>digite um valor.</translation>
  </message>
  <message>
   <source>%1, row %2: %3</source>
   <extracomment>gui/panels/rows.py %1: self.title; %2: row; %3: error</extracomment>
   <translation>%L1, linha %2: %L3</translation>
  </message>
  <message>
   <source>All families</source>
   <extracomment>gui/panels/section_picker.py</extracomment>
   <translation>Todas</translation>
  </message>
  <message>
   <source>%1 kg/m in steel</source>
   <extracomment>gui/panels/section_picker.py %1: format_number(mass, 3)</extracomment>
   <translation>%1 kg/m em aço</translation>
  </message>
  <message>
   <source>Search: IPE 200, W310…</source>
   <extracomment>gui/panels/section_picker.py</extracomment>
   <translation>Buscar: IPE 200, W310…</translation>
  </message>
  <message>
   <source>Part of a name; case, spaces and the decimal sign do not matter</source>
   <extracomment>gui/panels/section_picker.py</extracomment>
   <translation>Parte de um nome; maiúsculas, espaços e o sinal decimal não importam</translation>
  </message>
  <message>
   <source>List only this family of sections</source>
   <extracomment>gui/panels/section_picker.py</extracomment>
   <translation>Listar só esta família de perfis</translation>
  </message>
  <message>
   <source>The structure's own sections, then those of the catalogues</source>
   <extracomment>gui/panels/section_picker.py</extracomment>
   <translation>As seções da própria estrutura, e depois as dos catálogos</translation>
  </message>
  <message>
   <source>Choose a section.</source>
   <extracomment>gui/panels/section_picker.py</extracomment>
   <translation>Escolha uma seção.</translation>
  </message>
  <message>
   <source>Centres and axes</source>
   <extracomment>gui/panels/sections.py</extracomment>
   <translation>Centros e eixos</translation>
  </message>
  <message>
   <source>Sectorial coordinate ω</source>
   <extracomment>gui/panels/sections.py</extracomment>
   <translation>Área setorial ω</translation>
  </message>
  <message>
   <source>Sectorial moment Sω</source>
   <extracomment>gui/panels/sections.py</extracomment>
   <translation>Momento estático setorial Sω</translation>
  </message>
  <message>
   <source>C is the centroid and S the shear centre. Skew principal axes are marked 1 and 2</source>
   <extracomment>gui/panels/sections.py</extracomment>
   <translation>C é o centroide e S o centro de cisalhamento. Eixos principais inclinados são marcados com 1 e 2</translation>
  </message>
  <message>
   <source>Catalogue name</source>
   <extracomment>gui/panels/sections.py</extracomment>
   <translation>Nome no catálogo</translation>
  </message>
  <message>
   <source>Give properties of my own</source>
   <extracomment>gui/panels/sections.py</extracomment>
   <translation>Informar minhas propriedades</translation>
  </message>
  <message>
   <source>They replace those of the shape</source>
   <extracomment>gui/panels/sections.py</extracomment>
   <translation>Elas substituem as da forma</translation>
  </message>
  <message>
   <source>Own t</source>
   <extracomment>gui/panels/sections.py</extracomment>
   <translation>t própria</translation>
  </message>
  <message>
   <source>Leave it empty for a wall that has the thickness above</source>
   <extracomment>gui/panels/sections.py</extracomment>
   <translation>Deixe vazio para uma parede com a espessura acima</translation>
  </message>
  <message>
   <source>The points of the walls' mid-lines, and their thicknesses</source>
   <extracomment>gui/panels/sections.py</extracomment>
   <translation>Os pontos das linhas médias das paredes, e suas espessuras</translation>
  </message>
  <message>
   <source>Mid-line points. A row's t makes a wall from the row before; without t, a branch starts.</source>
   <extracomment>gui/panels/sections.py</extracomment>
   <translation>Pontos da linha média. O t de uma linha cria uma parede desde a anterior; sem t, começa um ramo.</translation>
  </message>
  <message>
   <source>Draw the walls' mid-lines in a sketch first.</source>
   <extracomment>gui/panels/sections.py</extracomment>
   <translation>Desenhe antes as linhas médias das paredes em um esboço.</translation>
  </message>
  <message>
   <source>A click on a bar, or on a row of the table, chooses its set too</source>
   <extracomment>gui/panels/sizing.py</extracomment>
   <translation>Um clique em uma barra, ou em uma linha da tabela, também escolhe seu grupo</translation>
  </message>
  <message>
   <source>Each section with the set's utilisation if it had it; ? is not verified</source>
   <extracomment>gui/panels/sizing.py</extracomment>
   <translation>Cada perfil com o aproveitamento que o grupo teria com ele; ? é sem verificação</translation>
  </message>
  <message>
   <source>&amp;Lightest</source>
   <extracomment>gui/panels/sizing.py</extracomment>
   <translation>Mais &amp;leve</translation>
  </message>
  <message>
   <source>The lightest in the list that passes</source>
   <extracomment>gui/panels/sizing.py</extracomment>
   <translation>O mais leve da lista que atende</translation>
  </message>
  <message>
   <source>As a&amp;bove</source>
   <extracomment>gui/panels/sizing.py</extracomment>
   <translation>O de &amp;cima</translation>
  </message>
  <message>
   <source>The section of the set in the row above</source>
   <extracomment>gui/panels/sizing.py</extracomment>
   <translation>O perfil do grupo da linha de cima</translation>
  </message>
  <message>
   <source>Re&amp;vert</source>
   <extracomment>gui/panels/sizing.py</extracomment>
   <translation>Re&amp;verter</translation>
  </message>
  <message>
   <source>The section that the set has now</source>
   <extracomment>gui/panels/sizing.py</extracomment>
   <translation>O perfil que o grupo tem agora</translation>
  </message>
  <message>
   <source>Follow this check line by line</source>
   <extracomment>gui/panels/sizing.py</extracomment>
   <translation>Acompanhar esta verificação linha a linha</translation>
  </message>
  <message>
   <source>Keep these sections, analyse and check again, and go on</source>
   <extracomment>gui/panels/sizing.py</extracomment>
   <translation>Ficar com estes perfis, analisar e verificar de novo, e continuar</translation>
  </message>
  <message>
   <source>Trying %1…</source>
   <extracomment>gui/panels/sizing.py %1: section</extracomment>
   <translation>Testando %1…</translation>
  </message>
  <message>
   <source>No section in the list passes.</source>
   <extracomment>gui/panels/sizing.py</extracomment>
   <translation>Nenhum perfil da lista atende.</translation>
  </message>
  <message>
   <source>The structure has changed since it was checked. Press Apply to check it again.</source>
   <extracomment>gui/panels/sizing.py</extracomment>
   <translation>A estrutura mudou desde a verificação. Clique em Aplicar para verificá-la de novo.</translation>
  </message>
  <message>
   <source>Utilisation %1: %2.</source>
   <extracomment>gui/panels/sizing.py %1: found.utilization[bar]; %2: found.status[bar]</extracomment>
   <translation>Aproveitamento %1: %L2.</translation>
  </message>
  <message>
   <source>Bar %1: %2, under %3.</source>
   <extracomment>gui/panels/sizing.py %1: checks.model.members.ids[bar]; %2: check; %3: load</extracomment>
   <translation>Barra %1: %L2, sob %3.</translation>
  </message>
  <message>
   <source>Not verified: %1.</source>
   <extracomment>gui/panels/sizing.py %1: reason</extracomment>
   <translation>Sem verificação: %L1.</translation>
  </message>
  <message>
   <source>this set</source>
   <extracomment>gui/panels/sizing.py</extracomment>
   <translation>este grupo</translation>
  </message>
  <message>
   <source>%1 %2 of %3 %4</source>
   <extracomment>gui/panels/sizing.py %1: RESISTANCES[key][2]; %2: force; %3: most or '?'; %4: unit + mode</extracomment>
   <translation>%1 %2 de %3 %L4</translation>
  </message>
  <message>
   <source>Total mass %1 kg</source>
   <extracomment>gui/panels/sizing.py %1: format_number(checks.mass)</extracomment>
   <translation>Massa total %1 kg</translation>
  </message>
  <message>
   <source>(%1 kg).
The forces are those of the last analysis.</source>
   <extracomment>gui/panels/sizing.py %1: checks.mass - self._checks.mass</extracomment>
   <translation>(%1 kg).
Os esforços são os da última análise.</translation>
  </message>
  <message>
   <source>Shear stress, on the worse face</source>
   <extracomment>gui/panels/stresses.py</extracomment>
   <translation>Tensão de cisalhamento, na pior face</translation>
  </message>
  <message>
   <source>from Tsv</source>
   <extracomment>gui/panels/stresses.py</extracomment>
   <translation>de Tsv</translation>
  </message>
  <message>
   <source>Von Mises stress</source>
   <extracomment>gui/panels/stresses.py</extracomment>
   <translation>Tensão de von Mises</translation>
  </message>
  <message>
   <source>from %1</source>
   <extracomment>gui/panels/stresses.py %1: cause</extracomment>
   <translation>de %L1</translation>
  </message>
  <message>
   <source>The combination or case</source>
   <extracomment>gui/panels/stresses.py</extracomment>
   <translation>A combinação ou o caso</translation>
  </message>
  <message>
   <source>From the bar's start to its end</source>
   <extracomment>gui/panels/stresses.py</extracomment>
   <translation>Do início ao fim da barra</translation>
  </message>
  <message>
   <source>Station</source>
   <extracomment>gui/panels/stresses.py</extracomment>
   <translation>Posição</translation>
  </message>
  <message>
   <source>A stress, or the part of it from one cause</source>
   <extracomment>gui/panels/stresses.py</extracomment>
   <translation>Uma tensão, ou a parcela dela devida a uma causa</translation>
  </message>
  <message>
   <source>Go to the greatest normal stress</source>
   <extracomment>gui/panels/stresses.py</extracomment>
   <translation>Ir à maior tensão normal</translation>
  </message>
  <message>
   <source>Along this bar, under the load or the envelope that the results panel shows</source>
   <extracomment>gui/panels/stresses.py</extracomment>
   <translation>Ao longo desta barra, sob o carregamento ou a envoltória do painel de resultados</translation>
  </message>
  <message>
   <source>The results are out of date.</source>
   <extracomment>gui/panels/stresses.py</extracomment>
   <translation>Os resultados estão desatualizados.</translation>
  </message>
  <message>
   <source>Click a bar in the 3D view.</source>
   <extracomment>gui/panels/stresses.py</extracomment>
   <translation>Clique em uma barra na vista 3D.</translation>
  </message>
  <message>
   <source>Bar %1, %2, at %3</source>
   <extracomment>gui/panels/stresses.py %1: model.members.ids[bar]; %2: style.section; %3: shown(share * model.members.lengths[bar]</extracomment>
   <translation>Barra %1, %2, em %3</translation>
  </message>
  <message>
   <source>This bar's section changes along it, so it has no stresses to show.</source>
   <extracomment>gui/panels/stresses.py</extracomment>
   <translation>A seção desta barra varia ao longo dela, e não há tensões a mostrar.</translation>
  </message>
  <message>
   <source>From %1 to %2, on the mid-lines.</source>
   <extracomment>gui/panels/stresses.py %1: shown(values.min(), 'stress'); %2: shown(values.max(), 'stress')</extracomment>
   <translation>De %1 a %2, nas linhas médias.</translation>
  </message>
  <message>
   <source>A frame member has no warping stresses.</source>
   <extracomment>gui/panels/stresses.py</extracomment>
   <translation>Uma barra de pórtico não tem tensões de empenamento.</translation>
  </message>
  <message>
   <source>Under</source>
   <extracomment>gui/panels/strips.py</extracomment>
   <translation>Sob</translation>
  </message>
  <message>
   <source>Bending is about the axes in which the checks take it</source>
   <extracomment>gui/panels/strips.py</extracomment>
   <translation>A flexão é em torno dos eixos usados nas verificações</translation>
  </message>
  <message>
   <source>The least elastic critical load for each length of one half-wave</source>
   <extracomment>gui/panels/strips.py</extracomment>
   <translation>A menor carga crítica elástica para cada comprimento de meia onda</translation>
  </message>
  <message>
   <source>Finite strips need a section of thin, flat walls with at least one fold.</source>
   <extracomment>gui/panels/strips.py</extracomment>
   <translation>As faixas finitas precisam de uma seção de paredes finas e planas, com pelo menos uma dobra.</translation>
  </message>
  <message>
   <source>half-wavelength [%1]</source>
   <extracomment>gui/panels/strips.py %1: self.units['size']</extracomment>
   <translation>comprimento de meia onda [%1]</translation>
  </message>
  <message>
   <source>critical load [%1]</source>
   <extracomment>gui/panels/strips.py %1: unit</extracomment>
   <translation>carga crítica [%1]</translation>
  </message>
  <message>
   <source>Local</source>
   <extracomment>gui/panels/strips.py</extracomment>
   <translation>Local</translation>
  </message>
  <message>
   <source>Distortional</source>
   <extracomment>gui/panels/strips.py</extracomment>
   <translation>Distorcional</translation>
  </message>
  <message>
   <source>%1: no such mode.</source>
   <extracomment>gui/panels/strips.py %1: kind</extracomment>
   <translation>%L1: esse modo não existe.</translation>
  </message>
  <message>
   <source>The curve has no dip there.</source>
   <extracomment>gui/panels/strips.py</extracomment>
   <translation>A curva não tem mínimo ali.</translation>
  </message>
  <message>
   <source>%1: %2 %3, half-wave %4 %5.%6</source>
   <extracomment>gui/panels/strips.py %1: kind; %2: load; %3: unit; %4: length; %5: self.units['size']; %6: remark</extracomment>
   <translation>%L1: %2 %3, meia onda de %4 %5.%L6</translation>
  </message>
  <message>
   <source>%1 For one part of the pair.</source>
   <extracomment>gui/panels/strips.py %1: stiffness</extracomment>
   <translation>%L1 Para um perfil isolado.</translation>
  </message>
  <message>
   <source>About</source>
   <extracomment>gui/panels/supports.py</extracomment>
   <translation>Em torno de</translation>
  </message>
  <message>
   <source>A roller slides along X; a fork also holds the twist about X</source>
   <extracomment>gui/panels/supports.py</extracomment>
   <translation>O apoio móvel desliza em X; o garfo impede também o giro em torno de X</translation>
  </message>
  <message>
   <source>How each direction is held, in the structure's axes</source>
   <extracomment>gui/panels/supports.py</extracomment>
   <translation>Como cada direção é restringida, nos eixos da estrutura</translation>
  </message>
  <message>
   <source>Hold at least one direction.</source>
   <extracomment>gui/panels/supports.py</extracomment>
   <translation>Restrinja pelo menos uma direção.</translation>
  </message>
  <message>
   <source>%1: type a value.</source>
   <extracomment>gui/panels/widgets.py %1: self._name</extracomment>
   <translation>%L1: digite um valor.</translation>
  </message>
  <message>
   <source>This FreeCAD cannot draw SVG into a PDF. Save the report as HTML, and print that.</source>
   <extracomment>gui/pdf.py</extracomment>
   <translation>Este FreeCAD não consegue desenhar SVG em PDF. Salve o relatório em HTML e imprima-o.</translation>
  </message>
  <message>
   <source>General</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Geral</translation>
  </message>
  <message>
   <source>New structures and members</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Novas estruturas e barras</translation>
  </message>
  <message>
   <source>3D view</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Vista 3D</translation>
  </message>
  <message>
   <source>Merge line ends within</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Unir extremos de linhas até</translation>
  </message>
  <message>
   <source>Size of symbols</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Tamanho dos símbolos</translation>
  </message>
  <message>
   <source>Size of labels</source>
   <extracomment>gui/preferences.py</extracomment>
   <translation>Tamanho dos rótulos</translation>
  </message>
  <message>
   <source>The combination, case or envelope to show</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>A combinação, o caso ou a envoltória a mostrar</translation>
  </message>
  <message>
   <source>Steel results</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>Resultados do aço</translation>
  </message>
  <message>
   <source>What to draw in the 3D view</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>O que desenhar na vista 3D</translation>
  </message>
  <message>
   <source>Which table to show. Deflection is measured from the line between a bar's ends</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>Qual tabela mostrar. A flecha é medida a partir da linha entre as extremidades da barra</translation>
  </message>
  <message>
   <source>Enlarge the drawing</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>Ampliar o desenho</translation>
  </message>
  <message>
   <source>Values</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>Valores</translation>
  </message>
  <message>
   <source>Which buckling mode to draw, from the lowest</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>Qual modo de flambagem desenhar, a partir do mais baixo</translation>
  </message>
  <message>
   <source>Let the mode swing</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>Animar o modo</translation>
  </message>
  <message>
   <source>Spreadsheet</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>Planilha</translation>
  </message>
  <message>
   <source>Copy this table into a new spreadsheet in the document</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>Copiar esta tabela para uma nova planilha no documento</translation>
  </message>
  <message>
   <source>Save this table as a CSV file</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>Salvar esta tabela como arquivo CSV</translation>
  </message>
  <message>
   <source>Click a row to select it in the 3D view, or a heading to sort</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>Clique em uma linha para selecioná-la na vista 3D, ou em um cabeçalho para ordenar</translation>
  </message>
  <message>
   <source>Click a message to select what it is about</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>Clique em uma mensagem para selecionar aquilo de que ela trata</translation>
  </message>
  <message>
   <source>Table</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>Tabela</translation>
  </message>
  <message>
   <source>Messages</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>Mensagens</translation>
  </message>
  <message>
   <source>Messages (%1)</source>
   <extracomment>gui/results_panel.py %1: len(found)</extracomment>
   <translation>Mensagens (%1)</translation>
  </message>
  <message>
   <source>There is no structure in this document.</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>Não há estrutura neste documento.</translation>
  </message>
  <message>
   <source>%1 error</source>
   <extracomment>gui/results_panel.py %1: errors</extracomment>
   <translation>%1 erro</translation>
  </message>
  <message>
   <source>%1 errors</source>
   <extracomment>gui/results_panel.py %1: errors</extracomment>
   <translation>%1 erros</translation>
  </message>
  <message>
   <source>%1 warning</source>
   <extracomment>gui/results_panel.py %1: warnings</extracomment>
   <translation>%1 aviso</translation>
  </message>
  <message>
   <source>%1 warnings</source>
   <extracomment>gui/results_panel.py %1: warnings</extracomment>
   <translation>%1 avisos</translation>
  </message>
  <message>
   <source>trial. %1 %2.</source>
   <extracomment>gui/results_panel.py %1: check_summary(checks); %2: checks.results.options.description</extracomment>
   <translation>teste. %L1 %L2.</translation>
  </message>
  <message>
   <source>the checks are out of date. Press Check members.</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>as verificações estão desatualizadas. Clique em Verificar barras.</translation>
  </message>
  <message>
   <source>incomplete: some loads have no solution</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>incompleto: alguns carregamentos não têm solução</translation>
  </message>
  <message>
   <source>up to date</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>resultados atualizados</translation>
  </message>
  <message>
   <source>reactions balance the loads</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>as reações equilibram as cargas</translation>
  </message>
  <message>
   <source>not analysed yet.</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>ainda não analisada.</translation>
  </message>
  <message>
   <source>the results are out of date. Press Analyse.</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>os resultados estão desatualizados. Clique em Analisar.</translation>
  </message>
  <message>
   <source>no results.</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>sem resultados.</translation>
  </message>
  <message>
   <source>Buckles at %1 × %2.</source>
   <extracomment>gui/results_panel.py %1: format_number(buckling.factors[load][0],; %2: load</extracomment>
   <translation>Flamba com %1 × %2.</translation>
  </message>
  <message>
   <source>%1: see Messages.</source>
   <extracomment>gui/results_panel.py %1: summary</extracomment>
   <translation>%L1: veja Mensagens.</translation>
  </message>
  <message>
   <source>The model check found nothing wrong.</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>A conferência do modelo não encontrou problemas.</translation>
  </message>
  <message>
   <source>Result spreadsheet</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>Planilha de resultados</translation>
  </message>
  <message>
   <source>Save the table</source>
   <extracomment>gui/results_panel.py</extracomment>
   <translation>Salvar a tabela</translation>
  </message>
  <message>
   <source>%1
Load %2 of %3</source>
   <extracomment>gui/running.py %1: text; %2: run.done + 1; %3: run.total</extracomment>
   <translation>%L1
Carregamento %2 de %3</translation>
  </message>
  <message>
   <source>Solving %1 bars…</source>
   <extracomment>gui/running.py %1: len(assembly.layout.bar_ids)</extracomment>
   <translation>Calculando %1 barras…</translation>
  </message>
  <message>
   <source>Checking %1 bars…</source>
   <extracomment>gui/running.py %1: len(model.members.ids)</extracomment>
   <translation>Verificando %1 barras…</translation>
  </message>
  <message>
   <source>Writing the PDF…</source>
   <extracomment>gui/running.py</extracomment>
   <translation>Gravando o PDF…</translation>
  </message>
  <message>
   <source>No report was written: %1 has no complete results.</source>
   <extracomment>gui/running.py %1: structure.Label</extracomment>
   <translation>Nenhum relatório foi gravado: %1 não tem resultados completos.</translation>
  </message>
  <message>
   <source>Writing the report…</source>
   <extracomment>gui/running.py</extracomment>
   <translation>Gravando o relatório…</translation>
  </message>
  <message>
   <source>%1: buckling mode %2, at %3 × the load</source>
   <extracomment>gui/scene/modes.py %1: load; %2: mode + 1; %3: format_number(modes.factors[mode])</extracomment>
   <translation>%1: modo de flambagem %2, com %3 × a carga</translation>
  </message>
  <message>
   <source>Checks out of date: press Check members</source>
   <extracomment>gui/scene/redraw.py</extracomment>
   <translation>Verificações desatualizadas: clique em Verificar barras</translation>
  </message>
  <message>
   <source>Results out of date: press Analyse</source>
   <extracomment>gui/scene/redraw.py</extracomment>
   <translation>Resultados desatualizados: clique em Analisar</translation>
  </message>
  <message>
   <source>%1: nothing buckles</source>
   <extracomment>gui/scene/redraw.py %1: load</extracomment>
   <translation>%1: nada flamba</translation>
  </message>
  <message>
   <source>No results: see the messages</source>
   <extracomment>gui/scene/redraw.py</extracomment>
   <translation>Sem resultados: veja as mensagens</translation>
  </message>
  <message>
   <source>Bar %1, %2</source>
   <extracomment>gui/scene/redraw.py %1: stage.layout.bar_ids[picked[0]]; %2: section</extracomment>
   <translation>Barra %1, %2</translation>
  </message>
  <message>
   <source>the thin line is first order</source>
   <extracomment>gui/scene/results.py</extracomment>
   <translation>a linha fina é a primeira ordem</translation>
  </message>
  <message>
   <source>blue is tension</source>
   <extracomment>gui/scene/results.py</extracomment>
   <translation>azul é tração</translation>
  </message>
  <message>
   <source>on the tension side</source>
   <extracomment>gui/scene/results.py</extracomment>
   <translation>no lado tracionado</translation>
  </message>
  <message>
   <source>Mechanism: the structure can move like this</source>
   <extracomment>gui/scene/results.py</extracomment>
   <translation>Mecanismo: a estrutura pode se mover assim</translation>
  </message>
  <message>
   <source>loads of its cases, unfactored</source>
   <extracomment>gui/scene/results.py</extracomment>
   <translation>cargas dos seus casos, sem coeficientes</translation>
  </message>
  <message>
   <source>no stresses: they need a loaded warping member of one section, with a shape</source>
   <extracomment>gui/scene/results.py</extracomment>
   <translation>sem tensões: é preciso uma barra com empenamento, carregada, de seção constante e com forma</translation>
  </message>
  <message>
   <source>normal stress [%1], blue is tension</source>
   <extracomment>gui/scene/results.py %1: self._stage.units['stress']</extracomment>
   <translation>tensão normal [%1], azul é tração</translation>
  </message>
  <message>
   <source>nothing moves</source>
   <extracomment>gui/scene/results.py</extracomment>
   <translation>nada se move</translation>
  </message>
  <message>
   <source>deflected shape × %1 [%2]%3</source>
   <extracomment>gui/scene/results.py %1: factor; %2: stage.units['size']; %3: _FIRST_ORDER * bool(first)</extracomment>
   <translation>deformada × %1 [%2]%L3</translation>
  </message>
  <message>
   <source>%1 is zero everywhere</source>
   <extracomment>gui/scene/results.py %1: force</extracomment>
   <translation>%1 é nulo em toda parte</translation>
  </message>
  <message>
   <source>%1, and thick is large</source>
   <extracomment>gui/scene/results.py %1: legend</extracomment>
   <translation>%L1, e mais grosso é maior</translation>
  </message>
  <message>
   <source>moves %1</source>
   <extracomment>gui/scene/results.py %1: stage.text(results.largest_displacements</extracomment>
   <translation>desloca-se %1</translation>
  </message>
  <message>
   <source>%1: %2, utilisation %3</source>
   <extracomment>gui/scene/utilisation.py %1: ', '.join((code.label for code in checks; %2: checks.status; %3: checks.utilization</extracomment>
   <translation>%L1: %L2, aproveitamento %3</translation>
  </message>
  <message>
   <source>%1, but unsafe: see Messages</source>
   <extracomment>gui/scene/utilisation.py %1: words</extracomment>
   <translation>%L1, mas contra a segurança: veja Mensagens</translation>
  </message>
  <message>
   <source>%1, but the input is in doubt: see Messages</source>
   <extracomment>gui/scene/utilisation.py %1: words</extracomment>
   <translation>%L1, mas os dados são duvidosos: veja Mensagens</translation>
  </message>
  <message>
   <source>Trial. %1</source>
   <extracomment>gui/scene/utilisation.py %1: words</extracomment>
   <translation>Teste. %L1</translation>
  </message>
  <message>
   <source>Utilisation %1: %2</source>
   <extracomment>gui/scene/utilisation.py %1: found.utilization[bar]; %2: found.status[bar]</extracomment>
   <translation>Aproveitamento %1: %L2</translation>
  </message>
  <message>
   <source>%1, under %2</source>
   <extracomment>gui/scene/utilisation.py %1: found.governing[bar]; %2: checks.results.load_ids[found.load[bar]]</extracomment>
   <translation>%L1, sob %2</translation>
  </message>
  <message>
   <source>The bill of material has the others</source>
   <extracomment>gui/scene/utilisation.py</extracomment>
   <translation>As demais estão na lista de material</translation>
  </message>
  <message>
   <source>App</source>
   <extracomment>gui/script.py</extracomment>
   <translation>App</translation>
  </message>
  <message>
   <source>Int</source>
   <extracomment>gui/settings.py</extracomment>
   <translation>Int</translation>
  </message>
  <message>
   <source>Gradient</source>
   <extracomment>gui/settings.py</extracomment>
   <translation>Gradient</translation>
  </message>
  <message>
   <source>Clamped</source>
   <extracomment>gui/translated_widgets.py</extracomment>
   <translation>Engastado</translation>
  </message>
  <message>
   <source>Symbols</source>
   <extracomment>gui/views.py</extracomment>
   <translation>Símbolos</translation>
  </message>
  <message>
   <source>Wireframe</source>
   <extracomment>gui/views.py</extracomment>
   <translation>Wireframe</translation>
  </message>
  <message>
   <source>Flat Lines</source>
   <extracomment>gui/views.py</extracomment>
   <translation>Flat Lines</translation>
  </message>
  <message>
   <source>Delete a bar in its drawing, or a whole set in the tree.</source>
   <extracomment>gui/views.py</extracomment>
   <translation>Exclua uma barra no seu desenho, ou um grupo inteiro na árvore.</translation>
  </message>
  <message>
   <source>Enlarges supports, loads and other symbols</source>
   <extracomment>gui/views.py</extracomment>
   <translation>Amplia apoios, cargas e outros símbolos</translation>
  </message>
  <message>
   <source>Cmd</source>
   <extracomment>gui/window.py</extracomment>
   <translation>Cmd</translation>
  </message>
  <message>
   <source>Ctrl</source>
   <extracomment>gui/window.py</extracomment>
   <translation>Ctrl</translation>
  </message>
  <message>
   <source>Workbench</source>
   <extracomment>gui/workbench.py</extracomment>
   <translation>Bancada</translation>
  </message>
  <message>
   <source>The Steel workbench needs %1 in FreeCAD's Python.</source>
   <extracomment>gui/workbench.py %1: ' and '.join(missing)</extracomment>
   <translation>A bancada Aço precisa de %L1 no Python do FreeCAD.</translation>
  </message>
  <message>
   <source>Of the selected bar; of several, or of none, the worst. Formulas are in N and mm</source>
   <extracomment>gui/worked_panel.py</extracomment>
   <translation>Da barra selecionada; de várias, ou de nenhuma, a pior. As fórmulas estão em N e mm</translation>
  </message>
  <message>
   <source>There are no checks that are up to date. Press Check members.</source>
   <extracomment>gui/worked_panel.py</extracomment>
   <translation>Não há verificações atualizadas. Clique em Verificar barras.</translation>
  </message>
  <message>
   <source>Did you mean '%1'?</source>
   <extracomment>model/errors.py %1: match</extracomment>
   <translation>Você quis dizer '%1'?</translation>
  </message>
  <message>
   <source>%1 is read in the Western code page. If its names look wrong, save it as UTF-8.</source>
   <extracomment>model/files.py %1: name</extracomment>
   <translation>%1 é lido na página de código ocidental. Se os nomes parecerem errados, salve-o em UTF-8.</translation>
  </message>
  <message>
   <source>The file is empty.</source>
   <extracomment>model/files.py</extracomment>
   <translation>O arquivo está vazio.</translation>
  </message>
  <message>
   <source>Write decimals with a point.</source>
   <extracomment>model/files.py</extracomment>
   <translation>Escreva os decimais com ponto.</translation>
  </message>
  <message>
   <source>JSON has no comments.</source>
   <extracomment>model/files.py</extracomment>
   <translation>JSON não tem comentários.</translation>
  </message>
  <message>
   <source>Remove the comma after the last entry.</source>
   <extracomment>model/files.py</extracomment>
   <translation>Remova a vírgula após a última entrada.</translation>
  </message>
  <message>
   <source>Double each backslash, and save the file as UTF-8.</source>
   <extracomment>model/files.py</extracomment>
   <translation>Duplique cada barra invertida, e salve o arquivo em UTF-8.</translation>
  </message>
  <message>
   <source>%1 is not valid JSON: %2 at line %3, column %4.%5</source>
   <extracomment>model/files.py %1: name; %2: error.msg; %3: error.lineno; %4: error.colno; %5: hint</extracomment>
   <translation>%1 não é JSON válido: %2 na linha %3, coluna %4.%L5</translation>
  </message>
  <message>
   <source>%1 is not a model: it is nested too deeply, or a number is far too long.</source>
   <extracomment>model/files.py %1: name</extracomment>
   <translation>%1 não é um modelo: tem níveis demais, ou um número longo demais.</translation>
  </message>
  <message>
   <source>%1: the key '%2' is repeated in %3.</source>
   <extracomment>model/files.py %1: name; %2: path[-1]; %3: '/'.join(path[:-1]) or 'the top level'</extracomment>
   <translation>%1: a chave '%2' se repete em %L3.</translation>
  </message>
  <message>
   <source>the top level</source>
   <extracomment>model/files.py</extracomment>
   <translation>o nível mais externo</translation>
  </message>
  <message>
   <source>Cannot read %1: %2.</source>
   <extracomment>model/files.py %1: path; %2: error.strerror</extracomment>
   <translation>Não é possível ler %1: %L2.</translation>
  </message>
  <message>
   <source>rigid if braced</source>
   <extracomment>model/joints.py</extracomment>
   <translation>rígida se contraventado</translation>
  </message>
  <message>
   <source>DXF files</source>
   <extracomment>model/libraries.py</extracomment>
   <translation>Arquivos DXF</translation>
  </message>
  <message>
   <source>IFC files</source>
   <extracomment>model/libraries.py</extracomment>
   <translation>Arquivos IFC</translation>
  </message>
  <message>
   <source>Excel workbooks</source>
   <extracomment>model/libraries.py</extracomment>
   <translation>Planilhas do Excel</translation>
  </message>
  <message>
   <source>%1 Install it with this command: %2</source>
   <extracomment>model/libraries.py %1: need_for(library); %2: as_typed(install_command(library))</extracomment>
   <translation>%L1 Instale-o com este comando: %2</translation>
  </message>
  <message>
   <source>%1 need the Python package %2.</source>
   <extracomment>model/libraries.py %1: _PURPOSES[library]; %2: library</extracomment>
   <translation>%L1 precisam do pacote Python %2.</translation>
  </message>
  <message>
   <source>%1 is larger than the limit of %2 MB.</source>
   <extracomment>model/limits.py %1: name; %2: most // 10 ** 6</extracomment>
   <translation>%1 passa do limite de %2 MB.</translation>
  </message>
  <message>
   <source>The model has %1 entries in '%2', and the limit is %3.</source>
   <extracomment>model/limits.py %1: counts[key]; %2: key; %3: most</extracomment>
   <translation>O modelo tem %1 entradas em '%2', e o limite é %3.</translation>
  </message>
  <message>
   <source>The model has %1 nodes and members under %2 cases or combinations. At that size the limit is %3 of them.</source>
   <extracomment>model/limits.py %1: size; %2: loads; %3: RESULTS // size</extracomment>
   <translation>O modelo tem %1 nós e barras sob %2 casos ou combinações. Nesse tamanho, o limite é de %3 deles.</translation>
  </message>
  <message>
   <source>Material '%1'</source>
   <extracomment>model/materials.py %1: name</extracomment>
   <translation>Material '%1'</translation>
  </message>
  <message>
   <source>unknown grade '%1'.%2</source>
   <extracomment>model/materials.py %1: data['grade']; %2: suggestion(data['grade'], GRADES)</extracomment>
   <translation>aço '%1' desconhecido.%L2</translation>
  </message>
  <message>
   <source>'E' is missing. Give it, or name a 'grade'.</source>
   <extracomment>model/materials.py</extracomment>
   <translation>falta 'E'. Informe-o, ou indique um 'grade'.</translation>
  </message>
  <message>
   <source>expected an object in braces, not %1.</source>
   <extracomment>model/place.py %1: _shown(value)</extracomment>
   <translation>esperava-se um objeto entre chaves, não %1.</translation>
  </message>
  <message>
   <source>unknown key '%1'. The nearest valid key is '%2'.</source>
   <extracomment>model/place.py %1: key; %2: nearest(key, allowed, 0)</extracomment>
   <translation>chave '%1' desconhecida. A chave válida mais próxima é '%2'.</translation>
  </message>
  <message>
   <source>'%1' is missing.</source>
   <extracomment>model/place.py %1: key</extracomment>
   <translation>falta '%1'.</translation>
  </message>
  <message>
   <source>'%1' must be an object in braces, not %2.</source>
   <extracomment>model/place.py %1: key; %2: _shown(value)</extracomment>
   <translation>'%1' deve ser um objeto entre chaves, não %2.</translation>
  </message>
  <message>
   <source>the ids in '%1' must be non-empty strings, not %2.</source>
   <extracomment>model/place.py %1: key; %2: _shown(name)</extracomment>
   <translation>os identificadores em '%1' devem ser textos não vazios, não %2.</translation>
  </message>
  <message>
   <source>'%1' must be a list of %2, not %3.</source>
   <extracomment>model/place.py %1: key; %2: length; %3: _shown(value)</extracomment>
   <translation>'%1' deve ser uma lista de %2, não %3.</translation>
  </message>
  <message>
   <source>'%1' must be a list, not %2.</source>
   <extracomment>model/place.py %1: key; %2: _shown(value)</extracomment>
   <translation>'%1' deve ser uma lista, não %2.</translation>
  </message>
  <message>
   <source>'%1' must be a number, not %2.</source>
   <extracomment>model/place.py %1: key; %2: _shown(value)</extracomment>
   <translation>'%1' deve ser um número, não %2.</translation>
  </message>
  <message>
   <source>is too large</source>
   <extracomment>model/place.py</extracomment>
   <translation>é grande demais</translation>
  </message>
  <message>
   <source>must be a finite number</source>
   <extracomment>model/place.py</extracomment>
   <translation>deve ser um número finito</translation>
  </message>
  <message>
   <source>'%1' %2: it is %3.</source>
   <extracomment>model/place.py %1: key; %2: kind; %3: _shown(value)</extracomment>
   <translation>'%1' %L2: vale %3.</translation>
  </message>
  <message>
   <source>'%1' must be zero or positive, not %2.</source>
   <extracomment>model/place.py %1: key; %2: number</extracomment>
   <translation>'%1' deve ser zero ou positivo, não %2.</translation>
  </message>
  <message>
   <source>'%1' must be positive, not %2.</source>
   <extracomment>model/place.py %1: key; %2: number</extracomment>
   <translation>'%1' deve ser positivo, não %2.</translation>
  </message>
  <message>
   <source>'%1' must be true or false, not %2.</source>
   <extracomment>model/place.py %1: key; %2: _shown(value)</extracomment>
   <translation>'%1' deve ser true ou false, não %2.</translation>
  </message>
  <message>
   <source>'%1' must be text in quotes, not %2.</source>
   <extracomment>model/place.py %1: key; %2: _shown(value)</extracomment>
   <translation>'%1' deve ser um texto entre aspas, não %2.</translation>
  </message>
  <message>
   <source>'%1' holds the control character %2.</source>
   <extracomment>model/place.py %1: key; %2: found[0]</extracomment>
   <translation>'%1' contém o caractere de controle %2.</translation>
  </message>
  <message>
   <source>'%1' cannot be %2. Use one of: %3.</source>
   <extracomment>model/place.py %1: key; %2: _shown(value); %3: ', '.join(options)</extracomment>
   <translation>'%1' não pode ser %2. Use um de: %3.</translation>
  </message>
  <message>
   <source>a %1 is named by its id in quotes, not by %2.</source>
   <extracomment>model/place.py %1: kind; %2: _shown(name)</extracomment>
   <translation>%L1: indique pelo identificador entre aspas, não por %2.</translation>
  </message>
  <message>
   <source>unknown %1 '%2'.%3</source>
   <extracomment>model/place.py %1: kind; %2: name; %3: suggestion(name, known)</extracomment>
   <translation>não existe %L1 '%2'.%L3</translation>
  </message>
  <message>
   <source>Over %1 pairs of points lie within the tolerance of each other, which is the limit. Are the tolerance and the units right?</source>
   <extracomment>model/proximity.py %1: CLOSE_PAIRS</extracomment>
   <translation>Mais de %1 pares de pontos estão dentro da tolerância entre si, que é o limite. A tolerância e as unidades estão certas?</translation>
  </message>
  <message>
   <source>Too many long lines pass too many points: the limit is %1 such pairs. Leave out the lines that are no bars.</source>
   <extracomment>model/proximity.py %1: NEIGHBOURS</extracomment>
   <translation>Há linhas longas demais passando por pontos demais: o limite é de %1 pares. Deixe de fora as linhas que não são barras.</translation>
  </message>
  <message>
   <source>The lines overlap or meet in over %1 places, which is the limit.</source>
   <extracomment>model/proximity.py %1: CLOSE_PAIRS</extracomment>
   <translation>As linhas se sobrepõem ou se encontram em mais de %1 lugares, que é o limite.</translation>
  </message>
  <message>
   <source>'%1' is %2, outside %3 to %4</source>
   <extracomment>model/read_joints.py %1: key; %2: value + unit; %3: low; %4: high + unit</extracomment>
   <translation>'%1' vale %2, fora de %3 a %4</translation>
  </message>
  <message>
   <source>'points' needs a first point with a positive rotation and a positive moment.</source>
   <extracomment>model/read_joints.py</extracomment>
   <translation>'points' precisa de um primeiro ponto com rotação e momento positivos.</translation>
  </message>
  <message>
   <source>along 'points' the rotation must rise, and the moment must not fall.</source>
   <extracomment>model/read_joints.py</extracomment>
   <translation>ao longo de 'points' a rotação deve crescer, e o momento não pode diminuir.</translation>
  </message>
  <message>
   <source>'bolts' must be a whole number, 2 or more, not %1.</source>
   <extracomment>model/read_joints.py %1: bolts</extracomment>
   <translation>'bolts' deve ser um número inteiro, 2 ou mais, não %1.</translation>
  </message>
  <message>
   <source>its sizes do not fit: %1.</source>
   <extracomment>model/read_joints.py %1: cause</extracomment>
   <translation>suas dimensões são incompatíveis: %L1.</translation>
  </message>
  <message>
   <source>the bolts' 'gauge' must clear the column's web and fillets</source>
   <extracomment>model/read_joints.py</extracomment>
   <translation>o 'gauge' dos parafusos deve livrar a alma e as concordâncias do pilar</translation>
  </message>
  <message>
   <source>the bolts' 'gauge' must be less than the column's width</source>
   <extracomment>model/read_joints.py</extracomment>
   <translation>o 'gauge' dos parafusos deve ser menor que a largura do pilar</translation>
  </message>
  <message>
   <source>the bolts' 'gauge' must be less than the plate's width</source>
   <extracomment>model/read_joints.py</extracomment>
   <translation>o 'gauge' dos parafusos deve ser menor que a largura da chapa</translation>
  </message>
  <message>
   <source>the bolts' 'pitch' must clear the beam's flange and welds</source>
   <extracomment>model/read_joints.py</extracomment>
   <translation>o 'pitch' dos parafusos deve livrar a mesa e as soldas da viga</translation>
  </message>
  <message>
   <source>the beam's h must exceed 2 tf</source>
   <extracomment>model/read_joints.py</extracomment>
   <translation>o h da viga deve exceder 2 tf</translation>
  </message>
  <message>
   <source>the column's h must exceed 2 tf</source>
   <extracomment>model/read_joints.py</extracomment>
   <translation>o h do pilar deve exceder 2 tf</translation>
  </message>
  <message>
   <source>'stiffener_only' needs a 'stiffener'.</source>
   <extracomment>model/read_joints.py</extracomment>
   <translation>'stiffener_only' precisa de um 'stiffener'.</translation>
  </message>
  <message>
   <source>the column's web is %1 times as deep as thick, above 69</source>
   <extracomment>model/read_joints.py %1: web / column['tw']</extracomment>
   <translation>a alma do pilar tem altura de %1 vezes a espessura, acima de 69</translation>
  </message>
  <message>
   <source>'beta' is %1, above 2</source>
   <extracomment>model/read_joints.py %1: beta</extracomment>
   <translation>'beta' vale %1, acima de 2</translation>
  </message>
  <message>
   <source>Connection '%1'</source>
   <extracomment>model/read_joints.py %1: name</extracomment>
   <translation>Ligação '%1'</translation>
  </message>
  <message>
   <source>cast in place</source>
   <extracomment>model/read_loads.py</extracomment>
   <translation>moldado no local</translation>
  </message>
  <message>
   <source>acts out of the XZ plane, which a plane model cannot carry.</source>
   <extracomment>model/read_loads.py</extracomment>
   <translation>atua fora do plano XZ, o que um modelo plano não suporta.</translation>
  </message>
  <message>
   <source>nodal load</source>
   <extracomment>model/read_loads.py</extracomment>
   <translation>carga nodal</translation>
  </message>
  <message>
   <source>member load</source>
   <extracomment>model/read_loads.py</extracomment>
   <translation>carga de barra</translation>
  </message>
  <message>
   <source>'%1' of node '%2' is not a fixed freedom.</source>
   <extracomment>model/read_loads.py %1: NODE_FREEDOMS[slot]; %2: load['node']</extracomment>
   <translation>'%1' do nó '%2' não é um grau de liberdade impedido.</translation>
  </message>
  <message>
   <source>(node '%1')</source>
   <extracomment>model/read_loads.py %1: load['node']</extracomment>
   <translation>(nó '%1')</translation>
  </message>
  <message>
   <source>'%1' needs a warping member.</source>
   <extracomment>model/read_loads.py %1: key</extracomment>
   <translation>'%1' precisa de uma barra com empenamento.</translation>
  </message>
  <message>
   <source>(member '%1')</source>
   <extracomment>model/read_loads.py %1: load['member']</extracomment>
   <translation>(barra '%1')</translation>
  </message>
  <message>
   <source>material '%1' has no 'alpha', which a temperature load needs.</source>
   <extracomment>model/read_loads.py %1: material</extracomment>
   <translation>o material '%1' não tem 'alpha', necessário para uma carga de temperatura.</translation>
  </message>
  <message>
   <source>'from' must come before 'to' along the member.</source>
   <extracomment>model/read_loads.py</extracomment>
   <translation>'from' deve vir antes de 'to' ao longo da barra.</translation>
  </message>
  <message>
   <source>'projected' needs a global direction: X, Y or Z.</source>
   <extracomment>model/read_loads.py</extracomment>
   <translation>'projected' precisa de uma direção global: X, Y ou Z.</translation>
  </message>
  <message>
   <source>'%1' = %2 is off the member, which runs from %3 to %4 %5.</source>
   <extracomment>model/read_loads.py %1: key; %2: value; %3: first + 0; %4: first + length; %5: self._length_unit</extracomment>
   <translation>'%1' = %2 está fora da barra, que vai de %3 a %4 %5.</translation>
  </message>
  <message>
   <source>Case '%1'</source>
   <extracomment>model/read_loads.py %1: name</extracomment>
   <translation>Caso '%1'</translation>
  </message>
  <message>
   <source>Combination '%1'</source>
   <extracomment>model/read_loads.py %1: name</extracomment>
   <translation>Combinação '%1'</translation>
  </message>
  <message>
   <source>it has no factor for any case.</source>
   <extracomment>model/read_loads.py</extracomment>
   <translation>não tem coeficiente para nenhum caso.</translation>
  </message>
  <message>
   <source>Member '%1'</source>
   <extracomment>model/read_members.py %1: name</extracomment>
   <translation>Barra '%1'</translation>
  </message>
  <message>
   <source>connection '%1' is a beam-to-column joint, which serves 'ry' and not '%2'.</source>
   <extracomment>model/read_members.py %1: value; %2: freedom</extracomment>
   <translation>a ligação '%1' é viga-pilar, e serve para 'ry', não para '%2'.</translation>
  </message>
  <message>
   <source>unknown connection '%1'.%2</source>
   <extracomment>model/read_members.py %1: value; %2: suggestion(value, ('free', *names.connec</extracomment>
   <translation>ligação '%1' desconhecida.%L2</translation>
  </message>
  <message>
   <source>segment %1</source>
   <extracomment>model/read_members.py %1: number</extracomment>
   <translation>trecho %1</translation>
  </message>
  <message>
   <source>'range' must rise within 0 to 1.</source>
   <extracomment>model/read_members.py</extracomment>
   <translation>'range' deve crescer dentro de 0 a 1.</translation>
  </message>
  <message>
   <source>only one of its segments may leave out 'length'.</source>
   <extracomment>model/read_members.py</extracomment>
   <translation>só um dos seus trechos pode omitir 'length'.</translation>
  </message>
  <message>
   <source>give either 'segments' or 'flattened_ends'.</source>
   <extracomment>model/read_members.py</extracomment>
   <translation>informe 'segments' ou 'flattened_ends', não ambos.</translation>
  </message>
  <message>
   <source>flattened ends</source>
   <extracomment>model/read_members.py</extracomment>
   <translation>pontas amassadas</translation>
  </message>
  <message>
   <source>a truss member carries no shear, so 'uy' and 'uz' cannot be released.</source>
   <extracomment>model/read_members.py</extracomment>
   <translation>uma barra de treliça não tem cortante, e 'uy' e 'uz' não podem ser liberados.</translation>
  </message>
  <message>
   <source>its flattened ends measure %1 in all, but it is %2 long.</source>
   <extracomment>model/read_members.py %1: total; %2: members.lengths[member]</extracomment>
   <translation>suas pontas amassadas somam %1, mas ela mede %2.</translation>
  </message>
  <message>
   <source>its segments measure %1 in all, but it is %2 long.</source>
   <extracomment>model/read_members.py %1: total; %2: members.lengths[member]</extracomment>
   <translation>seus trechos somam %1, mas ela mede %2.</translation>
  </message>
  <message>
   <source>Members '%1' and '%2' join the same two nodes: the bar is doubled.</source>
   <extracomment>model/read_members.py %1: first; %2: second</extracomment>
   <translation>As barras '%1' e '%2' ligam os mesmos dois nós: a barra está duplicada.</translation>
  </message>
  <message>
   <source>it has zero length: its two ends are at one place.</source>
   <extracomment>model/read_members.py</extracomment>
   <translation>tem comprimento nulo: suas duas extremidades coincidem.</translation>
  </message>
  <message>
   <source>its offsets overlap, and leave it no length.</source>
   <extracomment>model/read_members.py</extracomment>
   <translation>seus trechos rígidos se sobrepõem, e não lhe sobra comprimento.</translation>
  </message>
  <message>
   <source>it leaves the XZ plane of a plane model.</source>
   <extracomment>model/read_members.py</extracomment>
   <translation>sai do plano XZ de um modelo plano.</translation>
  </message>
  <message>
   <source>it has format version %1, and this steelwb reads version %2.</source>
   <extracomment>model/reader.py %1: version; %2: VERSION</extracomment>
   <translation>tem a versão %1 do formato, e este steelwb lê a versão %2.</translation>
  </message>
  <message>
   <source>'%1' is nested too deeply: the limit is %2 levels.</source>
   <extracomment>model/reader.py %1: key; %2: NESTING</extracomment>
   <translation>'%1' tem níveis demais: o limite é de %2.</translation>
  </message>
  <message>
   <source>Node '%1'</source>
   <extracomment>model/reader.py %1: name</extracomment>
   <translation>Nó '%1'</translation>
  </message>
  <message>
   <source>Support at node '%1'</source>
   <extracomment>model/reader.py %1: name</extracomment>
   <translation>Apoio no nó '%1'</translation>
  </message>
  <message>
   <source>The model is nested too deeply: the limit is %1 levels.</source>
   <extracomment>model/reader.py %1: NESTING</extracomment>
   <translation>O modelo tem níveis demais: o limite é de %1.</translation>
  </message>
  <message>
   <source>No member reaches %1.</source>
   <extracomment>model/review.py %1: listing('node', unused)</extracomment>
   <translation>Nenhuma barra chega a: %L1.</translation>
  </message>
  <message>
   <source>The structure is in %1 separate pieces. Apart from the largest: %2.</source>
   <extracomment>model/review.py %1: count; %2: listing('member', apart)</extracomment>
   <translation>A estrutura está em %1 partes separadas. Além da maior: %L2.</translation>
  </message>
  <message>
   <source>Within %1 of each other, but not merged: %2.</source>
   <extracomment>model/review.py %1: size(gaps[near]); %2: listing('node', nodes)</extracomment>
   <translation>A até %1 um do outro, mas não unidos: %L2.</translation>
  </message>
  <message>
   <source>Other bars overlap %1, from %2.</source>
   <extracomment>model/review.py %1: members; %2: nodes</extracomment>
   <translation>Outras barras se sobrepõem a %L1, a partir de %L2.</translation>
  </message>
  <message>
   <source>There is no joint between %1 and %2, which it passes within %3.</source>
   <extracomment>model/review.py %1: members; %2: nodes; %3: gap</extracomment>
   <translation>Não há ligação entre %L1 e %L2, que distam até %3.</translation>
  </message>
  <message>
   <source>Almost but not quite vertical, so that the section turns to face the lean: %1. Check the local axes.</source>
   <extracomment>model/review.py %1: listing('member', names)</extracomment>
   <translation>Quase vertical, mas não exatamente, e a seção gira para o lado da inclinação: %L1. Confira os eixos locais.</translation>
  </message>
  <message>
   <source>The structure is nearly a mechanism at %1: the pin-ended bars there are almost, but not quite, in line or in one plane. Align them, or add a brace.</source>
   <extracomment>model/review.py %1: listing('node', nodes)</extracomment>
   <translation>A estrutura é quase um mecanismo em %L1: as barras articuladas ali estão quase alinhadas ou quase em um mesmo plano. Alinhe-as, ou acrescente um contraventamento.</translation>
  </message>
  <message>
   <source>The coordinates are so large that round-off changes the shape of %1, and can hide a mechanism. Move the structure to the origin.</source>
   <extracomment>model/review.py %1: listing('member', names)</extracomment>
   <translation>As coordenadas são tão grandes que o arredondamento altera a forma de %L1, e pode esconder um mecanismo. Mova a estrutura para a origem.</translation>
  </message>
  <message>
   <source>Case '%1' has no load.</source>
   <extracomment>model/review.py %1: name</extracomment>
   <translation>O caso '%1' não tem carga.</translation>
  </message>
  <message>
   <source>Case '%1' is in no combination.</source>
   <extracomment>model/review.py %1: name</extracomment>
   <translation>O caso '%1' não está em nenhuma combinação.</translation>
  </message>
  <message>
   <source>Combination '%1' counts the self weight in each of %2.</source>
   <extracomment>model/review.py %1: load.id; %2: listing('case', weighted)</extracomment>
   <translation>A combinação '%1' conta o peso próprio em cada um dos %L2.</translation>
  </message>
  <message>
   <source>what it holds now, which is of another kind</source>
   <extracomment>model/saving.py</extracomment>
   <translation>o conteúdo atual, que é de outro tipo</translation>
  </message>
  <message>
   <source>Cannot write %1: %2.</source>
   <extracomment>model/saving.py %1: path; %2: _cause(error)</extracomment>
   <translation>Não é possível gravar %1: %L2.</translation>
  </message>
  <message>
   <source>Cannot write %1: it is a folder or a device.</source>
   <extracomment>model/saving.py %1: path</extracomment>
   <translation>Não é possível gravar %1: é uma pasta ou um dispositivo.</translation>
  </message>
  <message>
   <source>Cannot write %1: it is read-only.</source>
   <extracomment>model/saving.py %1: path</extracomment>
   <translation>Não é possível gravar %1: é somente leitura.</translation>
  </message>
  <message>
   <source>Cannot write %1: it may be open in another program. Close it there.</source>
   <extracomment>model/saving.py %1: path</extracomment>
   <translation>Não é possível gravar %1: ele pode estar aberto em outro programa. Feche-o lá.</translation>
  </message>
  <message>
   <source>Writing %1 would lose %2. Choose another name, or delete that file first.</source>
   <extracomment>model/saving.py %1: path.name; %2: what</extracomment>
   <translation>Gravar %1 faria perder %L2. Escolha outro nome, ou exclua esse arquivo antes.</translation>
  </message>
  <message>
   <source>'%1' = %2 %3 is off its line, which is %4 %5 long.</source>
   <extracomment>model/spreading.py %1: key; %2: entry[key]; %3: unit; %4: total; %5: unit</extracomment>
   <translation>'%1' = %2 %3 está fora da sua linha, que mede %4 %5.</translation>
  </message>
  <message>
   <source>'from' must come before 'to' along its line.</source>
   <extracomment>model/spreading.py</extracomment>
   <translation>'from' deve vir antes de 'to' ao longo da sua linha.</translation>
  </message>
  <message>
   <source>'%1' is not a known unit.</source>
   <extracomment>model/units.py %1: text</extracomment>
   <translation>'%1' não é uma unidade conhecida.</translation>
  </message>
  <message>
   <source>kip, in</source>
   <extracomment>model/units.py</extracomment>
   <translation>kip, in</translation>
  </message>
  <message>
   <source>'%1...' is too long for a number.</source>
   <extracomment>model/units.py %1: text[:20]</extracomment>
   <translation>'%1...' é longo demais para um número.</translation>
  </message>
  <message>
   <source>'%1' is too large.</source>
   <extracomment>model/units.py %1: text</extracomment>
   <translation>'%1' é grande demais.</translation>
  </message>
  <message>
   <source>'%1' is not a number.</source>
   <extracomment>model/units.py %1: text</extracomment>
   <translation>'%1' não é um número.</translation>
  </message>
  <message>
   <source>'%1' is ambiguous: write %2 or %3.</source>
   <extracomment>model/units.py %1: text; %2: plain.replace(',', ''); %3: plain.replace(',', '.')</extracomment>
   <translation>'%1' é ambíguo: escreva %2 ou %3.</translation>
  </message>
  <message>
   <source>'%1' cannot be converted to %2.</source>
   <extracomment>model/units.py %1: typed; %2: unit or 'a plain number'</extracomment>
   <translation>'%1' não pode ser convertido em %L2.</translation>
  </message>
  <message>
   <source>a plain number</source>
   <extracomment>model/units.py</extracomment>
   <translation>um número puro</translation>
  </message>
  <message>
   <source>gap %1</source>
   <extracomment>optimizer/candidates.py %1: millimetres</extracomment>
   <translation>folga %1</translation>
  </message>
  <message>
   <source>candidate '%1' is no section of the model or of a catalogue.%2</source>
   <extracomment>optimizer/candidates.py %1: name; %2: hint</extracomment>
   <translation>o candidato '%1' não é seção do modelo nem de um catálogo.%L2</translation>
  </message>
  <message>
   <source>'candidates' needs a 'family' or 'names'.</source>
   <extracomment>optimizer/candidates.py</extracomment>
   <translation>'candidates' precisa de 'family' ou 'names'.</translation>
  </message>
  <message>
   <source>'candidates' leaves no section to choose from.</source>
   <extracomment>optimizer/candidates.py</extracomment>
   <translation>'candidates' não deixa nenhuma seção para escolher.</translation>
  </message>
  <message>
   <source>Optimisation</source>
   <extracomment>optimizer/methods.py</extracomment>
   <translation>Otimização</translation>
  </message>
  <message>
   <source>'seed' must be a whole number from 0, not %1.</source>
   <extracomment>optimizer/methods.py %1: seed</extracomment>
   <translation>'seed' deve ser um número inteiro a partir de 0, não %1.</translation>
  </message>
  <message>
   <source>Group '%1'</source>
   <extracomment>optimizer/optimum.py %1: group</extracomment>
   <translation>Grupo '%1'</translation>
  </message>
  <message>
   <source>Not being sized</source>
   <extracomment>optimizer/optimum.py</extracomment>
   <translation>Fora do dimensionamento</translation>
  </message>
  <message>
   <source>%1: %2 at %3 (%4).</source>
   <extracomment>optimizer/optimum.py %1: owner; %2: check; %3: found.utilization[numbers[0]]; %4: names</extracomment>
   <translation>%L1: %L2 com %3 (%L4).</translation>
  </message>
  <message>
   <source>Displacement %1 of node '%2' is %3 times its limit.</source>
   <extracomment>optimizer/optimum.py %1: limit.dof; %2: limit.node; %3: limit.utilization</extracomment>
   <translation>O deslocamento %1 do nó '%2' é %3 vezes seu limite.</translation>
  </message>
  <message>
   <source>No feasible design was found. The least bad has %1 kg.</source>
   <extracomment>optimizer/optimum.py %1: self.mass</extracomment>
   <translation>Nenhuma solução viável foi encontrada. A menos ruim tem %1 kg.</translation>
  </message>
  <message>
   <source>The design has %1 kg, but do not use it. %2</source>
   <extracomment>optimizer/optimum.py %1: self.mass; %2: unsafe[0].message</extracomment>
   <translation>A solução tem %1 kg, mas não a use. %L2</translation>
  </message>
  <message>
   <source>Proven optimal at %1 kg: %2.</source>
   <extracomment>optimizer/optimum.py %1: self.mass; %2: self.proof</extracomment>
   <translation>Ótimo comprovado com %1 kg: %L2.</translation>
  </message>
  <message>
   <source>Stopped early. The lightest design that passes so far has %1 kg.</source>
   <extracomment>optimizer/optimum.py %1: self.mass</extracomment>
   <translation>Interrompida. A solução mais leve que atende até agora tem %1 kg.</translation>
  </message>
  <message>
   <source>The lightest design found has %1 kg, and passes. It is not proven optimal.</source>
   <extracomment>optimizer/optimum.py %1: self.mass</extracomment>
   <translation>A solução mais leve encontrada tem %1 kg, e atende. Não há prova de que seja a ótima.</translation>
  </message>
  <message>
   <source>Group '%1' cannot be sized: member '%2' has segments.</source>
   <extracomment>optimizer/problem.py %1: name; %2: names[0]</extracomment>
   <translation>O grupo '%1' não pode ser dimensionado: a barra '%2' tem trechos.</translation>
  </message>
  <message>
   <source>There is nothing to optimise: no group has 'candidates', and none has a section from a catalogue.</source>
   <extracomment>optimizer/problem.py</extracomment>
   <translation>Não há o que otimizar: nenhum grupo tem 'candidates', e nenhum tem perfil de catálogo.</translation>
  </message>
  <message>
   <source>Group '%1' weighs nothing, so none of its sections is lighter than another. Give its material a 'density' above 0.</source>
   <extracomment>optimizer/problem.py %1: self.groups[0].name</extracomment>
   <translation>O grupo '%1' não pesa nada, e nenhuma das suas seções é mais leve que outra. Dê ao material uma 'density' acima de 0.</translation>
  </message>
  <message>
   <source>the forces do not depend on the sections, and each group has the lightest that carries them</source>
   <extracomment>optimizer/proofs.py</extracomment>
   <translation>os esforços não dependem dos perfis, e cada grupo tem o mais leve que resiste a eles</translation>
  </message>
  <message>
   <source>every lighter design was analysed and fails</source>
   <extracomment>optimizer/proofs.py</extracomment>
   <translation>todas as soluções mais leves foram analisadas e não atendem</translation>
  </message>
  <message>
   <source>up to 0.5</source>
   <extracomment>report/bands.py</extracomment>
   <translation>até 0.5</translation>
  </message>
  <message>
   <source>0.5 to 0.8</source>
   <extracomment>report/bands.py</extracomment>
   <translation>0.5 a 0.8</translation>
  </message>
  <message>
   <source>0.8 to 1</source>
   <extracomment>report/bands.py</extracomment>
   <translation>0.8 a 1</translation>
  </message>
  <message>
   <source>above 1: fails</source>
   <extracomment>report/bands.py</extracomment>
   <translation>&gt; 1: não atende</translation>
  </message>
  <message>
   <source>%1 (stepped)</source>
   <extracomment>report/bill.py %1: style.section</extracomment>
   <translation>%1 (seção variável)</translation>
  </message>
  <message>
   <source>Count</source>
   <extracomment>report/bill.py</extracomment>
   <translation>Quantidade</translation>
  </message>
  <message>
   <source>Length [%1]</source>
   <extracomment>report/bill.py %1: unit</extracomment>
   <translation>Comprimento [%1]</translation>
  </message>
  <message>
   <source>Mass [kg]</source>
   <extracomment>report/bill.py</extracomment>
   <translation>Massa [kg]</translation>
  </message>
  <message>
   <source>Total</source>
   <extracomment>report/bill.py</extracomment>
   <translation>Total</translation>
  </message>
  <message>
   <source>Length of each [mm]</source>
   <extracomment>report/bill.py</extracomment>
   <translation>Comprimento unitário [mm]</translation>
  </message>
  <message>
   <source>Calculation report by steelwb %1</source>
   <extracomment>report/calculation.py %1: __version__</extracomment>
   <translation>Memória de cálculo gerada pelo steelwb %1</translation>
  </message>
  <message>
   <source>verdict alarm</source>
   <extracomment>report/calculation.py</extracomment>
   <translation>verdict alarm</translation>
  </message>
  <message>
   <source>The members have not been checked to any design code.</source>
   <extracomment>report/calculation.py</extracomment>
   <translation>As barras não foram verificadas por nenhuma norma.</translation>
  </message>
  <message>
   <source>Basis and warnings</source>
   <extracomment>report/calculation.py</extracomment>
   <translation>Premissas e avisos</translation>
  </message>
  <message>
   <source>%1, elastic, in the plane XZ: %2 nodes and %3 members. Reactions balance the loads to %4.</source>
   <extracomment>report/calculation.py %1: results.options.description; %2: len(model.node_ids); %3: len(model.members.ids); %4: results.imbalance.max()</extracomment>
   <translation>%L1, análise elástica, no plano XZ: %2 nós e %3 barras. As reações equilibram as cargas com erro de %4.</translation>
  </message>
  <message>
   <source>%1, elastic, in 3D: %2 nodes and %3 members. Reactions balance the loads to %4.</source>
   <extracomment>report/calculation.py %1: results.options.description; %2: len(model.node_ids); %3: len(model.members.ids); %4: results.imbalance.max()</extracomment>
   <translation>%L1, análise elástica, em 3D: %2 nós e %3 barras. As reações equilibram as cargas com erro de %4.</translation>
  </message>
  <message>
   <source>Z is up. A member's x runs from its first node to its second, and y is its strong axis. N is positive in tension; My is positive when it stretches the +z side, which is hogging in a level beam.</source>
   <extracomment>report/calculation.py</extracomment>
   <translation>Z aponta para cima. O x de uma barra vai do primeiro nó ao segundo, e y é seu eixo de maior inércia. N é positivo na tração; My é positivo quando traciona o lado +z, isto é, a face superior de uma viga horizontal.</translation>
  </message>
  <message>
   <source>Design: %1.</source>
   <extracomment>report/calculation.py %1: '; '.join((code.label for code in checks</extracomment>
   <translation>Dimensionamento: %L1.</translation>
  </message>
  <message>
   <source>Connections, bearing, web crippling, fatigue, fire and vibration are not checked.</source>
   <extracomment>report/calculation.py</extracomment>
   <translation>Ligações, pressão de contato, enrugamento da alma, fadiga, incêndio e vibração não são verificados.</translation>
  </message>
  <message>
   <source>Numbers are written with a decimal point, and no separator of thousands.</source>
   <extracomment>report/calculation.py</extracomment>
   <translation>Os números são escritos com ponto decimal, sem separador de milhares.</translation>
  </message>
  <message>
   <source>Not verified</source>
   <extracomment>report/calculation.py</extracomment>
   <translation>Sem verificação</translation>
  </message>
  <message>
   <source>No solution</source>
   <extracomment>report/calculation.py</extracomment>
   <translation>Sem solução</translation>
  </message>
  <message>
   <source>Warnings</source>
   <extracomment>report/calculation.py</extracomment>
   <translation>Avisos</translation>
  </message>
  <message>
   <source>Assumptions</source>
   <extracomment>report/calculation.py</extracomment>
   <translation>Hipóteses</translation>
  </message>
  <message>
   <source>Sections, each to its own scale, with the centroid (black) and the shear centre (red)</source>
   <extracomment>report/calculation.py</extracomment>
   <translation>Seções, cada uma na sua escala, com o centroide (preto) e o centro de cisalhamento (vermelho)</translation>
  </message>
  <message>
   <source>Case %1</source>
   <extracomment>report/calculation.py %1: name</extracomment>
   <translation>Caso %1</translation>
  </message>
  <message>
   <source>Self weight × %1.</source>
   <extracomment>report/calculation.py %1: cases.self_weight[number]</extracomment>
   <translation>Peso próprio × %1.</translation>
  </message>
  <message>
   <source>Envelope of %1 [%2]: positive in blue, negative in red</source>
   <extracomment>report/calculation.py %1: force; %2: units[kind]</extracomment>
   <translation>Envoltória de %1 [%2]: positivo em azul, negativo em vermelho</translation>
  </message>
  <message>
   <source>Deflected shape under %1, magnified</source>
   <extracomment>report/calculation.py %1: results.load_ids[load]</extracomment>
   <translation>Deformada sob %1, ampliada</translation>
  </message>
  <message>
   <source>Member extremes</source>
   <extracomment>report/calculation.py</extracomment>
   <translation>Extremos por barra</translation>
  </message>
  <message>
   <source>Displacements</source>
   <extracomment>report/calculation.py</extracomment>
   <translation>Deslocamentos</translation>
  </message>
  <message>
   <source>Signature curves of %1, by finite strips</source>
   <extracomment>report/calculation.py %1: name</extracomment>
   <translation>Curvas de assinatura de %1, por faixas finitas</translation>
  </message>
  <message>
   <source>%1, the worst first</source>
   <extracomment>report/calculation.py %1: table.title</extracomment>
   <translation>%L1, a partir da pior</translation>
  </message>
  <message>
   <source>Worked checks</source>
   <extracomment>report/calculation.py</extracomment>
   <translation>Verificações detalhadas</translation>
  </message>
  <message>
   <source>The worst member of each set. Numbers in formulas are in newtons and millimetres. Each part stands under the load, and at the place, where it is worst; Nt and Nc are the tension and the compression there.</source>
   <extracomment>report/calculation.py</extracomment>
   <translation>A pior barra de cada grupo. Os números nas fórmulas estão em newtons e milímetros. Cada parte é mostrada sob o carregamento e na posição em que é mais desfavorável; Nt e Nc são a tração e a compressão nesse ponto.</translation>
  </message>
  <message>
   <source>The worst %1 of %2 sets. A full report has them all.</source>
   <extracomment>report/calculation.py %1: len(chosen); %2: len(worst)</extracomment>
   <translation>Os piores %1 de %2 grupos. O relatório completo traz todos.</translation>
  </message>
  <message>
   <source>Governing check</source>
   <extracomment>report/checks.py</extracomment>
   <translation>Verificação determinante</translation>
  </message>
  <message>
   <source>Clause</source>
   <extracomment>report/checks.py</extracomment>
   <translation>Item</translation>
  </message>
  <message>
   <source>Worst</source>
   <extracomment>report/checks.py</extracomment>
   <translation>Pior</translation>
  </message>
  <message>
   <source>Unit</source>
   <extracomment>report/checks.py</extracomment>
   <translation>Unidade</translation>
  </message>
  <message>
   <source>is NOT VERIFIED</source>
   <extracomment>report/checks.py</extracomment>
   <translation>NÃO ESTÁ VERIFICADA</translation>
  </message>
  <message>
   <source>The structure %1. Greatest utilisation %2; members: %3; mass %4 kg.</source>
   <extracomment>report/checks.py %1: verdict; %2: checks.utilization; %3: counts; %4: format_number(checks.mass)</extracomment>
   <translation>A estrutura %L1. Maior aproveitamento %2; barras: %L3; massa %4 kg.</translation>
  </message>
  <message>
   <source>Note: %1</source>
   <extracomment>report/checks.py %1: finding.message</extracomment>
   <translation>Nota: %L1</translation>
  </message>
  <message>
   <source>%1 under %2</source>
   <extracomment>report/checks.py %1: block.title; %2: block.load</extracomment>
   <translation>%L1 sob %2</translation>
  </message>
  <message>
   <source>%1 at %2 mm</source>
   <extracomment>report/checks.py %1: words; %2: block.position</extracomment>
   <translation>%L1 em %2 mm</translation>
  </message>
  <message>
   <source>Member %1: %2, %3, %4. Utilisation %5 (%6): %7.</source>
   <extracomment>report/checks.py %1: worked.member; %2: worked.section; %3: worked.material; %4: worked.code; %5: worked.utilization; %6: worked.governing; %7: worked.status</extracomment>
   <translation>Barra %1: %2, %3, %L4. Aproveitamento %5 (%L6): %L7.</translation>
  </message>
  <message>
   <source>by properties</source>
   <extracomment>report/inputs.py</extracomment>
   <translation>por propriedades</translation>
  </message>
  <message>
   <source>× 2, %1, gap %2 %3</source>
   <extracomment>report/inputs.py %1: section.pair.arrangement; %2: format_number(section.pair.gap / size); %3: unit</extracomment>
   <translation>× 2, %L1, folga %2 %3</translation>
  </message>
  <message>
   <source>Description</source>
   <extracomment>report/inputs.py</extracomment>
   <translation>Descrição</translation>
  </message>
  <message>
   <source>start %1 %2</source>
   <extracomment>report/inputs.py %1: freedom; %2: held_by</extracomment>
   <translation>início %1 %2</translation>
  </message>
  <message>
   <source>start %1 free</source>
   <extracomment>report/inputs.py %1: freedom</extracomment>
   <translation>início %1 livre</translation>
  </message>
  <message>
   <source>end %1 %2</source>
   <extracomment>report/inputs.py %1: freedom; %2: held_by</extracomment>
   <translation>fim %1 %2</translation>
  </message>
  <message>
   <source>end %1 free</source>
   <extracomment>report/inputs.py %1: freedom</extracomment>
   <translation>fim %1 livre</translation>
  </message>
  <message>
   <source>end w %1</source>
   <extracomment>report/inputs.py %1: it</extracomment>
   <translation>fim w %L1</translation>
  </message>
  <message>
   <source>start w %1</source>
   <extracomment>report/inputs.py %1: it</extracomment>
   <translation>início w %L1</translation>
  </message>
  <message>
   <source>roll %1°</source>
   <extracomment>report/inputs.py %1: style.roll</extracomment>
   <translation>giro %1°</translation>
  </message>
  <message>
   <source>offsets %1 %2</source>
   <extracomment>report/inputs.py %1: json.dumps(style.offsets); %2: self._model.units.length</extracomment>
   <translation>trechos rígidos %1 %2</translation>
  </message>
  <message>
   <source>shear deformation</source>
   <extracomment>report/inputs.py</extracomment>
   <translation>deformação por cortante</translation>
  </message>
  <message>
   <source>Details</source>
   <extracomment>report/inputs.py</extracomment>
   <translation>Detalhes</translation>
  </message>
  <message>
   <source>whole length</source>
   <extracomment>report/inputs.py</extracomment>
   <translation>todo o comprimento</translation>
  </message>
  <message>
   <source>Loads on members, per true length</source>
   <extracomment>report/inputs.py</extracomment>
   <translation>Cargas nas barras, por comprimento real</translation>
  </message>
  <message>
   <source>Where</source>
   <extracomment>report/inputs.py</extracomment>
   <translation>Onde</translation>
  </message>
  <message>
   <source>Loads on nodes</source>
   <extracomment>report/inputs.py</extracomment>
   <translation>Cargas nos nós</translation>
  </message>
  <message>
   <source>Settlements</source>
   <extracomment>report/inputs.py</extracomment>
   <translation>Recalques</translation>
  </message>
  <message>
   <source>Change [°C]</source>
   <extracomment>report/inputs.py</extracomment>
   <translation>Variação [°C]</translation>
  </message>
  <message>
   <source>Sections before and after</source>
   <extracomment>report/optimum.py</extracomment>
   <translation>Perfis antes e depois</translation>
  </message>
  <message>
   <source>Before</source>
   <extracomment>report/optimum.py</extracomment>
   <translation>Antes</translation>
  </message>
  <message>
   <source>After</source>
   <extracomment>report/optimum.py</extracomment>
   <translation>Depois</translation>
  </message>
  <message>
   <source>Before [kg]</source>
   <extracomment>report/optimum.py</extracomment>
   <translation>Antes [kg]</translation>
  </message>
  <message>
   <source>After [kg]</source>
   <extracomment>report/optimum.py</extracomment>
   <translation>Depois [kg]</translation>
  </message>
  <message>
   <source>Governing</source>
   <extracomment>report/optimum.py</extracomment>
   <translation>Determinante</translation>
  </message>
  <message>
   <source>Before: %1 kg. Designs analysed: %2.</source>
   <extracomment>report/optimum.py %1: optimum.mass_before; %2: optimum.analyses</extracomment>
   <translation>Antes: %1 kg. Soluções analisadas: %2.</translation>
  </message>
  <message>
   <source>The first %1 of %2 rows. A full report has them all.</source>
   <extracomment>report/page.py %1: self._most_rows; %2: len(rows)</extracomment>
   <translation>As primeiras %1 de %2 linhas. O relatório completo traz todas.</translation>
  </message>
  <message>
   <source>centroid, in the coordinates given</source>
   <extracomment>report/sections.py</extracomment>
   <translation>centroide, nas coordenadas dadas</translation>
  </message>
  <message>
   <source>inertias about the centroid</source>
   <extracomment>report/sections.py</extracomment>
   <translation>inércias em relação ao centroide</translation>
  </message>
  <message>
   <source>principal inertias</source>
   <extracomment>report/sections.py</extracomment>
   <translation>inércias principais</translation>
  </message>
  <message>
   <source>from +y towards +z, to the axis of I1</source>
   <extracomment>report/sections.py</extracomment>
   <translation>de +y para +z, até o eixo de I1</translation>
  </message>
  <message>
   <source>radii of gyration</source>
   <extracomment>report/sections.py</extracomment>
   <translation>raios de giração</translation>
  </message>
  <message>
   <source>shear centre, from the centroid</source>
   <extracomment>report/sections.py</extracomment>
   <translation>centro de cisalhamento, a partir do centroide</translation>
  </message>
  <message>
   <source>torsion constant</source>
   <extracomment>report/sections.py</extracomment>
   <translation>constante de torção</translation>
  </message>
  <message>
   <source>warping constant</source>
   <extracomment>report/sections.py</extracomment>
   <translation>constante de empenamento</translation>
  </message>
  <message>
   <source>greatest sectorial coordinate</source>
   <extracomment>report/sections.py</extracomment>
   <translation>maior área setorial</translation>
  </message>
  <message>
   <source>greatest sectorial static moment</source>
   <extracomment>report/sections.py</extracomment>
   <translation>maior momento estático setorial</translation>
  </message>
  <message>
   <source>Wagner constants</source>
   <extracomment>report/sections.py</extracomment>
   <translation>constantes de Wagner</translation>
  </message>
  <message>
   <source>least elastic moduli</source>
   <extracomment>report/sections.py</extracomment>
   <translation>menores módulos resistentes elásticos</translation>
  </message>
  <message>
   <source>the same about the principal axes</source>
   <extracomment>report/sections.py</extracomment>
   <translation>o mesmo em relação aos eixos principais</translation>
  </message>
  <message>
   <source>plastic moduli</source>
   <extracomment>report/sections.py</extracomment>
   <translation>módulos resistentes plásticos</translation>
  </message>
  <message>
   <source>shear areas, for deflection</source>
   <extracomment>report/sections.py</extracomment>
   <translation>áreas de cisalhamento, para a flecha</translation>
  </message>
  <message>
   <source>local buckling factor</source>
   <extracomment>report/sections.py</extracomment>
   <translation>fator de flambagem local</translation>
  </message>
  <message>
   <source>Section %1</source>
   <extracomment>report/sections.py %1: name</extracomment>
   <translation>Seção %1</translation>
  </message>
  <message>
   <source>Property</source>
   <extracomment>report/sections.py</extracomment>
   <translation>Propriedade</translation>
  </message>
  <message>
   <source>Meaning</source>
   <extracomment>report/sections.py</extracomment>
   <translation>Significado</translation>
  </message>
  <message>
   <source>Section '%1'</source>
   <extracomment>report/sections.py %1: name</extracomment>
   <translation>Seção '%1'</translation>
  </message>
  <message>
   <source>Action</source>
   <extracomment>report/sections.py</extracomment>
   <translation>Solicitação</translation>
  </message>
  <message>
   <source>%1 half-wave [%2]</source>
   <extracomment>report/sections.py %1: kind; %2: shown['size']</extracomment>
   <translation>Meia onda, %L1 [%2]</translation>
  </message>
  <message>
   <source>Elastic critical loads of %1</source>
   <extracomment>report/sections.py %1: name</extracomment>
   <translation>Cargas críticas elásticas de %1</translation>
  </message>
  <message>
   <source>Member end forces</source>
   <extracomment>report/tables.py</extracomment>
   <translation>Esforços nas extremidades</translation>
  </message>
  <message>
   <source>Critical load factors</source>
   <extracomment>report/tables.py</extracomment>
   <translation>Fatores de carga crítica</translation>
  </message>
  <message>
   <source>Effective lengths</source>
   <extracomment>report/tables.py</extracomment>
   <translation>Comprimentos de flambagem</translation>
  </message>
  <message>
   <source>Warping torsion</source>
   <extracomment>report/tables.py</extracomment>
   <translation>Flexo-torção</translation>
  </message>
  <message>
   <source>First and second order</source>
   <extracomment>report/tables.py</extracomment>
   <translation>Primeira e segunda ordem</translation>
  </message>
  <message>
   <source>Envelope (%1)</source>
   <extracomment>report/tables.py %1: state</extracomment>
   <translation>Envoltória (%L1)</translation>
  </message>
  <message>
   <source>Envelope (%1, incomplete)</source>
   <extracomment>report/tables.py %1: state</extracomment>
   <translation>Envoltória (%L1, incompleta)</translation>
  </message>
  <message>
   <source>Mode %1</source>
   <extracomment>report/tables.py %1: mode</extracomment>
   <translation>Modo %1</translation>
  </message>
  <message>
   <source>none: nothing is compressed</source>
   <extracomment>report/tables.py</extracomment>
   <translation>nenhum: nada está comprimido</translation>
  </message>
  <message>
   <source>Part in the mode [%]</source>
   <extracomment>report/tables.py</extracomment>
   <translation>Participação no modo [%]</translation>
  </message>
  <message>
   <source>N at buckling [%1]</source>
   <extracomment>report/tables.py %1: force</extracomment>
   <translation>N na flambagem [%1]</translation>
  </message>
  <message>
   <source>%1: %2, mode %3</source>
   <extracomment>report/tables.py %1: LENGTHS; %2: load; %3: mode + 1</extracomment>
   <translation>%L1: %2, modo %3</translation>
  </message>
  <message>
   <source>%1 under</source>
   <extracomment>report/tables.py %1: name</extracomment>
   <translation>%L1 sob</translation>
  </message>
  <message>
   <source>Over EI/L</source>
   <extracomment>report/tables.py</extracomment>
   <translation>Sobre EI/L</translation>
  </message>
  <message>
   <source>%1 nodes, %2 members</source>
   <extracomment>report/text.py %1: len(model.node_ids); %2: len(model.members.ids)</extracomment>
   <translation>%1 nós, %2 barras</translation>
  </message>
  <message>
   <source>%1
%2, plane: %3.</source>
   <extracomment>report/text.py %1: model.title; %2: analysis; %3: size</extracomment>
   <translation>%1
%2, plane: %3.</translation>
  </message>
  <message>
   <source>%1 Reactions balance the loads to %2.</source>
   <extracomment>report/text.py %1: heading; %2: results.imbalance.max()</extracomment>
   <translation>%L1 As reações equilibram as cargas com erro de %2.</translation>
  </message>
  <message>
   <source>Amplification over first order: %1
%2</source>
   <extracomment>report/text.py %1: view; %2: ratios</extracomment>
   <translation>Amplificação sobre a primeira ordem: %L1
%L2</translation>
  </message>
  <message>
   <source>Elastic buckling</source>
   <extracomment>report/text.py</extracomment>
   <translation>Flambagem elástica</translation>
  </message>
  <message>
   <source>Member end</source>
   <extracomment>report/translation.py</extracomment>
   <translation>Extremidade</translation>
  </message>
  <message>
   <source>Under the load</source>
   <extracomment>report/translation.py</extracomment>
   <translation>Carregamento</translation>
  </message>
  <message>
   <source>About the axis</source>
   <extracomment>report/translation.py</extracomment>
   <translation>Eixo</translation>
  </message>
  <message>
   <source>Joint class</source>
   <extracomment>report/translation.py</extracomment>
   <translation>Classe</translation>
  </message>
  <message>
   <source>'%1' could be %2 (%3) or %4 (%5).</source>
   <extracomment>sections/catalog.py %1: name; %2: row.name; %3: row.fabrication; %4: square.name; %5: square.fabrication</extracomment>
   <translation>'%1' pode ser %2 (%L3) ou %4 (%L5).</translation>
  </message>
  <message>
   <source>'%1' is in no catalogue. Did you mean '%2'?</source>
   <extracomment>sections/catalog.py %1: name; %2: index[close].name</extracomment>
   <translation>'%1' não está em nenhum catálogo. Você quis dizer '%2'?</translation>
  </message>
  <message>
   <source>'%1' is in no catalogue.</source>
   <extracomment>sections/catalog.py %1: name</extracomment>
   <translation>'%1' não está em nenhum catálogo.</translation>
  </message>
  <message>
   <source>'%1' could have a decimal or a thousands sign. Remove the thousands signs.</source>
   <extracomment>sections/catalog_cells.py %1: cell</extracomment>
   <translation>'%1' pode ter sinal decimal ou de milhar. Remova os separadores de milhar.</translation>
  </message>
  <message>
   <source>'%1' is a fraction, in a column that is not in inches. Write its unit after it.</source>
   <extracomment>sections/catalog_cells.py %1: cell</extracomment>
   <translation>'%1' é uma fração, numa coluna que não está em polegadas. Escreva a unidade depois dela.</translation>
  </message>
  <message>
   <source>the formula %1 has no value yet. Open the file in a spreadsheet program, and save it.</source>
   <extracomment>sections/catalog_cells.py %1: cell</extracomment>
   <translation>a fórmula %1 ainda não tem valor. Abra o arquivo num programa de planilhas e salve-o.</translation>
  </message>
  <message>
   <source>'%1' is a date. A spreadsheet makes one of a fraction: write it as a decimal number.</source>
   <extracomment>sections/catalog_cells.py %1: cell</extracomment>
   <translation>'%1' é uma data. As planilhas transformam frações em datas: escreva-a como número decimal.</translation>
  </message>
  <message>
   <source>%1 is an old, locked or other kind of workbook. Save it as .xlsx or as CSV.</source>
   <extracomment>sections/catalog_files.py %1: path.name</extracomment>
   <translation>%1 é uma planilha antiga, protegida ou de outro tipo. Salve-a como .xlsx ou como CSV.</translation>
  </message>
  <message>
   <source>%1: no row of headings has 'name' and sizes or properties.</source>
   <extracomment>sections/catalog_files.py %1: path.name</extracomment>
   <translation>%1: nenhuma linha de títulos tem 'name' e dimensões ou propriedades.</translation>
  </message>
  <message>
   <source>%1 has more sections than the limit of %2.</source>
   <extracomment>sections/catalog_files.py %1: name; %2: ENTRIES['sections']</extracomment>
   <translation>%1 tem mais seções que o limite de %2.</translation>
  </message>
  <message>
   <source>%1, line %2: it is not CSV (%3).</source>
   <extracomment>sections/catalog_files.py %1: name; %2: reader.line_num; %3: error</extracomment>
   <translation>%1, linha %2: não é CSV (%3).</translation>
  </message>
  <message>
   <source>%1 is not an Excel workbook, or is damaged.</source>
   <extracomment>sections/catalog_files.py %1: path.name</extracomment>
   <translation>%1 não é uma planilha do Excel, ou está danificado.</translation>
  </message>
  <message>
   <source>%1, sheet '%2'</source>
   <extracomment>sections/catalog_files.py %1: path.name; %2: sheet.title</extracomment>
   <translation>%1, aba '%2'</translation>
  </message>
  <message>
   <source>%1: it is hidden, and is left out.</source>
   <extracomment>sections/catalog_files.py %1: name</extracomment>
   <translation>%L1: está oculta, e fica de fora.</translation>
  </message>
  <message>
   <source>%1: it has no row of headings, and is left out.</source>
   <extracomment>sections/catalog_files.py %1: name</extracomment>
   <translation>%L1: não tem linha de títulos, e fica de fora.</translation>
  </message>
  <message>
   <source>The section needs %1 finite strips, and the limit is %2.</source>
   <extracomment>sections/finite_strips.py %1: strip_count; %2: STRIPS</extracomment>
   <translation>A seção precisa de %1 faixas finitas, e o limite é %2.</translation>
  </message>
  <message>
   <source>only angles and channels form a 'pair', and this is a %1.</source>
   <extracomment>sections/pairs.py %1: part.shape</extracomment>
   <translation>só cantoneiras e perfis U formam um 'pair', e esta forma é %L1.</translation>
  </message>
  <message>
   <source>only angles form a 'star' pair.</source>
   <extracomment>sections/pairs.py</extracomment>
   <translation>só cantoneiras formam um par 'star'.</translation>
  </message>
  <message>
   <source>'points' needs at least two points.</source>
   <extracomment>sections/section.py</extracomment>
   <translation>'points' precisa de pelo menos dois pontos.</translation>
  </message>
  <message>
   <source>it has over %1 walls, which is the limit.</source>
   <extracomment>sections/section.py %1: WALLS</extracomment>
   <translation>tem mais de %1 paredes, que é o limite.</translation>
  </message>
  <message>
   <source>give either 't' or 'walls'.</source>
   <extracomment>sections/section.py</extracomment>
   <translation>informe 't' ou 'walls', não ambos.</translation>
  </message>
  <message>
   <source>a closed cell needs at least three points.</source>
   <extracomment>sections/section.py</extracomment>
   <translation>uma célula fechada precisa de pelo menos três pontos.</translation>
  </message>
  <message>
   <source>'closed' goes with 't'. In 'walls', add the wall that closes the cell.</source>
   <extracomment>sections/section.py</extracomment>
   <translation>'closed' vai com 't'. Em 'walls', acrescente a parede que fecha a célula.</translation>
  </message>
  <message>
   <source>'walls' is empty.</source>
   <extracomment>sections/section.py</extracomment>
   <translation>'walls' está vazio.</translation>
  </message>
  <message>
   <source>wall %1 needs two point indices below %2 and a positive thickness.</source>
   <extracomment>sections/section.py %1: number; %2: len(points)</extracomment>
   <translation>a parede %1 precisa de dois índices de ponto menores que %2 e de espessura positiva.</translation>
  </message>
  <message>
   <source>its sizes differ by a factor of over 100,000. Are they all in one unit?</source>
   <extracomment>sections/section.py</extracomment>
   <translation>suas dimensões diferem por um fator acima de 100000. Estão todas na mesma unidade?</translation>
  </message>
  <message>
   <source>it has sizes but no 'shape'.</source>
   <extracomment>sections/section.py</extracomment>
   <translation>tem dimensões, mas não 'shape'.</translation>
  </message>
  <message>
   <source>give its area 'A', a 'shape' or a 'catalog' name.</source>
   <extracomment>sections/section.py</extracomment>
   <translation>informe sua área 'A', um 'shape' ou um nome de 'catalog'.</translation>
  </message>
  <message>
   <source>'gap' needs 'pair', and 'pair' needs an angle or a channel by 'shape' or 'catalog'.</source>
   <extracomment>sections/section.py</extracomment>
   <translation>'gap' precisa de 'pair', e 'pair' precisa de uma cantoneira ou um U por 'shape' ou 'catalog'.</translation>
  </message>
  <message>
   <source>'Iyz' squared must be less than 'Iy' times 'Iz'.</source>
   <extracomment>sections/section.py</extracomment>
   <translation>'Iyz' ao quadrado deve ser menor que 'Iy' vezes 'Iz'.</translation>
  </message>
  <message>
   <source>h must exceed 2 tf + 2 r, and b must exceed tw + 2 r</source>
   <extracomment>sections/shapes.py</extracomment>
   <translation>h deve exceder 2 tf + 2 r, e b deve exceder tw + 2 r</translation>
  </message>
  <message>
   <source>h must exceed tf + r, and b must exceed tw + 2 r</source>
   <extracomment>sections/shapes.py</extracomment>
   <translation>h deve exceder tf + r, e b deve exceder tw + 2 r</translation>
  </message>
  <message>
   <source>h must exceed 2 tf + 2 r, and b must exceed tw + r</source>
   <extracomment>sections/shapes.py</extracomment>
   <translation>h deve exceder 2 tf + 2 r, e b deve exceder tw + r</translation>
  </message>
  <message>
   <source>both legs must exceed t + r</source>
   <extracomment>sections/shapes.py</extracomment>
   <translation>as duas abas devem exceder t + r</translation>
  </message>
  <message>
   <source>d must exceed 2 t</source>
   <extracomment>sections/shapes.py</extracomment>
   <translation>d deve exceder 2 t</translation>
  </message>
  <message>
   <source>h and b must exceed 2 t and 2 r</source>
   <extracomment>sections/shapes.py</extracomment>
   <translation>h e b devem exceder 2 t e 2 r</translation>
  </message>
  <message>
   <source>a wall is shorter than its bends</source>
   <extracomment>sections/shapes.py</extracomment>
   <translation>uma parede é mais curta que suas dobras</translation>
  </message>
  <message>
   <source>both legs must exceed t</source>
   <extracomment>sections/shapes.py</extracomment>
   <translation>as duas abas devem exceder t</translation>
  </message>
  <message>
   <source>a cold-formed channel has one thickness</source>
   <extracomment>sections/shapes.py</extracomment>
   <translation>um U formado a frio tem uma só espessura</translation>
  </message>
  <message>
   <source>h must exceed 2 tf, and b must exceed tw</source>
   <extracomment>sections/shapes.py</extracomment>
   <translation>h deve exceder 2 tf, e b deve exceder tw</translation>
  </message>
  <message>
   <source>h and b must exceed 2 t, and lip must exceed t</source>
   <extracomment>sections/shapes.py</extracomment>
   <translation>h e b devem exceder 2 t, e o enrijecedor deve exceder t</translation>
  </message>
  <message>
   <source>h must exceed 2 lip</source>
   <extracomment>sections/shapes.py</extracomment>
   <translation>h deve exceder 2 vezes o enrijecedor</translation>
  </message>
  <message>
   <source>it has no walls.</source>
   <extracomment>sections/sketches.py</extracomment>
   <translation>não tem paredes.</translation>
  </message>
  <message>
   <source>wall %1 has no length.</source>
   <extracomment>sections/sketches.py %1: numbers[short]</extracomment>
   <translation>a parede %1 não tem comprimento.</translation>
  </message>
  <message>
   <source>A section given by its properties has no walls to show stresses on.</source>
   <extracomment>sections/stresses.py</extracomment>
   <translation>Uma seção dada por propriedades não tem paredes em que mostrar tensões.</translation>
  </message>
  <message>
   <source>%1 does not connect to the others.</source>
   <extracomment>sections/thin_walls.py %1: self.name(min(unused))</extracomment>
   <translation>%L1 não se liga às demais.</translation>
  </message>
  <message>
   <source>%1 closes a second cell. A section may have only one.</source>
   <extracomment>sections/thin_walls.py %1: self.name(closing[1][0])</extracomment>
   <translation>%L1 fecha uma segunda célula. Uma seção só pode ter uma.</translation>
  </message>
  <message>
   <source>%1 has no length.</source>
   <extracomment>sections/thin_walls.py %1: walls.name(int(short.argmax()))</extracomment>
   <translation>%L1 não tem comprimento.</translation>
  </message>
  <message>
   <source>%1 lies on %2.</source>
   <extracomment>sections/thin_walls.py %1: walls.name(wall); %2: walls.name(first)</extracomment>
   <translation>%L1 está sobre %L2.</translation>
  </message>
  <message>
   <source>%1 and %2 end at two points that coincide. Leave a gap for an open section; to join them, give 'closed': true, or use one point for both in 'walls'.</source>
   <extracomment>sections/thin_walls.py %1: wall_at(first); %2: wall_at(second)</extracomment>
   <translation>%L1 e %L2 terminam em dois pontos coincidentes. Deixe uma folga para seção aberta; para uni-las, informe 'closed': true, ou use um só ponto para ambas em 'walls'.</translation>
  </message>
  <message>
   <source>%1 touches %2 between its points. Split that wall there.</source>
   <extracomment>sections/thin_walls.py %1: wall_at(point); %2: walls.name(wall)</extracomment>
   <translation>%L1 toca %L2 entre seus pontos. Divida essa parede ali.</translation>
  </message>
  <message>
   <source>%1 crosses %2. Split both there if they are joined.</source>
   <extracomment>sections/thin_walls.py %1: walls.name(second); %2: walls.name(first)</extracomment>
   <translation>%L1 cruza %L2. Divida ambas ali, se forem unidas.</translation>
  </message>
  <message>
   <source>Wplx</source>
   <extracomment>sections/user_catalog.py</extracomment>
   <translation>Wplx</translation>
  </message>
  <message>
   <source>radius of gyration</source>
   <extracomment>sections/user_catalog.py</extracomment>
   <translation>raio de giração</translation>
  </message>
  <message>
   <source>the columns '%1' and '%2' both stand for '%3'.</source>
   <extracomment>sections/user_catalog.py %1: columns[key].heading; %2: heading; %3: key</extracomment>
   <translation>as colunas '%1' e '%2' representam ambas '%3'.</translation>
  </message>
  <message>
   <source>it names axes x, y and z. Use y (strong) and z, or x (strong) and y; and J for torsion.</source>
   <extracomment>sections/user_catalog.py</extracomment>
   <translation>cita os eixos x, y e z. Use y (maior inércia) e z, ou x (maior inércia) e y; e J para a torção.</translation>
  </message>
  <message>
   <source>it needs a 'shape' for its sizes, one of: %1.</source>
   <extracomment>sections/user_catalog.py %1: ', '.join(SHAPES)</extracomment>
   <translation>precisa de um 'shape' para suas dimensões, um de: %1.</translation>
  </message>
  <message>
   <source>'%1' is %2 m. Check its unit, and remove any thousands sign.</source>
   <extracomment>sections/user_catalog.py %1: key; %2: metres</extracomment>
   <translation>'%1' vale %2 m. Confira a unidade, e tire qualquer separador de milhar.</translation>
  </message>
  <message>
   <source>'%1' is %2 times what the sizes give. Check it, and put each column's unit in its heading, as in 'A [cm2]'.</source>
   <extracomment>sections/user_catalog.py %1: key; %2: values[key] / computed[key]</extracomment>
   <translation>'%1' é %2 vezes o que as dimensões dão. Confira, e ponha a unidade de cada coluna no cabeçalho, como em 'A [cm2]'.</translation>
  </message>
  <message>
   <source>%1: these columns are not used: %2.</source>
   <extracomment>sections/user_catalog.py %1: table.name; %2: ', '.join(unknown)</extracomment>
   <translation>%1: estas colunas não são usadas: %2.</translation>
  </message>
  <message>
   <source>%1, line %2</source>
   <extracomment>sections/user_catalog.py %1: self._table.name; %2: line</extracomment>
   <translation>%1, linha %2</translation>
  </message>
  <message>
   <source>%1: it starts with #, and is left out as a comment.</source>
   <extracomment>sections/user_catalog.py %1: self.place(line).label</extracomment>
   <translation>%L1: começa com #, e fica de fora como comentário.</translation>
  </message>
  <message>
   <source>it has more cells than there are headings. Are decimal commas splitting its numbers?</source>
   <extracomment>sections/user_catalog.py</extracomment>
   <translation>tem mais células que cabeçalhos. Vírgulas decimais estão partindo seus números?</translation>
  </message>
  <message>
   <source>%1: it is not a section, and is left out.</source>
   <extracomment>sections/user_catalog.py %1: place.label</extracomment>
   <translation>%L1: não é uma seção, e fica de fora.</translation>
  </message>
  <message>
   <source>it has no name.</source>
   <extracomment>sections/user_catalog.py</extracomment>
   <translation>não tem nome.</translation>
  </message>
  <message>
   <source>%1: no heading names a unit, so the numbers are taken in %2.</source>
   <extracomment>sections/user_catalog.py %1: name; %2: length</extracomment>
   <translation>%1: nenhum cabeçalho indica unidade, e os números são tomados em %2.</translation>
  </message>
  <message>
   <source>%1: these columns name no unit, and are taken in powers of %2: %3.</source>
   <extracomment>sections/user_catalog.py %1: name; %2: length; %3: ', '.join(bare)</extracomment>
   <translation>%L1: estas colunas não indicam unidade, e são lidas em potências de %2: %3.</translation>
  </message>
  <message>
   <source>the name '%1' is on the sheet '%2' too.</source>
   <extracomment>sections/user_catalog.py %1: name; %2: first_table.family</extracomment>
   <translation>o nome '%1' também está na aba '%2'.</translation>
  </message>
  <message>
   <source>the name '%1' is on line %2 too.</source>
   <extracomment>sections/user_catalog.py %1: name; %2: first_line</extracomment>
   <translation>o nome '%1' também está na linha %2.</translation>
  </message>
  <message>
   <source>%1 has no sections under its headings.</source>
   <extracomment>sections/user_catalog.py %1: path.name</extracomment>
   <translation>%1 não tem perfis sob seus cabeçalhos.</translation>
  </message>
  <message>
   <source>Member '%1' is a mechanism: with 'rx' free at both ends, it tips over under load.</source>
   <extracomment>solver/analysis.py %1: names[0]</extracomment>
   <translation>A barra '%1' é um mecanismo: com 'rx' livre nas duas extremidades, ela tomba sob carga.</translation>
  </message>
  <message>
   <source>Member '%1' has too many loads or segments along it for this analysis. Split it into shorter members.</source>
   <extracomment>solver/batches.py %1: names[0]</extracomment>
   <translation>A barra '%1' tem cargas ou trechos demais para esta análise. Divida-a em barras mais curtas.</translation>
  </message>
  <message>
   <source>Under '%1' %2</source>
   <extracomment>solver/buckling.py %1: name; %2: error</extracomment>
   <translation>Sob '%1' %L2</translation>
  </message>
  <message>
   <source>torsional and lateral-torsional buckling of the open section of %1, for which it must be a warping member</source>
   <extracomment>solver/buckling.py %1:</extracomment>
   <translation>a flambagem por torção e a lateral com torção da seção aberta de %L1, que exigem barra com empenamento</translation>
  </message>
  <message>
   <source>buckling between the nodes of truss %1, for which it must be a frame member with hinges</source>
   <extracomment>solver/buckling.py %1:</extracomment>
   <translation>a flambagem entre os nós de treliça (%L1), que exige barra de pórtico com rótulas</translation>
  </message>
  <message>
   <source>The factors leave out %1.</source>
   <extracomment>solver/buckling.py %1: words.format(listing('member', found))</extracomment>
   <translation>Os fatores não consideram %L1.</translation>
  </message>
  <message>
   <source>Under '%1' the factors are those without the slack %2.</source>
   <extracomment>solver/buckling.py %1: name; %2: listing('member', slack)</extracomment>
   <translation>Sob '%1', os fatores não contam com os tirantes frouxos: %L2.</translation>
  </message>
  <message>
   <source>The number of modes must be a whole number from 1 to %1, not %2.</source>
   <extracomment>solver/buckling.py %1: MOST_MODES; %2: count</extracomment>
   <translation>O número de modos deve ser um inteiro de 1 a %1, não %2.</translation>
  </message>
  <message>
   <source>Under '%1' the displacements of %2 are too large for small-displacement theory. Check units, sections and bracing.</source>
   <extracomment>solver/cautions.py %1: results.loads[load].id; %2: listing('node', nodes)</extracomment>
   <translation>Sob '%1', os deslocamentos de %L2 são grandes demais para a teoria de pequenos deslocamentos. Confira unidades, seções e contraventamentos.</translation>
  </message>
  <message>
   <source>Between its ends, %1 bends or twists too far for small-displacement theory.</source>
   <extracomment>solver/cautions.py %1:</extracomment>
   <translation>Entre as extremidades, há flexão ou torção grande demais para a teoria de pequenos deslocamentos: %L1.</translation>
  </message>
  <message>
   <source>The principal axes of %1 are skew to the plane. A plane model takes such a member as held sideways all along; unbraced, it bends more.</source>
   <extracomment>solver/cautions.py %1:</extracomment>
   <translation>Os eixos principais de %L1 são inclinados em relação ao plano. Um modelo plano considera essa barra travada lateralmente em todo o comprimento; sem travamento, ela flete mais.</translation>
  </message>
  <message>
   <source>Real torque acts on the open section of %1, whose warping stresses and stiffness a frame member leaves out. Make it a warping member.</source>
   <extracomment>solver/cautions.py %1:</extracomment>
   <translation>Há torção efetiva na seção aberta de %L1, e uma barra de pórtico despreza as tensões e a rigidez de empenamento. Use uma barra com empenamento.</translation>
  </message>
  <message>
   <source>The section of %1 is not symmetric about its bending axis, but gives no 'beta_y' or 'beta_z'. They are taken as 0, which can overestimate its lateral-torsional buckling load.</source>
   <extracomment>solver/cautions.py %1:</extracomment>
   <translation>A seção de %L1 não é simétrica em relação ao eixo de flexão, mas não informa 'beta_y' nem 'beta_z'. Adota-se 0, o que pode superestimar sua carga de flambagem lateral com torção.</translation>
  </message>
  <message>
   <source>P-Δ alone leaves out bowing and buckling between the ends, which matter in %1: N L² / EI is above 1. Use the full second order.</source>
   <extracomment>solver/cautions.py %1:</extracomment>
   <translation>Só P-Δ despreza a curvatura e a flambagem entre as extremidades, que importam em %L1: N L² / EI é maior que 1. Use a segunda ordem completa.</translation>
  </message>
  <message>
   <source>Connection '%1' is outside the range of its law: %2.</source>
   <extracomment>solver/cautions.py %1: name; %2: '; '.join(joint.doubts)</extracomment>
   <translation>A ligação '%1' está fora da faixa de validade da sua lei: %L2.</translation>
  </message>
  <message>
   <source>Connection '%1' is taken as linear, but its moment is past its capacity at %2.</source>
   <extracomment>solver/cautions.py %1: name; %2:</extracomment>
   <translation>A ligação '%1' é considerada linear, mas seu momento ultrapassa sua capacidade em %L2.</translation>
  </message>
  <message>
   <source>Connection '%1' turns more than the %2 rad that its law covers, at %3.</source>
   <extracomment>solver/cautions.py %1: name; %2: joint.largest_rotation; %3:</extracomment>
   <translation>A ligação '%1' gira mais que os %2 rad que sua lei cobre, em %L3.</translation>
  </message>
  <message>
   <source>It carries %1 % of the load.</source>
   <extracomment>solver/collapse.py %1: carried</extracomment>
   <translation>Ela suporta %1 % da carga.</translation>
  </message>
  <message>
   <source>It carries less than 1 % of the load.</source>
   <extracomment>solver/collapse.py</extracomment>
   <translation>Ela suporta menos de 1 % da carga.</translation>
  </message>
  <message>
   <source>the load is past buckling, led by %1</source>
   <extracomment>solver/collapse.py %1: listing('member', members)</extracomment>
   <translation>a carga ultrapassa a de flambagem, comandada por %L1</translation>
  </message>
  <message>
   <source>the load is past buckling</source>
   <extracomment>solver/collapse.py</extracomment>
   <translation>a carga ultrapassa a de flambagem</translation>
  </message>
  <message>
   <source>with %1 softened</source>
   <extracomment>solver/collapse.py %1: listing('connection', joints)</extracomment>
   <translation>com perda de rigidez em %L1</translation>
  </message>
  <message>
   <source>Under '%1' %2. %3</source>
   <extracomment>solver/collapse.py %1: name; %2: cause; %3: far</extracomment>
   <translation>Sob '%1' %L2. %L3</translation>
  </message>
  <message>
   <source>the moment is past the capacity of %1, at %2</source>
   <extracomment>solver/collapse.py %1: listing('connection', joints); %2: listing('member', members)</extracomment>
   <translation>o momento ultrapassa a capacidade de %L1, em %L2</translation>
  </message>
  <message>
   <source>the structure is a mechanism without the slack tension-only %1</source>
   <extracomment>solver/collapse.py %1: listing('member', members)</extracomment>
   <translation>a estrutura é um mecanismo sem os tirantes frouxos: %L1</translation>
  </message>
  <message>
   <source>as happens close to buckling</source>
   <extracomment>solver/collapse.py</extracomment>
   <translation>como ocorre perto da flambagem</translation>
  </message>
  <message>
   <source>Under '%1' the analysis does not converge%2. %3</source>
   <extracomment>solver/collapse.py %1: name; %2: hint; %3: far</extracomment>
   <translation>Sob '%1', a análise não converge%L2. %L3</translation>
  </message>
  <message>
   <source>the search for buckling modes does not converge. Ask for fewer modes.</source>
   <extracomment>solver/eigen.py</extracomment>
   <translation>a busca dos modos de flambagem não converge. Peça menos modos.</translation>
  </message>
  <message>
   <source>'%1' is free at both ends</source>
   <extracomment>solver/elements.py %1: FREEDOMS[slot]</extracomment>
   <translation>'%1' está livre nas duas extremidades</translation>
  </message>
  <message>
   <source>'%1' is free at both ends, and '%2' at one</source>
   <extracomment>solver/elements.py %1: FREEDOMS[bending]; %2: FREEDOMS[shear]</extracomment>
   <translation>'%1' está livre nas duas extremidades, e '%2' em uma</translation>
  </message>
  <message>
   <source>Member '%1' is a mechanism: %2.</source>
   <extracomment>solver/elements.py %1: names[0]; %2: cause</extracomment>
   <translation>A barra '%1' é um mecanismo: %L2.</translation>
  </message>
  <message>
   <source>Member '%1' is a mechanism: it carries torque, but 'rx' is free at both ends.</source>
   <extracomment>solver/elements.py %1: names[0]</extracomment>
   <translation>A barra '%1' é um mecanismo: recebe torçor, mas 'rx' está livre nas duas extremidades.</translation>
  </message>
  <message>
   <source>node %1</source>
   <extracomment>solver/geometric.py %1: axis</extracomment>
   <translation>node %1</translation>
  </message>
  <message>
   <source>end φ</source>
   <extracomment>solver/geometric.py</extracomment>
   <translation>end φ</translation>
  </message>
  <message>
   <source>end v'</source>
   <extracomment>solver/geometric.py</extracomment>
   <translation>end v'</translation>
  </message>
  <message>
   <source>end w'</source>
   <extracomment>solver/geometric.py</extracomment>
   <translation>end w'</translation>
  </message>
  <message>
   <source>The model has no member.</source>
   <extracomment>solver/linear.py</extracomment>
   <translation>O modelo não tem barras.</translation>
  </message>
  <message>
   <source>The model has no load case.</source>
   <extracomment>solver/linear.py</extracomment>
   <translation>O modelo não tem caso de carga.</translation>
  </message>
  <message>
   <source>'%1' divides by zero.</source>
   <extracomment>solver/options.py %1: text</extracomment>
   <translation>'%1' divide por zero.</translation>
  </message>
  <message>
   <source>'order' must be 1 or 2, not %1.</source>
   <extracomment>solver/options.py %1: self.order</extracomment>
   <translation>'order' deve ser 1 ou 2, não %1.</translation>
  </message>
  <message>
   <source>P-Δ alone is a kind of second order, so it needs order 2.</source>
   <extracomment>solver/options.py</extracomment>
   <translation>Só P-Δ é um tipo de segunda ordem, e precisa de ordem 2.</translation>
  </message>
  <message>
   <source>'%1' must be from %2 to %3, not %4.</source>
   <extracomment>solver/options.py %1: key; %2: low; %3: high; %4: value</extracomment>
   <translation>'%1' deve ficar entre %2 e %3, não %4.</translation>
  </message>
  <message>
   <source>P-Δ alone</source>
   <extracomment>solver/options.py</extracomment>
   <translation>só P-Δ</translation>
  </message>
  <message>
   <source>sway 1/%1</source>
   <extracomment>solver/options.py %1: 1 / self.sway</extracomment>
   <translation>desaprumo 1/%1</translation>
  </message>
  <message>
   <source>notional loads of %1 %</source>
   <extracomment>solver/options.py %1: 100 * self.notional</extracomment>
   <translation>forças nocionais de %1 %</translation>
  </message>
  <message>
   <source>stiffness × %1</source>
   <extracomment>solver/options.py %1: self.stiffness_factor</extracomment>
   <translation>rigidez × %1</translation>
  </message>
  <message>
   <source>section '%1' lacks %2, which this %3 member needs in a plane model.</source>
   <extracomment>solver/properties.py %1: name; %2: ', '.join(missing); %3: style.type</extracomment>
   <translation>falta %2 à seção '%1', e esta barra (%L3) precisa disso em um modelo plano.</translation>
  </message>
  <message>
   <source>section '%1' lacks %2, which this %3 member needs in a 3D model.</source>
   <extracomment>solver/properties.py %1: name; %2: ', '.join(missing); %3: style.type</extracomment>
   <translation>falta %2 à seção '%1', e esta barra (%L3) precisa disso em um modelo 3D.</translation>
  </message>
  <message>
   <source>the shear centre of a warping member's segments must not move.</source>
   <extracomment>solver/properties.py</extracomment>
   <translation>o centro de cisalhamento dos trechos de uma barra com empenamento não pode mudar.</translation>
  </message>
  <message>
   <source>Cw must be zero in all the segments of a warping member, or in none.</source>
   <extracomment>solver/properties.py</extracomment>
   <translation>Cw deve ser nulo em todos os trechos de uma barra com empenamento, ou em nenhum.</translation>
  </message>
  <message>
   <source>The structure has no support, so it is a mechanism: it can move as a whole.</source>
   <extracomment>solver/restraint.py</extracomment>
   <translation>A estrutura não tem apoios, e é um mecanismo: pode se mover como um todo.</translation>
  </message>
  <message>
   <source>A loose piece has no support, so it is a mechanism: %1 (%2).</source>
   <extracomment>solver/restraint.py %1: listing('member', members); %2: listing('node', nodes)</extracomment>
   <translation>Uma parte solta não tem apoios, e é um mecanismo: %L1 (%L2).</translation>
  </message>
  <message>
   <source>node '%1' (%2)</source>
   <extracomment>solver/restraint.py %1: model.node_ids[node]; %2: ', '.join(np.array(FREEDOMS)[sizes[node]</extracomment>
   <translation>nó '%1' (%2)</translation>
  </message>
  <message>
   <source>%1 and %2 more</source>
   <extracomment>solver/restraint.py %1: ', '.join(words); %2: len(moving) - 5</extracomment>
   <translation>%L1 e mais %2</translation>
  </message>
  <message>
   <source>The structure is a mechanism. Free to move: %1. Add a support or a brace, or remove a hinge.</source>
   <extracomment>solver/restraint.py %1: words</extracomment>
   <translation>A estrutura é um mecanismo (hipostática). Livres para se mover: %L1. Acrescente um apoio ou um contraventamento, ou remova uma rótula.</translation>
  </message>
  <message>
   <source>Look for very short, very stiff or very soft parts near %1.</source>
   <extracomment>solver/restraint.py %1: words</extracomment>
   <translation>Procure partes muito curtas, muito rígidas ou muito flexíveis perto de %L1.</translation>
  </message>
  <message>
   <source>The model is too badly conditioned to solve. %1</source>
   <extracomment>solver/restraint.py %1: cause</extracomment>
   <translation>O modelo é mal condicionado demais para ser resolvido. %L1</translation>
  </message>
  <message>
   <source>The model is badly conditioned: trust about %1 digits. %2</source>
   <extracomment>solver/restraint.py %1: digits; %2: cause</extracomment>
   <translation>O modelo é mal condicionado: confie em cerca de %1 algarismos. %L2</translation>
  </message>
  <message>
   <source>In some direction nothing holds %1. No load acts that way, so the results stand, but the real structure needs bracing there.</source>
   <extracomment>solver/restraint.py %1: listing('node', nodes)</extracomment>
   <translation>Em alguma direção, nada restringe %L1. Nenhuma carga atua nessa direção, e os resultados valem, mas a estrutura real precisa de travamento ali.</translation>
  </message>
  <message>
   <source>The structure is a mechanism under '%1': nothing resists the load on %2.</source>
   <extracomment>solver/restraint.py %1: name; %2: words</extracomment>
   <translation>A estrutura é um mecanismo sob '%1': nada resiste à carga em %L2.</translation>
  </message>
  <message>
   <source>Member '%1' is not a warping member.</source>
   <extracomment>solver/results.py %1: member</extracomment>
   <translation>A barra '%1' não é uma barra com empenamento.</translation>
  </message>
  <message>
   <source>Member '%1': a position is off the member, which runs from 0 to %2.</source>
   <extracomment>solver/results.py %1: member; %2: length</extracomment>
   <translation>Barra '%1': uma posição está fora da barra, que vai de 0 a %2.</translation>
  </message>
  <message>
   <source>'flattened_ends' needs a round tube, which '%1' is not.</source>
   <extracomment>solver/segments.py %1: style.section</extracomment>
   <translation>'flattened_ends' precisa de um tubo circular, e '%1' não é.</translation>
  </message>
  <message>
   <source>Member '%1': %2</source>
   <extracomment>solver/segments.py %1: names[0]; %2: cause</extracomment>
   <translation>Barra '%1': %L2</translation>
  </message>
  <message>
   <source>Look for very short, very stiff or very soft members and springs</source>
   <extracomment>solver/verification.py</extracomment>
   <translation>Procure barras e molas muito curtas, muito rígidas ou muito flexíveis</translation>
  </message>
  <message>
   <source>The model is too badly conditioned to solve. %1, and check the units.</source>
   <extracomment>solver/verification.py %1: _LOOK</extracomment>
   <translation>O modelo é mal condicionado demais para ser resolvido. %L1, e confira as unidades.</translation>
  </message>
  <message>
   <source>%1 near %2.</source>
   <extracomment>solver/verification.py %1: _LOOK; %2: listing('node', nodes)</extracomment>
   <translation>%L1 perto de %L2.</translation>
  </message>
  <message>
   <source>Under '%1' the model is badly conditioned: trust about %2 digits. %3</source>
   <extracomment>solver/verification.py %1: loads[column].id; %2: digits; %3: where</extracomment>
   <translation>Sob '%1', o modelo é mal condicionado: confie em cerca de %2 algarismos. %L3</translation>
  </message>
  <message>
   <source>The structure is nearly a mechanism: under '%1' the force in %2 is more than %3 times the sum of the loads. Look for bars that are almost in line or in one plane.</source>
   <extracomment>solver/verification.py %1: loads[column].id; %2: listing('member', members); %3: _LEVERAGE</extracomment>
   <translation>A estrutura é quase um mecanismo: sob '%1', o esforço em %L2 passa de %3 vezes a soma das cargas. Procure barras quase alinhadas ou quase em um mesmo plano.</translation>
  </message>
  <message>
   <source>Under '%1' the reactions miss the loads by %2: the model is too badly conditioned. %3.</source>
   <extracomment>solver/verification.py %1: load.id; %2: ratio; %3: _LOOK</extracomment>
   <translation>Sob '%1', as reações diferem das cargas em %2: o modelo é mal condicionado demais. %L3.</translation>
  </message>
  <message>
   <source>Case '%1': '%2' at node '%3' has nothing to act on. It needs warping ends with a Cw that are in line there, or marked 'continuous'.</source>
   <extracomment>solver/warping.py %1: model.cases.ids[case]; %2: key; %3: model.node_ids[node]</extracomment>
   <translation>Caso '%1': '%2' no nó '%3' não tem onde atuar. Precisa de extremidades com empenamento e com Cw, alinhadas nesse nó ou marcadas 'continuous'.</translation>
  </message>
  <message>
   <source>a plate or a box at its end needs an I or a channel, which '%1' is not.</source>
   <extracomment>solver/warping.py %1: style.section</extracomment>
   <translation>uma chapa ou um caixão na extremidade precisa de um I ou um U, e '%1' não é.</translation>
  </message>
  <message>
   <source>Members share their warping at %1, but that is established only for I or channel members of one depth with parallel webs. Compare the results with their ends' 'w' free and fixed.</source>
   <extracomment>solver/warping.py %1: listing('node', nodes)</extracomment>
   <translation>As barras compartilham o empenamento em %L1, mas isso só é comprovado para perfis I ou U de mesma altura e almas paralelas. Compare os resultados com o 'w' das extremidades livre e impedido.</translation>
  </message>
  <message>
   <source>At %1 an end is marked 'continuous', but the members that it meets are not, so it shares its warping with none of them.</source>
   <extracomment>solver/warping.py %1: listing('node', nodes)</extracomment>
   <translation>Em %L1, uma extremidade está marcada 'continuous', mas as barras que ela encontra não, e ela não compartilha o empenamento com nenhuma.</translation>
  </message>
  <message>
   <source>The warping spring at %1 holds nothing: the ends there are not in line, or have a 'w' of their own. Put the spring on the members' ends.</source>
   <extracomment>solver/warping.py %1: listing('node', nodes)</extracomment>
   <translation>A mola de empenamento em %L1 não restringe nada: as extremidades ali não estão alinhadas, ou têm 'w' próprio. Ponha a mola nas extremidades das barras.</translation>
  </message>
  <message>
   <source>passes</source>
   <translation>atende</translation>
  </message>
  <message>
   <source>fails</source>
   <translation>não atende</translation>
  </message>
  <message>
   <source>FAILS</source>
   <translation>NÃO ATENDE</translation>
  </message>
  <message>
   <source>tension</source>
   <translation>tração</translation>
  </message>
  <message>
   <source>compression</source>
   <translation>compressão</translation>
  </message>
  <message>
   <source>slenderness</source>
   <translation>esbeltez</translation>
  </message>
  <message>
   <source>torsion</source>
   <translation>torção</translation>
  </message>
  <message>
   <source>interaction</source>
   <translation>interação</translation>
  </message>
  <message>
   <source>stability</source>
   <translation>estabilidade</translation>
  </message>
  <message>
   <source>cross-section</source>
   <translation>seção transversal</translation>
  </message>
  <message>
   <source>deflection</source>
   <translation>flecha</translation>
  </message>
  <message>
   <source>ratio</source>
   <translation>razão</translation>
  </message>
  <message>
   <source>torsional</source>
   <translation>por torção</translation>
  </message>
  <message>
   <source>flexural-torsional</source>
   <translation>por flexo-torção</translation>
  </message>
  <message>
   <source>local</source>
   <translation>local</translation>
  </message>
  <message>
   <source>distortional</source>
   <translation>distorcional</translation>
  </message>
  <message>
   <source>web</source>
   <translation>alma</translation>
  </message>
  <message>
   <source>flange</source>
   <translation>mesa</translation>
  </message>
  <message>
   <source>stem</source>
   <translation>alma do T</translation>
  </message>
  <message>
   <source>outstand</source>
   <translation>elemento com borda livre</translation>
  </message>
  <message>
   <source>lip</source>
   <translation>enrijecedor de borda</translation>
  </message>
  <message>
   <source>leg</source>
   <translation>aba</translation>
  </message>
  <message>
   <source>crown</source>
   <translation>topo</translation>
  </message>
  <message>
   <source>start</source>
   <translation>início</translation>
  </message>
  <message>
   <source>end</source>
   <translation>fim</translation>
  </message>
  <message>
   <source>free</source>
   <translation>livre</translation>
  </message>
  <message>
   <source>fixed</source>
   <translation>impedido</translation>
  </message>
  <message>
   <source>pinned</source>
   <translation>articulado</translation>
  </message>
  <message>
   <source>spring</source>
   <translation>mola</translation>
  </message>
  <message>
   <source>rigid</source>
   <translation>rígida</translation>
  </message>
  <message>
   <source>semi-rigid</source>
   <translation>semirrígida</translation>
  </message>
  <message>
   <source>stepped</source>
   <translation>seção variável</translation>
  </message>
  <message>
   <source>hidden</source>
   <translation>oculta</translation>
  </message>
  <message>
   <source>ultimate</source>
   <translation>última</translation>
  </message>
  <message>
   <source>service</source>
   <translation>serviço</translation>
  </message>
  <message>
   <source>cases</source>
   <translation>casos</translation>
  </message>
  <message>
   <source>frame</source>
   <translation>pórtico</translation>
  </message>
  <message>
   <source>truss</source>
   <translation>treliça</translation>
  </message>
  <message>
   <source>warping</source>
   <translation>com empenamento</translation>
  </message>
  <message>
   <source>rolled</source>
   <translation>laminado</translation>
  </message>
  <message>
   <source>welded</source>
   <translation>soldado</translation>
  </message>
  <message>
   <source>bolted</source>
   <translation>parafusado</translation>
  </message>
  <message>
   <source>cold-formed</source>
   <translation>formado a frio</translation>
  </message>
  <message>
   <source>hot-finished</source>
   <translation>acabado a quente</translation>
  </message>
  <message>
   <source>angle</source>
   <translation>cantoneira</translation>
  </message>
  <message>
   <source>box</source>
   <translation>tubo retangular</translation>
  </message>
  <message>
   <source>channel</source>
   <translation>U</translation>
  </message>
  <message>
   <source>lipped-channel</source>
   <translation>U enrijecido</translation>
  </message>
  <message>
   <source>hat</source>
   <translation>cartola</translation>
  </message>
  <message>
   <source>pipe</source>
   <translation>tubo circular</translation>
  </message>
  <message>
   <source>rod</source>
   <translation>barra redonda</translation>
  </message>
  <message>
   <source>tee</source>
   <translation>T</translation>
  </message>
  <message>
   <source>zed</source>
   <translation>Z</translation>
  </message>
  <message>
   <source>polyline</source>
   <translation>polilinha</translation>
  </message>
  <message>
   <source>single</source>
   <translation>simples</translation>
  </message>
  <message>
   <source>back-to-back</source>
   <translation>costas com costas</translation>
  </message>
  <message>
   <source>toe-to-toe</source>
   <translation>frente a frente</translation>
  </message>
  <message>
   <source>star</source>
   <translation>em cruz</translation>
  </message>
  <message>
   <source>planar</source>
   <translation>treliça plana</translation>
  </message>
  <message>
   <source>space</source>
   <translation>treliça espacial</translation>
  </message>
  <message>
   <source>longer</source>
   <translation>maior</translation>
  </message>
  <message>
   <source>shorter</source>
   <translation>menor</translation>
  </message>
  <message>
   <source>effective-width</source>
   <translation>larguras efetivas</translation>
  </message>
  <message>
   <source>effective-section</source>
   <translation>seção efetiva</translation>
  </message>
  <message>
   <source>direct-strength</source>
   <translation>resistência direta</translation>
  </message>
  <message>
   <source>allowable-stress</source>
   <translation>tensões admissíveis</translation>
  </message>
  <message>
   <source>permanent</source>
   <translation>permanente</translation>
  </message>
  <message>
   <source>precast</source>
   <translation>pré-moldado</translation>
  </message>
  <message>
   <source>equipment</source>
   <translation>equipamentos</translation>
  </message>
  <message>
   <source>dwelling</source>
   <translation>residencial</translation>
  </message>
  <message>
   <source>office</source>
   <translation>escritório</translation>
  </message>
  <message>
   <source>storage</source>
   <translation>depósito</translation>
  </message>
  <message>
   <source>snow</source>
   <translation>neve</translation>
  </message>
  <message>
   <source>wind</source>
   <translation>vento</translation>
  </message>
  <message>
   <source>temperature</source>
   <translation>temperatura</translation>
  </message>
  <message>
   <source>unstated</source>
   <translation>não informada</translation>
  </message>
  <message>
   <source>rare</source>
   <translation>rara</translation>
  </message>
  <message>
   <source>frequent</source>
   <translation>frequente</translation>
  </message>
  <message>
   <source>quasi-permanent</source>
   <translation>quase permanente</translation>
  </message>
  <message>
   <source>all</source>
   <translation>todas</translation>
  </message>
  <message>
   <source>always</source>
   <translation>sempre</translation>
  </message>
  <message>
   <source>never</source>
   <translation>nunca</translation>
  </message>
  <message>
   <source>none</source>
   <translation>não há</translation>
  </message>
  <message>
   <source>either</source>
   <translation>ambos</translation>
  </message>
  <message>
   <source>paired</source>
   <translation>aos pares</translation>
  </message>
  <message>
   <source>first</source>
   <translation>primeiro</translation>
  </message>
  <message>
   <source>alternate</source>
   <translation>alternados</translation>
  </message>
  <message>
   <source>ends</source>
   <translation>nos extremos</translation>
  </message>
  <message>
   <source>solid</source>
   <translation>alma cheia</translation>
  </message>
  <message>
   <source>lattice</source>
   <translation>treliçados</translation>
  </message>
  <message>
   <source>solid-web</source>
   <translation>alma cheia</translation>
  </message>
  <message>
   <source>basket-handle</source>
   <translation>asa de cesto</translation>
  </message>
  <message>
   <source>crows-foot</source>
   <translation>pé de galinha</translation>
  </message>
  <message>
   <source>circular-arch</source>
   <translation>arco circular</translation>
  </message>
  <message>
   <source>parabolic-arch</source>
   <translation>arco parabólico</translation>
  </message>
  <message>
   <source>gable-arch</source>
   <translation>arco de duas águas</translation>
  </message>
  <message>
   <source>pratt</source>
   <translation>Pratt</translation>
  </message>
  <message>
   <source>reinforced-pratt</source>
   <translation>Pratt reforçada</translation>
  </message>
  <message>
   <source>howe</source>
   <translation>Howe</translation>
  </message>
  <message>
   <source>warren</source>
   <translation>Warren</translation>
  </message>
  <message>
   <source>warren-posts</source>
   <translation>Warren com montantes</translation>
  </message>
  <message>
   <source>square-offset</source>
   <translation>quadrado defasado</translation>
  </message>
  <message>
   <source>square-direct</source>
   <translation>quadrado sem defasagem</translation>
  </message>
  <message>
   <source>square-on-larger-square</source>
   <translation>quadrado sobre quadrado maior</translation>
  </message>
  <message>
   <source>square-on-diagonal</source>
   <translation>quadrado sobre diagonal</translation>
  </message>
  <message>
   <source>diagonal-on-square</source>
   <translation>diagonal sobre quadrado</translation>
  </message>
  <message>
   <source>triangle</source>
   <translation>triangular</translation>
  </message>
  <message>
   <source>perimeter</source>
   <translation>perímetro</translation>
  </message>
  <message>
   <source>columns-to-top</source>
   <translation>pilares até o banzo superior</translation>
  </message>
  <message>
   <source>columns-to-bottom</source>
   <translation>pilares até o banzo inferior</translation>
  </message>
  <message>
   <source>pyramids</source>
   <translation>pirâmides</translation>
  </message>
  <message>
   <source>spherical</source>
   <translation>esférica</translation>
  </message>
  <message>
   <source>cylindrical</source>
   <translation>cilíndrica</translation>
  </message>
  <message>
   <source>everywhere</source>
   <translation>em toda parte</translation>
  </message>
  <message>
   <source>members</source>
   <translation>barras</translation>
  </message>
  <message>
   <source>nodes</source>
   <translation>nós</translation>
  </message>
  <message>
   <source>catalog</source>
   <translation>catálogo</translation>
  </message>
  <message>
   <source>properties</source>
   <translation>propriedades</translation>
  </message>
  <message>
   <source>sketch</source>
   <translation>esboço</translation>
  </message>
  <message>
   <source>auto</source>
   <translation>auto</translation>
  </message>
  <message>
   <source>automatic</source>
   <translation>automático</translation>
  </message>
  <message>
   <source>plane</source>
   <translation>plana</translation>
  </message>
  <message>
   <source>bar</source>
   <translation>barra</translation>
  </message>
  <message>
   <source>node</source>
   <translation>nó</translation>
  </message>
  <message>
   <source>member</source>
   <translation>barra</translation>
  </message>
  <message>
   <source>section</source>
   <translation>seção</translation>
  </message>
  <message>
   <source>material</source>
   <translation>material</translation>
  </message>
  <message>
   <source>steel</source>
   <translation>aço</translation>
  </message>
  <message>
   <source>concrete</source>
   <translation>concreto</translation>
  </message>
  <message>
   <source>timber</source>
   <translation>madeira</translation>
  </message>
  <message>
   <source>aluminium</source>
   <translation>alumínio</translation>
  </message>
  <message>
   <source>Changed</source>
   <translation>Alterados</translation>
  </message>
  <message>
   <source>%1 pass</source>
   <translation>%1 atendem</translation>
  </message>
  <message>
   <source>%1 fail</source>
   <translation>%1 não atendem</translation>
  </message>
  <message>
   <source>%1 not verified</source>
   <translation>%1 sem verificação</translation>
  </message>
  <message>
   <source>%1 min</source>
   <translation>%L1 mín</translation>
  </message>
  <message>
   <source>%1 max</source>
   <translation>%L1 máx</translation>
  </message>
  <message>
   <source>%1 1st</source>
   <translation>%L1 1ª</translation>
  </message>
  <message>
   <source>%1 2nd</source>
   <translation>%L1 2ª</translation>
  </message>
  <message>
   <source>%1 ratio</source>
   <translation>%L1 razão</translation>
  </message>
  <message>
   <source>%1 to %2</source>
   <translation>%1 a %2</translation>
  </message>
  <message>
   <source>%1 and %2</source>
   <translation>%L1 e %L2</translation>
  </message>
  <message>
   <source>%1 or %2</source>
   <translation>%L1 ou %L2</translation>
  </message>
  <message>
   <source>lip %1</source>
   <translation>enrijecedor %1</translation>
  </message>
  <message>
   <source>zed-45</source>
   <translation>Z-45</translation>
  </message>
  <message>
   <source>times</source>
   <translation>vezes</translation>
  </message>
  <message>
   <source>Along %1</source>
   <translation>Em %1</translation>
  </message>
  <message>
   <source>About %1</source>
   <translation>Em torno de %1</translation>
  </message>
  <message>
   <source>sway × %1</source>
   <translation>desloc. lateral × %1</translation>
  </message>
  <message>
   <source>displacement × %1</source>
   <translation>deslocamento × %1</translation>
  </message>
  <message>
   <source>moment × %1</source>
   <translation>momento × %1</translation>
  </message>
  <message>
   <source>advised</source>
   <translation>recomendado</translation>
  </message>
  <message>
   <source>continuous</source>
   <translation>contínuo</translation>
  </message>
  <message>
   <source>elastic</source>
   <translation>elástico</translation>
  </message>
  <message>
   <source>binding</source>
   <translation>obrigatório</translation>
  </message>
  <message>
   <source>bimoment</source>
   <translation>bimomento</translation>
  </message>
  <message>
   <source>member load %1</source>
   <translation>carga de barra %1</translation>
  </message>
  <message>
   <source>nodal load %1</source>
   <translation>carga nodal %1</translation>
  </message>
  <message>
   <source>settlement %1</source>
   <translation>recalque %1</translation>
  </message>
  <message>
   <source>No such file or directory</source>
   <translation>arquivo ou pasta inexistente</translation>
  </message>
  <message>
   <source>Permission denied</source>
   <translation>permissão negada</translation>
  </message>
  <message>
   <source>No space left on device</source>
   <translation>não há espaço no disco</translation>
  </message>
  <message>
   <source>Plate analogy: factored load %1</source>
   <translation>Analogia de placa: carga majorada %1</translation>
  </message>
  <message>
   <source>chord force %1</source>
   <translation>esforço no banzo %1</translation>
  </message>
  <message>
   <source>web force %1</source>
   <translation>esforço na diagonal %1</translation>
  </message>
  <message>
   <source>live-load deflection %1</source>
   <translation>flecha da sobrecarga %1</translation>
  </message>
  <message>
   <source>own weight %1</source>
   <translation>peso próprio %1</translation>
  </message>
  <message>
   <source>In</source>
   <translation>Em</translation>
  </message>
  <message>
   <source>On</source>
   <translation>Em</translation>
  </message>
  <message>
   <source>At</source>
   <translation>Em</translation>
  </message>
  <message>
   <source>To</source>
   <translation>Até</translation>
  </message>
  <message>
   <source>Z up</source>
   <translation>Z ↑</translation>
  </message>
  <message>
   <source>“%1”</source>
   <translation>“%L1”</translation>
  </message>
  <message>
   <source>stress %1</source>
   <translation>tensão %L1</translation>
  </message>
  <message>
   <source>angle %1</source>
   <translation>ângulo %1</translation>
  </message>
  <message>
   <source>chosen</source>
   <translation>por escolha</translation>
  </message>
  <message>
   <source>cannot be %1. Use one of: %2.</source>
   <translation>não pode ser %1. Use um de: %2.</translation>
  </message>
  <message>
   <source>it acts out of the XZ plane, which a plane model cannot carry.</source>
   <translation>atua fora do plano XZ, o que um modelo plano não suporta.</translation>
  </message>
  <message>
   <source>'%1' acts out of the XZ plane, which a plane model cannot carry.</source>
   <translation>'%1' atua fora do plano XZ, o que um modelo plano não suporta.</translation>
  </message>
  <message>
   <source>%1 would act askew to the structure's axes. Hold both directions, or turn by 90°.</source>
   <translation>%1 atuaria inclinado em relação aos eixos da estrutura. Restrinja as duas direções, ou gire 90°.</translation>
  </message>
  <message>
   <source>bar '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>barra '%1'</translation>
  </message>
  <message>
   <source>bars '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>barras '%1'</translation>
  </message>
  <message>
   <source>bars '%1' and %2 more</source>
   <extracomment>model/errors.py</extracomment>
   <translation>barras '%1' e mais %2</translation>
  </message>
  <message>
   <source>case '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>caso '%1'</translation>
  </message>
  <message>
   <source>cases '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>casos '%1'</translation>
  </message>
  <message>
   <source>cases '%1' and %2 more</source>
   <extracomment>model/errors.py</extracomment>
   <translation>casos '%1' e mais %2</translation>
  </message>
  <message>
   <source>combination '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>combinação '%1'</translation>
  </message>
  <message>
   <source>combinations '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>combinações '%1'</translation>
  </message>
  <message>
   <source>combinations '%1' and %2 more</source>
   <extracomment>model/errors.py</extracomment>
   <translation>combinações '%1' e mais %2</translation>
  </message>
  <message>
   <source>connection '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>ligação '%1'</translation>
  </message>
  <message>
   <source>connections '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>ligações '%1'</translation>
  </message>
  <message>
   <source>connections '%1' and %2 more</source>
   <extracomment>model/errors.py</extracomment>
   <translation>ligações '%1' e mais %2</translation>
  </message>
  <message>
   <source>element '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>elemento '%1'</translation>
  </message>
  <message>
   <source>elements '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>elementos '%1'</translation>
  </message>
  <message>
   <source>elements '%1' and %2 more</source>
   <extracomment>model/errors.py</extracomment>
   <translation>elementos '%1' e mais %2</translation>
  </message>
  <message>
   <source>layer '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>camada '%1'</translation>
  </message>
  <message>
   <source>layers '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>camadas '%1'</translation>
  </message>
  <message>
   <source>layers '%1' and %2 more</source>
   <extracomment>model/errors.py</extracomment>
   <translation>camadas '%1' e mais %2</translation>
  </message>
  <message>
   <source>line '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>linha '%1'</translation>
  </message>
  <message>
   <source>lines '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>linhas '%1'</translation>
  </message>
  <message>
   <source>lines '%1' and %2 more</source>
   <extracomment>model/errors.py</extracomment>
   <translation>linhas '%1' e mais %2</translation>
  </message>
  <message>
   <source>load '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>carregamento '%1'</translation>
  </message>
  <message>
   <source>loads '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>carregamentos '%1'</translation>
  </message>
  <message>
   <source>loads '%1' and %2 more</source>
   <extracomment>model/errors.py</extracomment>
   <translation>carregamentos '%1' e mais %2</translation>
  </message>
  <message>
   <source>material '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>material '%1'</translation>
  </message>
  <message>
   <source>materials '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>materiais '%1'</translation>
  </message>
  <message>
   <source>materials '%1' and %2 more</source>
   <extracomment>model/errors.py</extracomment>
   <translation>materiais '%1' e mais %2</translation>
  </message>
  <message>
   <source>members '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>barras '%1'</translation>
  </message>
  <message>
   <source>members '%1' and %2 more</source>
   <extracomment>model/errors.py</extracomment>
   <translation>barras '%1' e mais %2</translation>
  </message>
  <message>
   <source>name '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>nome '%1'</translation>
  </message>
  <message>
   <source>names '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>nomes '%1'</translation>
  </message>
  <message>
   <source>names '%1' and %2 more</source>
   <extracomment>model/errors.py</extracomment>
   <translation>nomes '%1' e mais %2</translation>
  </message>
  <message>
   <source>node '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>nó '%1'</translation>
  </message>
  <message>
   <source>nodes '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>nós '%1'</translation>
  </message>
  <message>
   <source>nodes '%1' and %2 more</source>
   <extracomment>model/errors.py</extracomment>
   <translation>nós '%1' e mais %2</translation>
  </message>
  <message>
   <source>object '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>objeto '%1'</translation>
  </message>
  <message>
   <source>objects '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>objetos '%1'</translation>
  </message>
  <message>
   <source>objects '%1' and %2 more</source>
   <extracomment>model/errors.py</extracomment>
   <translation>objetos '%1' e mais %2</translation>
  </message>
  <message>
   <source>row '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>linha '%1'</translation>
  </message>
  <message>
   <source>rows '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>linhas '%1'</translation>
  </message>
  <message>
   <source>rows '%1' and %2 more</source>
   <extracomment>model/errors.py</extracomment>
   <translation>linhas '%1' e mais %2</translation>
  </message>
  <message>
   <source>section '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>seção '%1'</translation>
  </message>
  <message>
   <source>sections '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>seções '%1'</translation>
  </message>
  <message>
   <source>sections '%1' and %2 more</source>
   <extracomment>model/errors.py</extracomment>
   <translation>seções '%1' e mais %2</translation>
  </message>
  <message>
   <source>support '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>apoio '%1'</translation>
  </message>
  <message>
   <source>supports '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>apoios '%1'</translation>
  </message>
  <message>
   <source>supports '%1' and %2 more</source>
   <extracomment>model/errors.py</extracomment>
   <translation>apoios '%1' e mais %2</translation>
  </message>
  <message>
   <source>wind case '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>caso de vento '%1'</translation>
  </message>
  <message>
   <source>wind cases '%1'</source>
   <extracomment>model/errors.py</extracomment>
   <translation>casos de vento '%1'</translation>
  </message>
  <message>
   <source>wind cases '%1' and %2 more</source>
   <extracomment>model/errors.py</extracomment>
   <translation>casos de vento '%1' e mais %2</translation>
  </message>
 </context>
 <context>
  <name>QObject</name>
  <message>
   <source>Steel</source>
   <translation>Aço</translation>
  </message>
 </context>
</TS>
