<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
<context>
    <name>Epiphase</name>
    <message>
        <source>fold</source>
        <translation>sela-nó</translation>
    </message>
    <message>
        <source>transcritical</source>
        <translation>transcrítica</translation>
    </message>
    <message>
        <source>transcritical, forward</source>
        <translation>transcrítica direta</translation>
    </message>
    <message>
        <source>transcritical, backward</source>
        <translation>transcrítica reversa</translation>
    </message>
    <message>
        <source>pitchfork, supercritical</source>
        <translation>forquilha supercrítica</translation>
    </message>
    <message>
        <source>pitchfork, subcritical</source>
        <translation>forquilha subcrítica</translation>
    </message>
    <message>
        <source>Hopf, degenerate</source>
        <translation>Hopf degenerada</translation>
    </message>
    <message>
        <source>Hopf, supercritical</source>
        <translation>Hopf supercrítica</translation>
    </message>
    <message>
        <source>Hopf, subcritical</source>
        <translation>Hopf subcrítica</translation>
    </message>
    <message>
        <source>node</source>
        <translation>nó</translation>
    </message>
    <message>
        <source>improper node</source>
        <translation>nó impróprio</translation>
    </message>
    <message>
        <source>focus</source>
        <translation>foco</translation>
    </message>
    <message>
        <source>saddle</source>
        <translation>sela</translation>
    </message>
    <message>
        <source>saddle-focus</source>
        <translation>sela-foco</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>centro</translation>
    </message>
    <message>
        <source>non-hyperbolic</source>
        <translation>não hiperbólico</translation>
    </message>
    <message>
        <source>undetermined</source>
        <translation>indeterminado</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>estável</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>instável</translation>
    </message>
    <message>
        <source>These commas could be decimal commas or separators. Put a space after each separator, or separate with semicolons.</source>
        <translation>Estas vírgulas podem ser decimais ou separadoras. Coloque um espaço depois de cada separador ou use ponto e vírgula.</translation>
    </message>
    <message>
        <source>This “%1” is never closed. Add the closing bracket.</source>
        <translation>Este “%1” não foi fechado. Acrescente o fechamento correspondente.</translation>
    </message>
    <message>
        <source>%1,000 is read with a decimal comma, as %1. For thousands write %1000.</source>
        <translation>%1,000 é lido com vírgula decimal, como %1. Para milhares escreva %1000.</translation>
    </message>
    <message>
        <source>The model is too large: with its derivatives it needs more than %1 operations.</source>
        <translation>O modelo é grande demais: com as derivadas, precisa de mais de %1 operações.</translation>
    </message>
    <message>
        <source>“%1” is out of place. Write %2 here.</source>
        <translation>“%1” está fora de lugar. Escreva aqui %2.</translation>
    </message>
    <message>
        <source>“%1” is out of place. Remove it, or start a new line.</source>
        <translation>“%1” está fora de lugar. Remova-o, ou comece outra linha.</translation>
    </message>
    <message>
        <source>“=” and a formula, or a comparison such as “&gt;= 0”</source>
        <translation>“=” e uma fórmula, ou uma comparação como “&gt;= 0”</translation>
    </message>
    <message>
        <source>A model can have at most %1 conditions.</source>
        <translation>Um modelo pode ter até %1 condições.</translation>
    </message>
    <message>
        <source>Two numbers stand side by side. Write a number without spaces or thousands marks, or put * between the two.</source>
        <translation>Há dois números lado a lado. Escreva o número sem espaços nem separador de milhar, ou ponha * entre os dois.</translation>
    </message>
    <message>
        <source>a closing bracket</source>
        <translation>um parêntese de fechamento</translation>
    </message>
    <message>
        <source>a number, a name or a bracket</source>
        <translation>um número, um nome ou um parêntese</translation>
    </message>
    <message>
        <source>A formula cannot use the value of %1 at another time. Use a parameter for that value, or write %1*(…) for a product.</source>
        <translation>Uma fórmula não pode usar o valor de %1 em outro instante. Use um parâmetro para esse valor, ou escreva %1*(…) para um produto.</translation>
    </message>
    <message>
        <source>%1 is a function. Put its argument in brackets: %1(x).</source>
        <translation>%1 é uma função. Ponha o argumento entre parênteses: %1(x).</translation>
    </message>
    <message>
        <source>%1 has the wrong number of arguments. Give it %2.</source>
        <translation>%1 tem um número incorreto de argumentos. Informe %2.</translation>
    </message>
    <message>
        <source>At the threshold, and a large outbreak persists</source>
        <translation>No limiar; um grande surto persiste</translation>
    </message>
    <message>
        <source>At the threshold</source>
        <translation>No limiar</translation>
    </message>
    <message>
        <source>Below the threshold</source>
        <translation>Abaixo do limiar</translation>
    </message>
    <message>
        <source>Above the threshold</source>
        <translation>Acima do limiar</translation>
    </message>
    <message>
        <source>The infection dies out</source>
        <translation>A infecção se extingue</translation>
    </message>
    <message>
        <source>Endemic: the infection persists</source>
        <translation>Endemia: a infecção persiste</translation>
    </message>
    <message>
        <source>Epidemic: the infection can spread</source>
        <translation>Epidemia: a infecção pode se propagar</translation>
    </message>
    <message>
        <source>No equilibrium in the region</source>
        <translation>Nenhum equilíbrio na região</translation>
    </message>
    <message>
        <source>A continuum of equilibria</source>
        <translation>Um contínuo de equilíbrios</translation>
    </message>
    <message>
        <source>%1 equilibria in the region.</source>
        <translation>%1 equilíbrios na região.</translation>
    </message>
    <message>
        <source>Eigenvalues: %1.</source>
        <translation>Autovalores: %1.</translation>
    </message>
    <message>
        <source>Next-generation number: %1.</source>
        <translation>Pela matriz de próxima geração: %1.</translation>
    </message>
    <message>
        <source>There is a stable cycle.</source>
        <translation>Há um ciclo estável.</translation>
    </message>
    <message>
        <source>pinned: $R_0$ = %1</source>
        <translation>fixado: $R_0$ = %1</translation>
    </message>
    <message>
        <source>The spacing of the rows must be above zero.</source>
        <translation>O espaçamento das linhas deve ser maior que zero.</translation>
    </message>
    <message>
        <source>That makes more than %1 rows. Space them more widely.</source>
        <translation>Isso dá mais de %1 linhas. Aumente o espaçamento.</translation>
    </message>
    <message>
        <source>orbit %1</source>
        <translation>órbita %1</translation>
    </message>
    <message>
        <source>Phase plane</source>
        <translation>Plano de fase</translation>
    </message>
    <message>
        <source>Time series</source>
        <translation>Série temporal</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>Autovalores</translation>
    </message>
    <message>
        <source>Bifurcation diagram</source>
        <translation>Diagrama de bifurcação</translation>
    </message>
    <message>
        <source>Equilibria</source>
        <translation>Equilíbrios</translation>
    </message>
    <message>
        <source>Slope field</source>
        <translation>Campo de inclinações</translation>
    </message>
    <message>
        <source>Phase line</source>
        <translation>Reta de fase</translation>
    </message>
    <message>
        <source>Trace and determinant</source>
        <translation>Traço e determinante</translation>
    </message>
    <message>
        <source>3-D view</source>
        <translation>Vista 3D</translation>
    </message>
    <message>
        <source>Next-generation matrix</source>
        <translation>Matriz de próxima geração</translation>
    </message>
    <message>
        <source>Two-parameter map</source>
        <translation>Mapa de dois parâmetros</translation>
    </message>
    <message>
        <source>Floquet multipliers</source>
        <translation>Multiplicadores de Floquet</translation>
    </message>
    <message>
        <source>Lyapunov function</source>
        <translation>Função de Lyapunov</translation>
    </message>
    <message>
        <source>Lyapunov function in time</source>
        <translation>Função de Lyapunov no tempo</translation>
    </message>
    <message>
        <source>Monotone structure</source>
        <translation>Estrutura monótona</translation>
    </message>
    <message>
        <source>Jacobian and Routh–Hurwitz</source>
        <translation>Jacobiana e Routh–Hurwitz</translation>
    </message>
    <message>
        <source>Compound system</source>
        <translation>Sistema composto</translation>
    </message>
    <message>
        <source>%1 %2 at $t$ = %3</source>
        <translation>%1 %2 em $t$ = %3</translation>
    </message>
    <message>
        <source>A lesson has from 1 to %1 steps.</source>
        <translation>Uma lição tem de 1 a %1 passos.</translation>
    </message>
    <message>
        <source>“%1” is not known. %2</source>
        <translation>“%1” não foi reconhecido. %2</translation>
    </message>
    <message>
        <source>The model has too few variables for this panel.</source>
        <translation>O modelo não tem variáveis suficientes para este painel.</translation>
    </message>
    <message>
        <source>The model has too few parameters for this panel.</source>
        <translation>O modelo não tem parâmetros suficientes para este painel.</translation>
    </message>
    <message>
        <source>This panel needs a line such as “infected: I” in the equations.</source>
        <translation>Este painel precisa de uma linha como “infected: I” nas equações.</translation>
    </message>
    <message>
        <source>This panel needs a line such as “lyapunov: I” in the equations.</source>
        <translation>Este painel precisa de uma linha como “lyapunov: I” nas equações.</translation>
    </message>
    <message>
        <source>outside the region</source>
        <translation>fora da região</translation>
    </message>
    <message>
        <source>stable cycle</source>
        <translation>ciclo estável</translation>
    </message>
    <message>
        <source>unstable cycle</source>
        <translation>ciclo instável</translation>
    </message>
    <message>
        <source>%1 at equilibrium</source>
        <translation>%1 no equilíbrio</translation>
    </message>
    <message>
        <source>solid: stable   dashed: unstable</source>
        <translation>linha contínua: estável   tracejada: instável</translation>
    </message>
    <message>
        <source>There is no orbit. Click in a phase plane to start one.</source>
        <translation>Não há órbita. Clique num plano de fase para criar uma.</translation>
    </message>
    <message>
        <source>The bound holds along this orbit (numerical evidence).</source>
        <translation>A cota vale ao longo desta órbita (evidência numérica).</translation>
    </message>
    <message>
        <source>The bound fails along this orbit.</source>
        <translation>A cota falha ao longo desta órbita.</translation>
    </message>
    <message>
        <source>$J^{[2]}$ at %1</source>
        <translation>$J^{[2]}$ em %1</translation>
    </message>
    <message>
        <source>In three dimensions, a compact limit set without an equilibrium is then a closed orbit.</source>
        <translation>Logo, em três dimensões, um conjunto limite compacto sem equilíbrios é uma órbita fechada.</translation>
    </message>
    <message>
        <source>cycle %1</source>
        <translation>ciclo %1</translation>
    </message>
    <message>
        <source>inside the circle: stable</source>
        <translation>dentro do círculo: estável</translation>
    </message>
    <message>
        <source>Orbit %1 ends early. %2</source>
        <translation>A órbita %1 termina antes do tempo final. %2</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>fixado</translation>
    </message>
    <message>
        <source>stable equilibria</source>
        <translation>equilíbrios estáveis</translation>
    </message>
    <message>
        <source>unstable equilibria</source>
        <translation>equilíbrios instáveis</translation>
    </message>
    <message>
        <source>equilibria</source>
        <translation>equilíbrios</translation>
    </message>
    <message>
        <source>colour: $R_0$</source>
        <translation>cor: $R_0$</translation>
    </message>
    <message>
        <source>colour: %1 at the highest stable equilibrium</source>
        <translation>cor: %1 no equilíbrio estável mais alto</translation>
    </message>
    <message>
        <source>colour: total infection at the highest stable equilibrium</source>
        <translation>cor: infecção total no equilíbrio estável mais alto</translation>
    </message>
    <message>
        <source>separatrices</source>
        <translation>separatrizes</translation>
    </message>
    <message>
        <source>eigenvectors</source>
        <translation>autovetores</translation>
    </message>
    <message>
        <source>basin of %1</source>
        <translation>bacia de %1</translation>
    </message>
    <message>
        <source>arrows: %1</source>
        <translation>setas: %1</translation>
    </message>
    <message>
        <source>the others</source>
        <translation>as demais</translation>
    </message>
    <message>
        <source>%1 held fixed</source>
        <translation>%1 sem variação</translation>
    </message>
    <message>
        <source>All are positive, so every eigenvalue has a negative real part.</source>
        <translation>Todos são positivos, logo todo autovalor tem parte real negativa.</translation>
    </message>
    <message>
        <source>Not all are positive, so some eigenvalue has a real part of zero or more.</source>
        <translation>Nem todos são positivos, logo algum autovalor tem parte real nula ou positiva.</translation>
    </message>
    <message>
        <source>New infections $F$ and transitions $V$ of %1, at %2.</source>
        <translation>Novas infecções $F$ e transições $V$ de %1, em %2.</translation>
    </message>
    <message>
        <source>Spectral radius of $FV^{−1}$: %1</source>
        <translation>Raio espectral de $FV^{−1}$: %1</translation>
    </message>
    <message>
        <source>Elasticities need an $R_0$ above zero.</source>
        <translation>As elasticidades exigem $R_0$ maior que zero.</translation>
    </message>
    <message>
        <source>elasticity</source>
        <translation>elasticidade</translation>
    </message>
    <message>
        <source>$R_0$ = 1 at</source>
        <translation>$R_0$ = 1 em</translation>
    </message>
    <message>
        <source>change</source>
        <translation>variação</translation>
    </message>
    <message>
        <source>out of reach</source>
        <translation>fora de alcance</translation>
    </message>
    <message>
        <source>%1 ≤ 0 fails: it is positive in part of the region.</source>
        <translation>%1 ≤ 0 falha: é positiva em parte da região.</translation>
    </message>
    <message>
        <source>dotted: equilibrium</source>
        <translation>pontilhada: equilíbrio</translation>
    </message>
    <message>
        <source>stable
foci</source>
        <translation>focos
estáveis</translation>
    </message>
    <message>
        <source>unstable
foci</source>
        <translation>focos
instáveis</translation>
    </message>
    <message>
        <source>stable
nodes</source>
        <translation>nós
estáveis</translation>
    </message>
    <message>
        <source>unstable
nodes</source>
        <translation>nós
instáveis</translation>
    </message>
    <message>
        <source>centres</source>
        <translation>centros</translation>
    </message>
    <message>
        <source>saddles</source>
        <translation>selas</translation>
    </message>
    <message>
        <source>trace</source>
        <translation>traço</translation>
    </message>
    <message>
        <source>determinant</source>
        <translation>determinante</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 de %2 a %3</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>tipo</translation>
    </message>
    <message>
        <source>eigenvalues</source>
        <translation>autovalores</translation>
    </message>
    <message>
        <source>disease-free</source>
        <translation>livre de doença</translation>
    </message>
    <message>
        <source>endemic</source>
        <translation>endêmico</translation>
    </message>
    <message>
        <source>There is no isolated equilibrium: the equilibria form a continuum.</source>
        <translation>Não há equilíbrio isolado: os equilíbrios formam um contínuo.</translation>
    </message>
    <message>
        <source>No equilibrium was found in the region.</source>
        <translation>Nenhum equilíbrio foi encontrado na região.</translation>
    </message>
    <message>
        <source>Competitive with $H$ = diag(%1), by numerical evidence.</source>
        <translation>Competitivo com $H$ = diag(%1), por evidência numérica.</translation>
    </message>
    <message>
        <source>Cooperative with $H$ = diag(%1), by numerical evidence.</source>
        <translation>Cooperativo com $H$ = diag(%1), por evidência numérica.</translation>
    </message>
    <message>
        <source>Cycle %1, %2: period %3, multipliers %4</source>
        <translation>Ciclo %1, %2: período %3, multiplicadores %4</translation>
    </message>
    <message>
        <source>The search found no cycle. That is numerical evidence, not proof.</source>
        <translation>A busca não encontrou ciclos. Isso é evidência numérica, não prova.</translation>
    </message>
    <message>
        <source>Region: all values, since none is stated.</source>
        <translation>Região: todos os valores, pois nenhuma foi declarada.</translation>
    </message>
    <message>
        <source>Region: %1.</source>
        <translation>Região: %1.</translation>
    </message>
    <message>
        <source>“%1” is neither a built-in model nor a file. %2</source>
        <translation>“%1” não é um modelo embutido nem um arquivo. %2</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>um nome</translation>
    </message>
    <message>
        <source>a range such as [0, 1]</source>
        <translation>um intervalo como [0, 1]</translation>
    </message>
    <message>
        <source>“%1:” is not a keyword. %2</source>
        <translation>“%1:” não é uma palavra-chave. %2</translation>
    </message>
    <message>
        <source>The model has more than %1 switches in time.</source>
        <translation>O modelo tem mais de %1 degraus no tempo.</translation>
    </message>
    <message>
        <source>%1 is defined twice. Remove or rename one of the two.</source>
        <translation>%1 está definido duas vezes. Remova ou renomeie um dos dois.</translation>
    </message>
    <message>
        <source>A model can have at most %1 derived quantities.</source>
        <translation>Um modelo pode ter até %1 grandezas derivadas.</translation>
    </message>
    <message>
        <source>A condition cannot use t. For the time span write t in [0, 100].</source>
        <translation>Uma condição não pode usar t. Para o intervalo de tempo escreva t in [0, 100].</translation>
    </message>
    <message>
        <source>A range goes from a smaller number to a larger one, both positive if it is “log”.</source>
        <translation>Um intervalo vai de um número menor a um maior, ambos positivos se for “log”.</translation>
    </message>
    <message>
        <source>%1 has no finite value. Look for a division by zero.</source>
        <translation>%1 não tem valor finito. Procure uma divisão por zero.</translation>
    </message>
    <message>
        <source>The text is longer than %1 bytes.</source>
        <translation>O texto tem mais de %1 bytes.</translation>
    </message>
    <message>
        <source>There is no differential equation. Write one, such as x&apos; = -x.</source>
        <translation>Não há equação diferencial. Escreva uma, como x&apos; = -x.</translation>
    </message>
    <message>
        <source>A model can have at most %1 variables.</source>
        <translation>Um modelo pode ter até %1 variáveis.</translation>
    </message>
    <message>
        <source>The name %1 is reserved. Choose another.</source>
        <translation>O nome %1 é reservado. Escolha outro.</translation>
    </message>
    <message>
        <source>A model can have at most %1 parameters.</source>
        <translation>Um modelo pode ter até %1 parâmetros.</translation>
    </message>
    <message>
        <source>%1 is not a variable. %2</source>
        <translation>%1 não é uma variável. %2</translation>
    </message>
    <message>
        <source>e is not defined, so it is taken as Euler&apos;s number.</source>
        <translation>e não está definido e foi interpretado como o número de Euler.</translation>
    </message>
    <message>
        <source>%1 is not defined. For a product write %2; for a new parameter add a line %1 = 1.</source>
        <translation>%1 não está definido. Para um produto escreva %2; para um novo parâmetro acrescente a linha %1 = 1.</translation>
    </message>
    <message>
        <source>%1 is not defined, so it is a new parameter of value 1.</source>
        <translation>%1 não está definido e passa a ser um novo parâmetro de valor 1.</translation>
    </message>
    <message>
        <source>This equation cannot be solved for %1. Write it as %1 = …</source>
        <translation>Não é possível isolar %1 nesta equação. Escreva-a como %1 = …</translation>
    </message>
    <message>
        <source>There can be at most %1 orbits.</source>
        <translation>Pode haver até %1 órbitas.</translation>
    </message>
    <message>
        <source>%1 is not a parameter. %2</source>
        <translation>%1 não é um parâmetro. %2</translation>
    </message>
    <message>
        <source>There is no preset “%1”. %2</source>
        <translation>Não existe a predefinição “%1”. %2</translation>
    </message>
    <message>
        <source>There can be at most %1 panels.</source>
        <translation>Pode haver até %1 painéis.</translation>
    </message>
    <message>
        <source>The key “%1” is missing.</source>
        <translation>Falta a chave “%1”.</translation>
    </message>
    <message>
        <source>A table is needed.</source>
        <translation>É necessária uma tabela.</translation>
    </message>
    <message>
        <source>A list is needed.</source>
        <translation>É necessária uma lista.</translation>
    </message>
    <message>
        <source>A finite number is needed.</source>
        <translation>É necessário um número finito.</translation>
    </message>
    <message>
        <source>Either true or false is needed.</source>
        <translation>O valor deve ser true ou false.</translation>
    </message>
    <message>
        <source>Text in quotes is needed.</source>
        <translation>É necessário um texto entre aspas.</translation>
    </message>
    <message>
        <source>Two numbers are needed, the smaller first.</source>
        <translation>São necessários dois números, o menor primeiro.</translation>
    </message>
    <message>
        <source>The formula cannot be read from here on. Check its brackets and operators.</source>
        <translation>A fórmula não pode ser lida daqui em diante. Confira os parênteses e os operadores.</translation>
    </message>
    <message>
        <source>%1 is not defined. Declare it, for example with “par %1=1”.</source>
        <translation>%1 não está definido. Declare-o, por exemplo com “par %1=1”.</translation>
    </message>
    <message>
        <source>The function “%1”</source>
        <translation>A função “%1”</translation>
    </message>
    <message>
        <source>A sum or shift whose index is not a fixed number</source>
        <translation>Um sum ou shift cujo índice não é um número fixo</translation>
    </message>
    <message>
        <source>This shift goes past the last name of its kind.</source>
        <translation>Este shift passa do último nome do seu tipo.</translation>
    </message>
    <message>
        <source>This array index cannot be read. Write it like [j] or [j+1].</source>
        <translation>Este índice não pode ser lido. Escreva-o como [j] ou [j+1].</translation>
    </message>
    <message>
        <source>An algebraic equation (0=)</source>
        <translation>Uma equação algébrica (0=)</translation>
    </message>
    <message>
        <source>A Volterra integral (int)</source>
        <translation>Uma integral de Volterra (int)</translation>
    </message>
    <message>
        <source>%1=%2 is taken as %3. XPPAUT would read only the first number.</source>
        <translation>%1=%2 foi interpretado como %3. O XPPAUT leria só o primeiro número.</translation>
    </message>
    <message>
        <source>The solution blows up at $t$ = %1.</source>
        <translation>A solução explode em $t$ = %1.</translation>
    </message>
    <message>
        <source>Stopped at $t$ = %1.</source>
        <translation>Interrompido em $t$ = %1.</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>linha %1, coluna %2: %3</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>Você quis dizer %1?</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>Não há nenhum.</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>Escolha entre: %1.</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>Equações</translation>
    </message>
    <message>
        <source>edit the equations</source>
        <translation>editar as equações</translation>
    </message>
    <message>
        <source>This text is read by XPPAUT&apos;s rules.</source>
        <translation>Este texto é lido pelas regras do XPPAUT.</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Passo anterior</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Próximo passo</translation>
    </message>
    <message>
        <source>Close lesson</source>
        <translation>Fechar a lição</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Passo %1 de %2</translation>
    </message>
    <message>
        <source>○ Your turn.</source>
        <translation>○ Sua vez.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>Restaurar %1</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>Populations of varying size</source>
        <translation>Populações de tamanho variável</translation>
    </message>
    <message>
        <source>Equilibria, bifurcations and cycles</source>
        <translation>Equilíbrios, bifurcações e ciclos</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Predefinição</translation>
    </message>
    <message>
        <source>About this model</source>
        <translation>Sobre este modelo</translation>
    </message>
    <message>
        <source>Edit equations</source>
        <translation>Editar as equações</translation>
    </message>
    <message>
        <source>Source: %1.</source>
        <translation>Fonte: %1.</translation>
    </message>
    <message>
        <source>My model</source>
        <translation>Meu modelo</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, editado</translation>
    </message>
    <message>
        <source>Selected orbit</source>
        <translation>Órbita selecionada</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>select an orbit</source>
        <translation>selecionar uma órbita</translation>
    </message>
    <message>
        <source>Until %1</source>
        <translation>Até %1</translation>
    </message>
    <message>
        <source>change the time span</source>
        <translation>mudar o intervalo de tempo</translation>
    </message>
    <message>
        <source>Export figure</source>
        <translation>Exportar figura</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Pré-visualização</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Salvar…</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>The figure is on the clipboard.</source>
        <translation>A figura está na área de transferência.</translation>
    </message>
    <message>
        <source>All panels</source>
        <translation>Todos os painéis</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagem PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG (vetorial)</translation>
    </message>
    <message>
        <source>PDF drawing</source>
        <translation>PDF (vetorial)</translation>
    </message>
    <message>
        <source>CSV data</source>
        <translation>Dados CSV</translation>
    </message>
    <message>
        <source>Sweep, as PNG frames</source>
        <translation>Varredura, em quadros PNG</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Escuro</translation>
    </message>
    <message>
        <source>Commas, with 0.5</source>
        <translation>Vírgulas, com 0.5</translation>
    </message>
    <message>
        <source>Semicolons, with 0,5</source>
        <translation>Ponto e vírgula, com 0,5</translation>
    </message>
    <message>
        <source>Tabs, with 0.5</source>
        <translation>Tabulações, com 0.5</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Quadros</translation>
    </message>
    <message>
        <source>Caption with the values and R₀</source>
        <translation>Rodapé com os valores e R₀</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>Painel</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Separators</source>
        <translation>Separadores</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Estilo</translation>
    </message>
    <message>
        <source>Slide (16:9)</source>
        <translation>Slide (16:9)</translation>
    </message>
    <message>
        <source>One column (85 mm)</source>
        <translation>Uma coluna (85 mm)</translation>
    </message>
    <message>
        <source>Two columns (180 mm)</source>
        <translation>Duas colunas (180 mm)</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizado</translation>
    </message>
    <message>
        <source>Width (pixels)</source>
        <translation>Largura (pixels)</translation>
    </message>
    <message>
        <source>Height (pixels)</source>
        <translation>Altura (pixels)</translation>
    </message>
    <message>
        <source>Resolution (dpi)</source>
        <translation>Resolução (dpi)</translation>
    </message>
    <message>
        <source>A higher resolution makes text and lines larger within the same pixels.</source>
        <translation>Uma resolução maior aumenta o texto e as linhas dentro dos mesmos pixels.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamanho</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>%1 × %2 mm in print</source>
        <translation>%1 × %2 mm na impressão</translation>
    </message>
    <message>
        <source>figure</source>
        <translation>figura</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 foi salvo.</translation>
    </message>
    <message>
        <source>Saved %1 frames.</source>
        <translation>%1 quadros foram salvos.</translation>
    </message>
    <message>
        <source>A figure has from 16 to %1 pixels a side, and at most %2 million in all.</source>
        <translation>Uma figura tem de 16 a %1 pixels de lado, e até %2 milhões no total.</translation>
    </message>
    <message>
        <source>The resolution must be from %1 to %2 dpi.</source>
        <translation>A resolução deve ser de %1 a %2 dpi.</translation>
    </message>
    <message>
        <source>There is not enough memory for a picture of this size.</source>
        <translation>Não há memória suficiente para uma imagem deste tamanho.</translation>
    </message>
    <message>
        <source>The model has no parameter to sweep.</source>
        <translation>O modelo não tem parâmetro para varrer.</translation>
    </message>
    <message>
        <source>change an axis</source>
        <translation>mudar um eixo</translation>
    </message>
    <message>
        <source>add a panel</source>
        <translation>adicionar um painel</translation>
    </message>
    <message>
        <source>add an orbit</source>
        <translation>adicionar uma órbita</translation>
    </message>
    <message>
        <source>remove an orbit</source>
        <translation>remover uma órbita</translation>
    </message>
    <message>
        <source>select an equilibrium</source>
        <translation>selecionar um equilíbrio</translation>
    </message>
    <message>
        <source>move on the map</source>
        <translation>mover no mapa</translation>
    </message>
    <message>
        <source>zoom or pan</source>
        <translation>ampliar ou deslocar</translation>
    </message>
    <message>
        <source>Direction field</source>
        <translation>Campo de direções</translation>
    </message>
    <message>
        <source>Nullclines</source>
        <translation>Isóclinas nulas</translation>
    </message>
    <message>
        <source>Eigenvectors and separatrices</source>
        <translation>Autovetores e separatrizes</translation>
    </message>
    <message>
        <source>Search for cycles</source>
        <translation>Procurar ciclos</translation>
    </message>
    <message>
        <source>Basins of attraction</source>
        <translation>Bacias de atração</translation>
    </message>
    <message>
        <source>Colour by endemic level</source>
        <translation>Colorir pelo nível endêmico</translation>
    </message>
    <message>
        <source>Remove orbit %1</source>
        <translation>Remover a órbita %1</translation>
    </message>
    <message>
        <source>change an orbit</source>
        <translation>mudar uma órbita</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>Eixo horizontal</translation>
    </message>
    <message>
        <source>Depth axis</source>
        <translation>Eixo de profundidade</translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation>Eixo vertical</translation>
    </message>
    <message>
        <source>Function %1</source>
        <translation>Função %1</translation>
    </message>
    <message>
        <source>Logarithmic horizontal axis</source>
        <translation>Eixo horizontal logarítmico</translation>
    </message>
    <message>
        <source>Logarithmic vertical axis</source>
        <translation>Eixo vertical logarítmico</translation>
    </message>
    <message>
        <source>Enlarge or restore</source>
        <translation>Ampliar ou restaurar</translation>
    </message>
    <message>
        <source>Export this panel…</source>
        <translation>Exportar este painel…</translation>
    </message>
    <message>
        <source>change a panel</source>
        <translation>mudar um painel</translation>
    </message>
    <message>
        <source>Add panel</source>
        <translation>Adicionar painel</translation>
    </message>
    <message>
        <source>Remove panel</source>
        <translation>Remover painel</translation>
    </message>
    <message>
        <source>remove a panel</source>
        <translation>remover um painel</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>Panel menu</source>
        <translation>Menu do painel</translation>
    </message>
    <message>
        <source>Fit the axes to the contents</source>
        <translation>Ajustar os eixos ao conteúdo</translation>
    </message>
    <message>
        <source>%1 % ✕</source>
        <translation>%1 % ✕</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Retomar</translation>
    </message>
    <message>
        <source>… enlarge for more</source>
        <translation>… amplie para ver mais</translation>
    </message>
    <message>
        <source>show the answer</source>
        <translation>mostrar a resposta</translation>
    </message>
    <message>
        <source>Work cannot be recovered after a crash. %1</source>
        <translation>O trabalho não poderá ser recuperado após uma falha. %1</translation>
    </message>
    <message>
        <source>change %1</source>
        <translation>mudar %1</translation>
    </message>
    <message>
        <source>choose a preset</source>
        <translation>escolher uma predefinição</translation>
    </message>
    <message>
        <source>change the model</source>
        <translation>trocar o modelo</translation>
    </message>
    <message>
        <source># Type your equations here. F1 explains the language.</source>
        <translation># Digite aqui suas equações. F1 explica a linguagem.</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos os arquivos</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Salvar como</translation>
    </message>
    <message>
        <source>Epiphase scene</source>
        <translation>Cena do Epiphase</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Tecla</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Ação</translation>
    </message>
    <message>
        <source>The equation language</source>
        <translation>A linguagem das equações</translation>
    </message>
    <message>
        <source>Go to a slider</source>
        <translation>Ir a um controle deslizante</translation>
    </message>
    <message>
        <source>Go to a panel</source>
        <translation>Ir a um painel</translation>
    </message>
    <message>
        <source>Go to the next control</source>
        <translation>Ir ao próximo controle</translation>
    </message>
    <message>
        <source>Restore the panels, or leave the presentation</source>
        <translation>Restaurar os painéis ou encerrar a apresentação</translation>
    </message>
    <message>
        <source>On a slider</source>
        <translation>Num controle deslizante</translation>
    </message>
    <message>
        <source>Go exactly to the nearest threshold or bifurcation</source>
        <translation>Ir exatamente ao limiar ou à bifurcação mais próxima</translation>
    </message>
    <message>
        <source>Reset it</source>
        <translation>Restaurar o valor</translation>
    </message>
    <message>
        <source>On a panel</source>
        <translation>Num painel</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Aproximar ou afastar</translation>
    </message>
    <message>
        <source>Switch that axis between linear and logarithmic</source>
        <translation>Alternar esse eixo entre linear e logarítmico</translation>
    </message>
    <message>
        <source>Select the next equilibrium</source>
        <translation>Selecionar o próximo equilíbrio</translation>
    </message>
    <message>
        <source>Remove the selected orbit</source>
        <translation>Remover a órbita selecionada</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Atalhos de teclado</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>Em qualquer lugar</translation>
    </message>
    <message>
        <source>About Epiphase</source>
        <translation>Sobre o Epiphase</translation>
    </message>
    <message>
        <source>A phase-portrait explorer for epidemic models.</source>
        <translation>Um explorador de retratos de fase para modelos epidêmicos.</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later, with no warranty. Built on Qt, QCustomPlot, Eigen, Boost.Odeint and GiNaC.</source>
        <translation>Software livre sob a Licença Pública Geral GNU, versão 3 ou posterior, sem garantia. Feito com Qt, QCustomPlot, Eigen, Boost.Odeint e GiNaC.</translation>
    </message>
    <message>
        <source>The Portuguese text was translated by a language model.</source>
        <translation>O texto em português foi traduzido por um modelo de linguagem.</translation>
    </message>
    <message>
        <source>&amp;Restore it</source>
        <translation>&amp;Recuperar</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Depois</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;New model</source>
        <translation>&amp;Novo modelo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;recente</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salvar c&amp;omo…</translation>
    </message>
    <message>
        <source>&amp;Export figure…</source>
        <translation>&amp;Exportar figura…</translation>
    </message>
    <message>
        <source>&amp;Copy figure</source>
        <translation>&amp;Copiar figura</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sa&amp;ir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Desfazer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Refazer</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Desfazer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Refazer: %1</translation>
    </message>
    <message>
        <source>Edit &amp;equations</source>
        <translation>Editar as &amp;equações</translation>
    </message>
    <message>
        <source>Reset all s&amp;liders</source>
        <translation>Restaurar todos os &amp;controles</translation>
    </message>
    <message>
        <source>reset the sliders</source>
        <translation>restaurar os controles</translation>
    </message>
    <message>
        <source>Select the &amp;next orbit</source>
        <translation>Selecionar a &amp;próxima órbita</translation>
    </message>
    <message>
        <source>Remove the &amp;other orbits</source>
        <translation>Remover as &amp;outras órbitas</translation>
    </message>
    <message>
        <source>&amp;Pin for comparison</source>
        <translation>&amp;Fixar para comparar</translation>
    </message>
    <message>
        <source>pin or unpin</source>
        <translation>fixar ou desafixar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>A&amp;presentar</translation>
    </message>
    <message>
        <source>Sliders &amp;when presenting</source>
        <translation>&amp;Controles na apresentação</translation>
    </message>
    <message>
        <source>choose the sliders</source>
        <translation>escolher os controles</translation>
    </message>
    <message>
        <source>&amp;Sweep</source>
        <translation>&amp;Varrer</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>Tema &amp;escuro</translation>
    </message>
    <message>
        <source>&amp;Larger text</source>
        <translation>Texto &amp;maior</translation>
    </message>
    <message>
        <source>S&amp;maller text</source>
        <translation>Texto me&amp;nor</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Lições</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>there is no display to open the window on; the subcommands work without one (see --help)</source>
        <translation>não há tela onde abrir a janela; os subcomandos funcionam sem ela (veja --help)</translation>
    </message>
    <message>
        <source>Without a subcommand the window opens. Exit status: 0 done, 1 the computation failed, 2 bad input.</source>
        <translation>Sem subcomando, a janela é aberta. Código de saída: 0 sucesso, 1 falha no cálculo, 2 entrada inválida.</translation>
    </message>
    <message>
        <source>List the built-in models and their presets</source>
        <translation>Lista os modelos embutidos e suas predefinições</translation>
    </message>
    <message>
        <source>R0, equilibria and eigenvalues</source>
        <translation>R0, equilíbrios e autovalores</translation>
    </message>
    <message>
        <source>One solution, as CSV</source>
        <translation>Uma solução, em CSV</translation>
    </message>
    <message>
        <source>File to write</source>
        <translation>Arquivo a gravar</translation>
    </message>
    <message>
        <source>Branches and bifurcations along a parameter</source>
        <translation>Ramos e bifurcações ao longo de um parâmetro</translation>
    </message>
    <message>
        <source>Periodic orbits</source>
        <translation>Órbitas periódicas</translation>
    </message>
    <message>
        <source>Language of figures and messages</source>
        <translation>Idioma das figuras e das mensagens</translation>
    </message>
    <message>
        <source>Print JSON in place of a table</source>
        <translation>Imprime JSON em vez de uma tabela</translation>
    </message>
    <message>
        <source>The parameter to vary</source>
        <translation>O parâmetro a variar</translation>
    </message>
    <message>
        <source>The other end</source>
        <translation>O outro extremo</translation>
    </message>
    <message>
        <source>all, a panel&apos;s number, or one of: %1</source>
        <translation>all, o número de um painel, ou um destes: %1</translation>
    </message>
    <message>
        <source>Add the parameter values and R0</source>
        <translation>Acrescenta os valores dos parâmetros e R0</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Cores</translation>
    </message>
    <message>
        <source>For CSV; semicolons go with decimal commas</source>
        <translation>Para CSV; ponto e vírgula vem com vírgula decimal</translation>
    </message>
    <message>
        <source>The panels are numbered from 1 to %1.</source>
        <translation>Os painéis são numerados de 1 a %1.</translation>
    </message>
    <message>
        <source>There is no panel “%1”. %2</source>
        <translation>Não existe o painel “%1”. %2</translation>
    </message>
    <message>
        <source>“%1” is not a size. Write it like 1920x1080.</source>
        <translation>“%1” não é um tamanho. Escreva como 1920x1080.</translation>
    </message>
    <message>
        <source>The output could not be written. The disk may be full.</source>
        <translation>Não foi possível gravar a saída. O disco pode estar cheio.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Não há memória suficiente.</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Predefinições</translation>
    </message>
    <message>
        <source>“%1” needs the form NAME=VALUE.</source>
        <translation>“%1” precisa ter a forma NOME=VALOR.</translation>
    </message>
    <message>
        <source>--from and --to need --param.</source>
        <translation>--from e --to precisam de --param.</translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation>aviso: %1</translation>
    </message>
    <message>
        <source>branch %1 starts</source>
        <translation>o ramo %1 começa</translation>
    </message>
    <message>
        <source>  %1 until</source>
        <translation>  %1 até</translation>
    </message>
    <message>
        <source>No bifurcation was found in the region.</source>
        <translation>Nenhuma bifurcação foi encontrada na região.</translation>
    </message>
    <message>
        <source>Name the parameter to vary with --param.</source>
        <translation>Indique com --param o parâmetro a variar.</translation>
    </message>
    <message>
        <source>One of the model&apos;s presets</source>
        <translation>Uma das predefinições do modelo</translation>
    </message>
    <message>
        <source>A parameter&apos;s value, such as b=0.7, b=0,7 or b=1/7</source>
        <translation>O valor de um parâmetro, como b=0,7, b=0.7 ou b=1/7</translation>
    </message>
    <message>
        <source>A built-in model&apos;s id, or a .txt, .epiphase, .ode or exported .png file</source>
        <translation>O id de um modelo embutido, ou um arquivo .txt, .epiphase, .ode ou .png exportado</translation>
    </message>
    <message>
        <source>This subscript lacks its closing brace.</source>
        <translation>Falta a chave que fecha este subscrito.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Esse arquivo não existe.</translation>
    </message>
    <message>
        <source>This is a folder or a device, not a file.</source>
        <translation>Isto é uma pasta ou um dispositivo, não um arquivo.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MiB.</source>
        <translation>O arquivo passa do limite de %1 MiB.</translation>
    </message>
    <message>
        <source>The file cannot be read. Check its permissions.</source>
        <translation>Não foi possível ler o arquivo. Confira as permissões.</translation>
    </message>
    <message>
        <source>This is not a PNG picture.</source>
        <translation>Isto não é uma imagem PNG.</translation>
    </message>
    <message>
        <source>The picture is damaged.</source>
        <translation>A imagem está danificada.</translation>
    </message>
    <message>
        <source>The file is damaged, or is not TOML (%1).</source>
        <translation>O arquivo está danificado, ou não é TOML (%1).</translation>
    </message>
    <message>
        <source>The file has format %1, from a newer Epiphase. This one reads format %2; update it to open the file.</source>
        <translation>O arquivo tem o formato %1, de um Epiphase mais novo. Este lê o formato %2; atualize-o para abrir o arquivo.</translation>
    </message>
    <message>
        <source>“%1” cannot be a name. Use letters, digits and _.</source>
        <translation>“%1” não pode ser um nome. Use letras, algarismos e _.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Isto não é um arquivo de texto.</translation>
    </message>
    <message>
        <source>pitchfork, degenerate</source>
        <translation>forquilha degenerada</translation>
    </message>
    <message>
        <source>“%1” is not a number. Write it like “0.7”, “0,7”, “1/7” or “2e-3”.</source>
        <translation>“%1” não é um número. Escreva como “0,7”, “0.7”, “1/7” ou “2e-3”.</translation>
    </message>
    <message>
        <source>Bistable: a large outbreak can persist</source>
        <translation>Biestável: um grande surto pode persistir</translation>
    </message>
    <message>
        <source>The computation failed: %1</source>
        <translation>O cálculo falhou: %1</translation>
    </message>
    <message>
        <source>“%1” already exists. Replace it?</source>
        <translation>“%1” já existe. Substituir?</translation>
    </message>
    <message>
        <source>“%1” and others like it already exist, %2 in all. Replace them?</source>
        <translation>“%1” e outros como ele já existem, %2 no total. Substituir?</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Substituir</translation>
    </message>
    <message>
        <source>This key is too long.</source>
        <translation>Esta chave é longa demais.</translation>
    </message>
    <message>
        <source>Qt could not start: %1</source>
        <translation>o Qt não conseguiu iniciar: %1</translation>
    </message>
    <message>
        <source>Bifurcations are not marked. %1</source>
        <translation>As bifurcações não estão marcadas. %1</translation>
    </message>
    <message>
        <source>More variables carry the infection than are listed, so the line is read as “%1”.</source>
        <translation>Há mais variáveis infectadas do que as listadas, então a linha é lida como “%1”.</translation>
    </message>
    <message>
        <source>$R_0$ depends on the size of the population, which is not stated and is taken as %1. Give %2(0) to set it.</source>
        <translation>O $R_0$ depende do tamanho da população, que não foi informado; adotou-se %1. Informe %2(0) para defini-lo.</translation>
    </message>
    <message>
        <source>There is no next-generation matrix. %1</source>
        <translation>Não há matriz de próxima geração. %1</translation>
    </message>
    <message>
        <source>There is no $R_0$. %1</source>
        <translation>Não há $R_0$. %1</translation>
    </message>
    <message>
        <source>$R_0$ is below 1, yet a small infection grows, at the rate %1. Check the formula for $R_0$ or the new infections.</source>
        <translation>O $R_0$ é menor que 1, mas uma infecção pequena cresce, à taxa %1. Confira a fórmula do $R_0$ ou as novas infecções.</translation>
    </message>
    <message>
        <source>The infection falls at first, and spreads later</source>
        <translation>A infecção diminui no início e se propaga depois</translation>
    </message>
    <message>
        <source>No outbreak: too few are susceptible</source>
        <translation>Não há surto: há poucos suscetíveis</translation>
    </message>
    <message>
        <source>A small infected fraction falls</source>
        <translation>Uma pequena fração de infectados diminui</translation>
    </message>
    <message>
        <source>A small infected fraction rises</source>
        <translation>Uma pequena fração de infectados aumenta</translation>
    </message>
    <message>
        <source>effective $R$ = 1</source>
        <translation>$R$ efetivo = 1</translation>
    </message>
    <message>
        <source>↑ Crossed %3 upward at %1%2.</source>
        <translation>↑ Cruzou o limiar %3 para cima em %1%2.</translation>
    </message>
    <message>
        <source>↓ Crossed %3 downward at %1%2.</source>
        <translation>↓ Cruzou o limiar %3 para baixo em %1%2.</translation>
    </message>
    <message>
        <source>↓ Crossed %1 downward.</source>
        <translation>↓ Cruzou o limiar %1 para baixo.</translation>
    </message>
    <message>
        <source>↑ Crossed %1 upward.</source>
        <translation>↑ Cruzou o limiar %1 para cima.</translation>
    </message>
    <message>
        <source>solid: stable   dashed: unstable   dotted: neutral</source>
        <translation>linha contínua: estável   tracejada: instável   pontilhada: neutro</translation>
    </message>
    <message>
        <source>First outbreak</source>
        <translation>Primeiro surto</translation>
    </message>
    <message>
        <source>%1 years</source>
        <translation>%1 anos</translation>
    </message>
    <message>
        <source>%1 (right)</source>
        <translation>%1 (à direita)</translation>
    </message>
    <message>
        <source>(log)</source>
        <translation>(log)</translation>
    </message>
    <message>
        <source>(log scale)</source>
        <translation>(escala log)</translation>
    </message>
    <message>
        <source>$t$  (years)</source>
        <translation>$t$  (anos)</translation>
    </message>
    <message>
        <source>Changed. Ctrl+R restores the preset.</source>
        <translation>Alterada. Ctrl+R restaura a predefinição.</translation>
    </message>
    <message>
        <source>Add a labelled run with this value of a parameter</source>
        <translation>Acrescenta uma simulação, com legenda, com este valor de um parâmetro</translation>
    </message>
    <message>
        <source>At most %1 runs can be compared.</source>
        <translation>É possível comparar até %1 simulações.</translation>
    </message>
    <message>
        <source>%1 runs compared</source>
        <translation>%1 simulações comparadas</translation>
    </message>
    <message>
        <source>run %1</source>
        <translation>simulação %1</translation>
    </message>
    <message>
        <source>Compare values</source>
        <translation>Comparar valores</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parâmetro</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>compare values</source>
        <translation>comparar valores</translation>
    </message>
    <message>
        <source>&amp;Compare values…</source>
        <translation>Comparar &amp;valores…</translation>
    </message>
    <message>
        <source>Unpin &amp;all</source>
        <translation>Desafixar &amp;todas</translation>
    </message>
    <message>
        <source>Two numbers are needed.</source>
        <translation>São necessários dois números.</translation>
    </message>
    <message>
        <source>A panel can have at most %1 notes.</source>
        <translation>Um painel pode ter até %1 anotações.</translation>
    </message>
    <message>
        <source>change a note</source>
        <translation>mudar uma anotação</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Anotação</translation>
    </message>
    <message>
        <source>move a note</source>
        <translation>mover uma anotação</translation>
    </message>
    <message>
        <source>Change this note…</source>
        <translation>Alterar esta anotação…</translation>
    </message>
    <message>
        <source>Remove this note</source>
        <translation>Remover esta anotação</translation>
    </message>
    <message>
        <source>Add a note…</source>
        <translation>Adicionar anotação…</translation>
    </message>
    <message>
        <source>Add an arrow…</source>
        <translation>Adicionar seta…</translation>
    </message>
    <message>
        <source>Remove all notes</source>
        <translation>Remover todas as anotações</translation>
    </message>
    <message>
        <source>Title and axes</source>
        <translation>Título e eixos</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Grade</translation>
    </message>
    <message>
        <source>change a title or an axis</source>
        <translation>mudar um título ou eixo</translation>
    </message>
    <message>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>até</translation>
    </message>
    <message>
        <source>An axis goes from a smaller number to a larger one, both positive on a log axis.</source>
        <translation>Um eixo vai de um número menor a um maior, ambos positivos em escala log.</translation>
    </message>
    <message>
        <source>Title and axes…</source>
        <translation>Título e eixos…</translation>
    </message>
    <message>
        <source>resize the panels</source>
        <translation>redimensionar os painéis</translation>
    </message>
    <message>
        <source>move a panel</source>
        <translation>mover um painel</translation>
    </message>
    <message>
        <source>How each compartment rises and falls in time.</source>
        <translation>Como cada compartimento varia ao longo do tempo.</translation>
    </message>
    <message>
        <source>The slopes that every solution of one variable must follow.</source>
        <translation>As inclinações que toda solução de uma variável deve seguir.</translation>
    </message>
    <message>
        <source>The rate of one variable against its value, with arrows for its direction.</source>
        <translation>A taxa de uma variável em função do seu valor, com setas para o sentido.</translation>
    </message>
    <message>
        <source>Where each equilibrium lies among nodes, foci and saddles.</source>
        <translation>Onde cada equilíbrio fica entre nós, focos e selas.</translation>
    </message>
    <message>
        <source>The matrices of new infections and transitions that give the threshold.</source>
        <translation>As matrizes de novas infecções e de transições que dão o limiar.</translation>
    </message>
    <message>
        <source>Where the infection dies out or persists, as two parameters vary.</source>
        <translation>Onde a infecção se extingue ou persiste, ao variar dois parâmetros.</translation>
    </message>
    <message>
        <source>The sign of the divergence, which can rule out cycles.</source>
        <translation>O sinal da divergência, que pode excluir ciclos.</translation>
    </message>
    <message>
        <source>The linearisation at an equilibrium, and its test of stability.</source>
        <translation>A linearização em um equilíbrio e seu teste de estabilidade.</translation>
    </message>
    <message>
        <source>Add panel…</source>
        <translation>Adicionar painel…</translation>
    </message>
    <message>
        <source>&amp;Add panel…</source>
        <translation>&amp;Adicionar painel…</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Animar</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fixar</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Panels %1/%2</source>
        <translation>Painéis %1/%2</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Sweep the parameter in this many frames: of a GIF or a page, or as PNG files</source>
        <translation>Varre o parâmetro nesse número de quadros: de um GIF ou uma página, ou em arquivos PNG</translation>
    </message>
    <message>
        <source>GIF animation</source>
        <translation>Animação GIF</translation>
    </message>
    <message>
        <source>Web page with a slider</source>
        <translation>Página web com controle deslizante</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Width (mm)</source>
        <translation>Largura (mm)</translation>
    </message>
    <message>
        <source>Height (mm)</source>
        <translation>Altura (mm)</translation>
    </message>
    <message>
        <source>A sweep has 2 to %1 frames, and is written as .png, .gif or .html.</source>
        <translation>Uma varredura tem de 2 a %1 quadros e é gravada como .png, .gif ou .html.</translation>
    </message>
    <message>
        <source>set the figure&apos;s size and style</source>
        <translation>definir o tamanho e o estilo da figura</translation>
    </message>
    <message>
        <source>Nobody recovers, so there is no threshold and no $R_0$.</source>
        <translation>Ninguém se recupera, logo não há limiar nem $R_0$.</translation>
    </message>
    <message>
        <source>Print the version</source>
        <translation>Mostra a versão</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opções</translation>
    </message>
    <message>
        <source>Subcommands</source>
        <translation>Subcomandos</translation>
    </message>
    <message>
        <source>Print this help</source>
        <translation>Mostra esta ajuda</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Uso</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Argumentos</translation>
    </message>
    <message>
        <source>OPTIONS</source>
        <translation>OPÇÕES</translation>
    </message>
    <message>
        <source>SUBCOMMAND</source>
        <translation>SUBCOMANDO</translation>
    </message>
    <message>
        <source>REQUIRED</source>
        <translation>OBRIGATÓRIO</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>TEXTO</translation>
    </message>
    <message>
        <source>INTEGER</source>
        <translation>INTEIRO</translation>
    </message>
    <message>
        <source>NAME=VALUE</source>
        <translation>NOME=VALOR</translation>
    </message>
    <message>
        <source>WxH</source>
        <translation>LxA</translation>
    </message>
    <message>
        <source>The command line is not understood: %1
See --help.</source>
        <translation>A linha de comando não foi entendida: %1
Veja --help.</translation>
    </message>
    <message>
        <source>MODEL</source>
        <translation>MODELO</translation>
    </message>
    <message>
        <source>%1   (period %2)</source>
        <translation>%1   (período %2)</translation>
    </message>
    <message>
        <source>period</source>
        <translation>período</translation>
    </message>
    <message>
        <source>effective $R$</source>
        <translation>$R$ efetivo</translation>
    </message>
    <message>
        <source>among the hosts</source>
        <translation>entre os hospedeiros</translation>
    </message>
    <message>
        <source>Effective reproduction number</source>
        <translation>Número de reprodução efetivo</translation>
    </message>
    <message>
        <source>peak: %1 at $t$ = %2</source>
        <translation>pico: %1 em $t$ = %2</translation>
    </message>
    <message>
        <source>final size: %1 infections</source>
        <translation>tamanho final: %1 infecções</translation>
    </message>
    <message>
        <source>%1 infections so far</source>
        <translation>%1 infecções até aqui</translation>
    </message>
    <message>
        <source>herd immunity: %1 % immune</source>
        <translation>imunidade coletiva: %1 % de imunes</translation>
    </message>
    <message>
        <source>Peak, final size, doubling time and herd immunity</source>
        <translation>Pico, tamanho final, tempo de duplicação e imunidade coletiva</translation>
    </message>
    <message>
        <source>%1 leaves %2, but %3 enters %4. If they are one flow, one of them is mistyped.</source>
        <translation>%1 sai de %2, mas %3 entra em %4. Se são o mesmo fluxo, um dos dois tem um erro de digitação.</translation>
    </message>
    <message>
        <source>new infections</source>
        <translation>novas infecções</translation>
    </message>
    <message>
        <source>Compartments</source>
        <translation>Compartimentos</translation>
    </message>
    <message>
        <source>move a box</source>
        <translation>mover uma caixa</translation>
    </message>
    <message>
        <source>doubling time: %1</source>
        <translation>tempo de duplicação: %1</translation>
    </message>
    <message>
        <source>A LaTeX document has no frames. Leave out --frames.</source>
        <translation>Um documento LaTeX não tem quadros. Retire --frames.</translation>
    </message>
    <message>
        <source>No closed form was found.</source>
        <translation>Não foi encontrada uma forma fechada.</translation>
    </message>
    <message>
        <source>%1 solves an equation of degree %2, which has no short formula.</source>
        <translation>%1 é raiz de uma equação de grau %2, que não tem fórmula curta.</translation>
    </message>
    <message>
        <source>It is the largest eigenvalue of a %1×%1 matrix, which has no short formula.</source>
        <translation>É o maior autovalor de uma matriz %1×%1, que não tem fórmula curta.</translation>
    </message>
    <message>
        <source>No formula was found that agrees with the computed values.</source>
        <translation>Não foi encontrada uma fórmula que concorde com os valores calculados.</translation>
    </message>
    <message>
        <source>None was found, at these values or at a higher $R_0$.</source>
        <translation>Nenhum foi encontrado, com estes valores ou com um $R_0$ maior.</translation>
    </message>
    <message>
        <source>The formula is too long to show.</source>
        <translation>A fórmula é longa demais para ser mostrada.</translation>
    </message>
    <message>
        <source>A larger panel also shows $F$, $V$ and the Jacobian.</source>
        <translation>Um painel maior mostra também $F$, $V$ e a jacobiana.</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>Fórmulas</translation>
    </message>
    <message>
        <source>Basic reproduction number</source>
        <translation>Número básico de reprodução</translation>
    </message>
    <message>
        <source>New infections and transitions of %1</source>
        <translation>Novas infecções e transições de %1</translation>
    </message>
    <message>
        <source>Copy as LaTeX</source>
        <translation>Copiar como LaTeX</translation>
    </message>
    <message>
        <source>LaTeX: equations, diagram and formulas</source>
        <translation>LaTeX: equações, diagrama e fórmulas</translation>
    </message>
    <message>
        <source>A document for pdflatex, with the equations, a table of the parameters, and what is shown here.</source>
        <translation>Um documento para o pdflatex, com as equações, uma tabela dos parâmetros e o que aparece aqui.</translation>
    </message>
    <message>
        <source>For a LaTeX document, choose its format in the list.</source>
        <translation>Para um documento LaTeX, escolha o formato na lista.</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Símbolo</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>F, V and the Jacobian</source>
        <translation>F, V e a jacobiana</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Thresholds, equilibria and cycles are those of the equations without the events.</source>
        <translation>Limiares, equilíbrios e ciclos são os das equações sem os eventos.</translation>
    </message>
    <message>
        <source>%1 (without the events)</source>
        <translation>%1 (sem os eventos)</translation>
    </message>
    <message>
        <source>without the events</source>
        <translation>sem os eventos</translation>
    </message>
    <message>
        <source>The time of an event can use only numbers and parameters.</source>
        <translation>O instante de um evento só pode usar números e parâmetros.</translation>
    </message>
    <message>
        <source>This event changes %1 twice. Remove one of the two.</source>
        <translation>Este evento altera %1 duas vezes. Remova uma das alterações.</translation>
    </message>
    <message>
        <source>when %1</source>
        <translation>quando %1</translation>
    </message>
    <message>
        <source>at $t$ = %1</source>
        <translation>em $t$ = %1</translation>
    </message>
    <message>
        <source>every %1</source>
        <translation>a cada %1</translation>
    </message>
    <message>
        <source>every %1 from %2</source>
        <translation>a cada %1 desde %2</translation>
    </message>
    <message>
        <source>A model can have at most %1 events.</source>
        <translation>Um modelo pode ter no máximo %1 eventos.</translation>
    </message>
    <message>
        <source>%1 is given by a formula, so an event cannot change it. Change a variable or a parameter.</source>
        <translation>%1 é dado por uma fórmula, e um evento não pode mudá-lo. Mude uma variável ou um parâmetro.</translation>
    </message>
    <message>
        <source>After “when” write one comparison, such as I &gt; 100.</source>
        <translation>Depois de “when” escreva uma comparação, como I &gt; 100.</translation>
    </message>
    <message>
        <source>a change such as S = 0.8 S</source>
        <translation>uma mudança como S = 0,8 S</translation>
    </message>
    <message>
        <source>event</source>
        <translation>evento</translation>
    </message>
    <message>
        <source>Write “global” with a sign, a condition and its changes, as in: %1</source>
        <translation>Escreva “global” com um sinal, uma condição e suas mudanças, como em: %1</translation>
    </message>
    <message>
        <source>“global 0” is read only for a time, such as t-30. Give it the sign 1 or -1.</source>
        <translation>“global 0” só é lido para um instante, como t-30. Dê-lhe o sinal 1 ou -1.</translation>
    </message>
    <message>
        <source>%1=%2 is taken as %3.</source>
        <translation>%1=%2 é interpretado como %3.</translation>
    </message>
    <message>
        <source>%1 has both an equation and a flow. Keep one or the other.</source>
        <translation>%1 tem uma equação e também um fluxo. Mantenha apenas um dos dois.</translation>
    </message>
    <message>
        <source>Add “%1”</source>
        <translation>Acrescentar “%1”</translation>
    </message>
    <message>
        <source>Change %1 to %2</source>
        <translation>Trocar %1 por %2</translation>
    </message>
    <message>
        <source>For a product write %1.</source>
        <translation>Para um produto escreva %1.</translation>
    </message>
    <message>
        <source>Did you mean %1, which no equation uses?</source>
        <translation>Você quis dizer %1, que nenhuma equação usa?</translation>
    </message>
    <message>
        <source>pi is the number 3.14159. If it is meant as a rate, give it another name.</source>
        <translation>pi é o número 3,14159. Se deveria ser uma taxa, dê-lhe outro nome.</translation>
    </message>
    <message>
        <source>There are %1 names before “=” and %2 values after it. Give each name one.</source>
        <translation>Há %1 nomes antes de “=” e %2 valores depois. Dê um valor a cada nome.</translation>
    </message>
    <message>
        <source>%1 is read as the number %2. If %3 is meant as a name, write %4.</source>
        <translation>%1 é lido como o número %2. Se %3 é um nome, escreva %4.</translation>
    </message>
    <message>
        <source>%1 is read as it stands. If it has lost a superscript, write %2.</source>
        <translation>%1 é lido como está. Se perdeu um expoente, escreva %2.</translation>
    </message>
    <message>
        <source>%1 seems to have lost a superscript, and is read as %2. For a difference, put spaces around the minus.</source>
        <translation>%1 parece ter perdido um expoente, e é lido como %2. Para uma subtração, ponha espaços em volta do sinal de menos.</translation>
    </message>
    <message>
        <source>%1 is read as a difference. If it has lost a superscript, write %2.</source>
        <translation>%1 é lido como uma subtração. Se perdeu um expoente, escreva %2.</translation>
    </message>
    <message>
        <source>“%1” must follow a name.</source>
        <translation>“%1” deve vir depois de um nome.</translation>
    </message>
    <message>
        <source>A subscript can hold only letters and digits.</source>
        <translation>Um índice só pode ter letras e algarismos.</translation>
    </message>
    <message>
        <source>Only one variable can be differentiated. Write S&apos; = … for each.</source>
        <translation>Só se pode derivar uma variável de cada vez. Escreva S&apos; = … para cada uma.</translation>
    </message>
    <message>
        <source>“%1” must stand over one name.</source>
        <translation>“%1” deve ficar sobre um único nome.</translation>
    </message>
    <message>
        <source>Matrices cannot be read. Write one equation for each variable.</source>
        <translation>Não é possível ler matrizes. Escreva uma equação para cada variável.</translation>
    </message>
    <message>
        <source>The LaTeX command %1 cannot be read here. Write this part in plain notation.</source>
        <translation>O comando LaTeX %1 não pode ser lido aqui. Escreva esta parte em notação simples.</translation>
    </message>
    <message>
        <source>No function here takes a time and a state. Keep the lines that give the rates, such as dSdt = …, and the values.</source>
        <translation>Nenhuma função aqui recebe um tempo e um estado. Mantenha as linhas que dão as taxas, como dSdt = …, e os valores.</translation>
    </message>
    <message>
        <source>%1 is read as a factor. If it is the number of the equation, remove it.</source>
        <translation>%1 é lido como um fator. Se é o número da equação, remova-o.</translation>
    </message>
    <message>
        <source>Letters side by side are read as a product: %1 is %2. To make it one name, give it a value.</source>
        <translation>Letras lado a lado são lidas como um produto: %1 é %2. Para que seja um nome só, dê-lhe um valor.</translation>
    </message>
    <message>
        <source>Rewrite in plain notation</source>
        <translation>Reescrever em notação simples</translation>
    </message>
    <message>
        <source>%1 Is %2 meant to be %3?</source>
        <translation>%1 %2 deveria ser %3?</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>ARQUIVO</translation>
    </message>
    <message>
        <source>A table: .csv, .tsv, .xlsx or .ods</source>
        <translation>Uma tabela: .csv, .tsv, .xlsx ou .ods</translation>
    </message>
    <message>
        <source>What comes first in a date such as 01/02/2024</source>
        <translation>O que vem primeiro em uma data como 01/02/2024</translation>
    </message>
    <message>
        <source>The table&apos;s decimal mark</source>
        <translation>O separador decimal da tabela</translation>
    </message>
    <message>
        <source>The number of a workbook&apos;s sheet</source>
        <translation>O número de uma aba da planilha</translation>
    </message>
    <message>
        <source>“%1” is read as a week. If it is a month, head the column “month”.</source>
        <translation>“%1” foi lido como semana. Se for um mês, dê à coluna o título “mês”.</translation>
    </message>
    <message>
        <source>“%1” is read as a month. If it is a week, head the column “week”.</source>
        <translation>“%1” foi lido como mês. Se for uma semana, dê à coluna o título “semana”.</translation>
    </message>
    <message>
        <source>“%1” names no year, so only the time between rows is known.</source>
        <translation>“%1” não informa o ano, portanto só se conhece o tempo entre as linhas.</translation>
    </message>
    <message>
        <source>“%1” is read as year, month, day. The year could also come last.</source>
        <translation>“%1” foi lido como ano, mês, dia. O ano também poderia vir por último.</translation>
    </message>
    <message>
        <source>“%1” is read with the day first. The month could also come first.</source>
        <translation>“%1” foi lido com o dia primeiro. O mês também poderia vir primeiro.</translation>
    </message>
    <message>
        <source>“%1” is read with the month first. The day could also come first.</source>
        <translation>“%1” foi lido com o mês primeiro. O dia também poderia vir primeiro.</translation>
    </message>
    <message>
        <source>No table was found. It needs a column of times or dates, and a column of numbers.</source>
        <translation>Nenhuma tabela foi encontrada. É preciso uma coluna de tempos ou datas e uma coluna de números.</translation>
    </message>
    <message>
        <source>row %1, column %2: %3</source>
        <translation>linha %1, coluna %2: %3</translation>
    </message>
    <message>
        <source>A table can have at most %1 rows and %2 cells. Keep only the part that you need.</source>
        <translation>Uma tabela pode ter no máximo %1 linhas e %2 células. Deixe só a parte de que você precisa.</translation>
    </message>
    <message>
        <source>The workbook has no sheet %1.</source>
        <translation>A planilha não tem a aba %1.</translation>
    </message>
    <message>
        <source>Of the %1 sheets, “%2” is read.</source>
        <translation>Das %1 abas, foi lida “%2”.</translation>
    </message>
    <message>
        <source>A day zero needs a table with dates, or with weeks or months and their year.</source>
        <translation>O dia zero exige uma tabela com datas, ou com semanas ou meses e seu ano.</translation>
    </message>
    <message>
        <source>The table has no column of numbers named “%1”. %2</source>
        <translation>A tabela não tem uma coluna de números chamada “%1”. %2</translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV.</source>
        <translation>Esta é uma planilha .xls antiga ou com senha. Salve-a como .xlsx sem senha ou como CSV.</translation>
    </message>
    <message>
        <source>The row has more cells than there are headings, and is left out. A number with a comma needs quotation marks.</source>
        <translation>A linha tem mais células do que o cabeçalho e foi ignorada. Um número com vírgula precisa de aspas.</translation>
    </message>
    <message>
        <source>The rows have more cells than there are headings. A number with a comma needs quotation marks, or semicolons between the cells.</source>
        <translation>As linhas têm mais células do que o cabeçalho. Um número com vírgula precisa de aspas, ou de ponto e vírgula entre as células.</translation>
    </message>
    <message>
        <source>No column of times was found, so the rows are counted from 0.</source>
        <translation>Nenhuma coluna de tempos foi encontrada, então as linhas são contadas a partir de 0.</translation>
    </message>
    <message>
        <source>The row has no time, and is left out.</source>
        <translation>A linha não informa o tempo e foi ignorada.</translation>
    </message>
    <message>
        <source>“%1” is out of order. The rows are sorted by time.</source>
        <translation>“%1” está fora de ordem. As linhas foram ordenadas pelo tempo.</translation>
    </message>
    <message>
        <source>The mark in “%1” is read as a thousands mark. It could also be a decimal mark.</source>
        <translation>O sinal em “%1” foi lido como separador de milhar. Também poderia ser o separador decimal.</translation>
    </message>
    <message>
        <source>The mark in “%1” is read as a decimal mark. It could also be a thousands mark.</source>
        <translation>O sinal em “%1” foi lido como separador decimal. Também poderia ser o separador de milhar.</translation>
    </message>
    <message>
        <source>A dash is read as a missing value, since the table writes its zeros as 0.</source>
        <translation>O traço foi lido como valor ausente, pois a tabela escreve seus zeros como 0.</translation>
    </message>
    <message>
        <source>A dash is read as 0. It could also mean a missing value.</source>
        <translation>O traço foi lido como 0. Também poderia indicar um valor ausente.</translation>
    </message>
    <message>
        <source>“%1” is not a number, and is left out.</source>
        <translation>“%1” não é um número e foi ignorado.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of %1 MiB. Keep only the part that you need.</source>
        <translation>Descompactada, a planilha passa do limite de %1 MiB. Deixe só a parte de que você precisa.</translation>
    </message>
    <message>
        <source>Jan</source>
        <translation>jan</translation>
    </message>
    <message>
        <source>Feb</source>
        <translation>fev</translation>
    </message>
    <message>
        <source>Mar</source>
        <translation>mar</translation>
    </message>
    <message>
        <source>Apr</source>
        <translation>abr</translation>
    </message>
    <message>
        <source>May</source>
        <translation>mai</translation>
    </message>
    <message>
        <source>Jun</source>
        <translation>jun</translation>
    </message>
    <message>
        <source>Jul</source>
        <translation>jul</translation>
    </message>
    <message>
        <source>Aug</source>
        <translation>ago</translation>
    </message>
    <message>
        <source>Sep</source>
        <translation>set</translation>
    </message>
    <message>
        <source>Oct</source>
        <translation>out</translation>
    </message>
    <message>
        <source>Nov</source>
        <translation>nov</translation>
    </message>
    <message>
        <source>Dec</source>
        <translation>dez</translation>
    </message>
    <message>
        <source>NAME=FORMULA</source>
        <translation>NOME=FÓRMULA</translation>
    </message>
    <message>
        <source>Fit the model to a table of cases</source>
        <translation>Ajusta o modelo a uma tabela de casos</translation>
    </message>
    <message>
        <source>A .epiphase file to write, with the data and the fit</source>
        <translation>Um arquivo .epiphase a gravar, com os dados e o ajuste</translation>
    </message>
    <message>
        <source>“%1” needs the form COLUMN=FORMULA.</source>
        <translation>“%1” precisa ter a forma COLUNA=FÓRMULA.</translation>
    </message>
    <message>
        <source>The table&apos;s times are converted to the model&apos;s unit, %1.</source>
        <translation>Os tempos da tabela foram convertidos para a unidade do modelo, %1.</translation>
    </message>
    <message>
        <source>A fit is saved as a .epiphase file. Export a figure from that.</source>
        <translation>Um ajuste é salvo como arquivo .epiphase. Exporte a figura a partir dele.</translation>
    </message>
    <message>
        <source>There are no data to fit.</source>
        <translation>Não há dados para ajustar.</translation>
    </message>
    <message>
        <source>A count cannot be negative, but the data hold %1. Use least squares.</source>
        <translation>Uma contagem não pode ser negativa, mas os dados contêm %1. Use mínimos quadrados.</translation>
    </message>
    <message>
        <source>At most %1 values can be fitted at once.</source>
        <translation>No máximo %1 valores podem ser ajustados de uma vez.</translation>
    </message>
    <message>
        <source>One value is needed for each time.</source>
        <translation>É necessário um valor para cada instante.</translation>
    </message>
    <message>
        <source>A date such as 2024-01-31 is needed.</source>
        <translation>É necessária uma data como 2024-01-31.</translation>
    </message>
    <message>
        <source>At least two names are needed.</source>
        <translation>São necessários ao menos dois nomes.</translation>
    </message>
    <message>
        <source>From 1 to %1 columns can be compared with the model.</source>
        <translation>De 1 a %1 colunas podem ser comparadas com o modelo.</translation>
    </message>
    <message>
        <source>This is a table of data, not a model. Open a model first, or see “epiphase fit --help”.</source>
        <translation>Isto é uma tabela de dados, não um modelo. Abra um modelo primeiro ou veja “epiphase fit --help”.</translation>
    </message>
    <message>
        <source>The model is in fractions, and “%1” is not. Give the population.</source>
        <translation>O modelo está em proporções, mas “%1” não. Informe a população.</translation>
    </message>
    <message>
        <source>The model&apos;s new infections are not known. Add a line such as “infected: I”, or write their rate.</source>
        <translation>As novas infecções do modelo não são conhecidas. Acrescente uma linha como “infected: I” ou escreva a taxa delas.</translation>
    </message>
    <message>
        <source>In the formula “%1”: %2</source>
        <translation>Na fórmula “%1”: %2</translation>
    </message>
    <message>
        <source>%1, lower edge of the 95 % band</source>
        <translation>%1, borda inferior da faixa de 95 %</translation>
    </message>
    <message>
        <source>%1, upper edge of the 95 % band</source>
        <translation>%1, borda superior da faixa de 95 %</translation>
    </message>
    <message>
        <source>observed</source>
        <translation>observado</translation>
    </message>
    <message>
        <source>model</source>
        <translation>modelo</translation>
    </message>
    <message>
        <source>AIC %1</source>
        <translation>AIC %1</translation>
    </message>
    <message>
        <source>Fit to data</source>
        <translation>Ajuste aos dados</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Resíduos</translation>
    </message>
    <message>
        <source>There are no data. Drop a CSV file or a workbook on the window, or paste cells.</source>
        <translation>Não há dados. Solte um arquivo CSV ou uma planilha na janela, ou cole células.</translation>
    </message>
    <message>
        <source>sum of squares %1</source>
        <translation>soma dos quadrados %1</translation>
    </message>
    <message>
        <source>log-likelihood %1</source>
        <translation>log-verossimilhança %1</translation>
    </message>
    <message>
        <source>observed − model</source>
        <translation>observado − modelo</translation>
    </message>
    <message>
        <source>deviance residual</source>
        <translation>resíduo deviance</translation>
    </message>
    <message>
        <source>date (%1)</source>
        <translation>data (%1)</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 e %2</translation>
    </message>
    <message>
        <source>%1 = %2  (%3 to %4)</source>
        <translation>%1 = %2  (%3 a %4)</translation>
    </message>
    <message>
        <source>least squares</source>
        <translation>mínimos quadrados</translation>
    </message>
    <message>
        <source>Poisson</source>
        <translation>Poisson</translation>
    </message>
    <message>
        <source>negative binomial</source>
        <translation>binomial negativa</translation>
    </message>
    <message>
        <source>%1, summed over each month</source>
        <translation>%1, somado em cada mês</translation>
    </message>
    <message>
        <source>%1, summed over each day</source>
        <translation>%1, somado em cada dia</translation>
    </message>
    <message>
        <source>%1, summed over each week</source>
        <translation>%1, somado em cada semana</translation>
    </message>
    <message>
        <source>%1, summed over each period of %2</source>
        <translation>%1, somado em cada período de %2</translation>
    </message>
    <message>
        <source>Sum of squares %1, log-likelihood %2, AIC %3.</source>
        <translation>Soma dos quadrados %1; log-verossimilhança %2; AIC %3.</translation>
    </message>
    <message>
        <source>The data bound %1 on one side only.</source>
        <translation>Os dados limitam %1 só de um lado.</translation>
    </message>
    <message>
        <source>The interval of %1 ends at its limit, %2.</source>
        <translation>O intervalo de %1 termina no seu limite, %2.</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Alterar…</translation>
    </message>
    <message>
        <source>Remove the data</source>
        <translation>Remover os dados</translation>
    </message>
    <message>
        <source>remove the data</source>
        <translation>remover os dados</translation>
    </message>
    <message>
        <source>Dates on the time axis</source>
        <translation>Datas no eixo do tempo</translation>
    </message>
    <message>
        <source>choose what to fit</source>
        <translation>escolher o que ajustar</translation>
    </message>
    <message>
        <source>Likelihood</source>
        <translation>Verossimilhança</translation>
    </message>
    <message>
        <source>Fit the data</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Coluna</translation>
    </message>
    <message>
        <source>In the model</source>
        <translation>No modelo</translation>
    </message>
    <message>
        <source>At that time, such as people in bed or in hospital.</source>
        <translation>Naquele instante, como pessoas acamadas ou internadas.</translation>
    </message>
    <message>
        <source>In each period, such as the cases notified in a week.</source>
        <translation>Em cada período, como os casos notificados em uma semana.</translation>
    </message>
    <message>
        <source>Any formula in the model&apos;s names.</source>
        <translation>Qualquer fórmula com os nomes do modelo.</translation>
    </message>
    <message>
        <source>Data: %1</source>
        <translation>Dados: %1</translation>
    </message>
    <message>
        <source>Notes on the table</source>
        <translation>Observações sobre a tabela</translation>
    </message>
    <message>
        <source>Show on the plot</source>
        <translation>Mostrar no gráfico</translation>
    </message>
    <message>
        <source>Add a column</source>
        <translation>Acrescentar coluna</translation>
    </message>
    <message>
        <source>people; the model is in fractions</source>
        <translation>pessoas; o modelo está em proporções</translation>
    </message>
    <message>
        <source>the spacing of the rows</source>
        <translation>o intervalo entre as linhas</translation>
    </message>
    <message>
        <source>days</source>
        <translation>dias</translation>
    </message>
    <message>
        <source>weeks</source>
        <translation>semanas</translation>
    </message>
    <message>
        <source>months</source>
        <translation>meses</translation>
    </message>
    <message>
        <source>years</source>
        <translation>anos</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>População</translation>
    </message>
    <message>
        <source>Date of t = 0</source>
        <translation>Data de t = 0</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Aba</translation>
    </message>
    <message>
        <source>comma</source>
        <translation>vírgula</translation>
    </message>
    <message>
        <source>semicolon</source>
        <translation>ponto e vírgula</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>tabulação</translation>
    </message>
    <message>
        <source>spaces</source>
        <translation>espaços</translation>
    </message>
    <message>
        <source>Time runs</source>
        <translation>O tempo varia</translation>
    </message>
    <message>
        <source>down the rows</source>
        <translation>ao longo das linhas</translation>
    </message>
    <message>
        <source>across the columns</source>
        <translation>ao longo das colunas</translation>
    </message>
    <message>
        <source>Names are in column</source>
        <translation>Nomes na coluna</translation>
    </message>
    <message>
        <source>Names are in row</source>
        <translation>Nomes na linha</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Datas</translation>
    </message>
    <message>
        <source>day first</source>
        <translation>dia primeiro</translation>
    </message>
    <message>
        <source>month first</source>
        <translation>mês primeiro</translation>
    </message>
    <message>
        <source>year first</source>
        <translation>ano primeiro</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Ano</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Separador decimal</translation>
    </message>
    <message>
        <source>point, as in 1,234.5</source>
        <translation>ponto, como em 1,234.5</translation>
    </message>
    <message>
        <source>comma, as in 1.234,5</source>
        <translation>vírgula, como em 1.234,5</translation>
    </message>
    <message>
        <source>A dash is</source>
        <translation>Um traço é</translation>
    </message>
    <message>
        <source>zero</source>
        <translation>zero</translation>
    </message>
    <message>
        <source>a missing value</source>
        <translation>um valor ausente</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nenhum</translation>
    </message>
    <message>
        <source>date</source>
        <translation>data</translation>
    </message>
    <message>
        <source>fit the data</source>
        <translation>ajustar aos dados</translation>
    </message>
    <message>
        <source>Models, lessons, exported pictures and data</source>
        <translation>Modelos, lições, imagens exportadas e dados</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabelas</translation>
    </message>
    <message>
        <source>Open data</source>
        <translation>Abrir dados</translation>
    </message>
    <message>
        <source>The clipboard holds no cells. Copy some in a spreadsheet first.</source>
        <translation>A área de transferência não tem células. Copie algumas de uma planilha primeiro.</translation>
    </message>
    <message>
        <source>pasted cells</source>
        <translation>células coladas</translation>
    </message>
    <message>
        <source>Open &amp;data…</source>
        <translation>Abrir &amp;dados…</translation>
    </message>
    <message>
        <source>Paste &amp;data</source>
        <translation>Co&amp;lar dados</translation>
    </message>
    <message>
        <source>&amp;Fit the data</source>
        <translation>A&amp;justar aos dados</translation>
    </message>
    <message>
        <source>▲ the model is far above the data</source>
        <translation>▲ o modelo está muito acima dos dados</translation>
    </message>
    <message>
        <source>The number of hosts, for a model in fractions</source>
        <translation>O número de hospedeiros, para um modelo em proporções</translation>
    </message>
    <message>
        <source>A CSV file to write, with every run</source>
        <translation>Um arquivo CSV a gravar, com todas as realizações</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>média</translation>
    </message>
    <message>
        <source>standard deviation</source>
        <translation>desvio padrão</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 para %2</translation>
    </message>
    <message>
        <source>out of %1</source>
        <translation>que sai de %1</translation>
    </message>
    <message>
        <source>into %1</source>
        <translation>que entra em %1</translation>
    </message>
    <message>
        <source>The population must be from 1 to %1.</source>
        <translation>A população deve ser de 1 a %1.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>In some runs the flow %1 became negative, and was taken as zero.</source>
        <translation>Em algumas realizações o fluxo %1 ficou negativo e foi tratado como zero.</translation>
    </message>
    <message>
        <source>A seed cannot be negative.</source>
        <translation>A semente não pode ser negativa.</translation>
    </message>
    <message>
        <source>lower edge of 9 in 10</source>
        <translation>borda inferior de 9 em 10</translation>
    </message>
    <message>
        <source>upper edge of 9 in 10</source>
        <translation>borda superior de 9 em 10</translation>
    </message>
    <message>
        <source>median</source>
        <translation>mediana</translation>
    </message>
    <message>
        <source>median outbreak</source>
        <translation>mediana dos surtos</translation>
    </message>
    <message>
        <source>% of the runs</source>
        <translation>% das realizações</translation>
    </message>
    <message>
        <source>bar from this size</source>
        <translation>barra a partir deste tamanho</translation>
    </message>
    <message>
        <source>outbreak</source>
        <translation>surto</translation>
    </message>
    <message>
        <source>Final sizes</source>
        <translation>Tamanhos finais</translation>
    </message>
    <message>
        <source>final size</source>
        <translation>tamanho final</translation>
    </message>
    <message>
        <source>major outbreak from one case</source>
        <translation>grande surto a partir de um caso</translation>
    </message>
    <message>
        <source>runs: %1</source>
        <translation>realizações: %1</translation>
    </message>
    <message>
        <source>%1 of %2 runs die out early</source>
        <translation>extinção precoce em %1 de %2 realizações</translation>
    </message>
    <message>
        <source>%1; theory %2</source>
        <translation>%1; teoria: %2</translation>
    </message>
    <message>
        <source>tau-leaping</source>
        <translation>tau-leaping</translation>
    </message>
    <message>
        <source>The number of runs must be from 1 to %1.</source>
        <translation>O número de realizações deve ser de 1 a %1.</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Realizações</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>Start with one case</source>
        <translation>Começar com um caso</translation>
    </message>
    <message>
        <source>%1 and %2 must differ.</source>
        <translation>%1 e %2 devem ser diferentes.</translation>
    </message>
    <message>
        <source>%1, from</source>
        <translation>%1, de</translation>
    </message>
    <message>
        <source>  to</source>
        <translation>  até</translation>
    </message>
    <message>
        <source>pitchfork</source>
        <translation>forquilha</translation>
    </message>
    <message>
        <source>cusp</source>
        <translation>cúspide</translation>
    </message>
    <message>
        <source>fold of cycles</source>
        <translation>sela-nó de ciclos</translation>
    </message>
    <message>
        <source>period doubling</source>
        <translation>duplicação de período</translation>
    </message>
    <message>
        <source>torus</source>
        <translation>toro</translation>
    </message>
    <message>
        <source>homoclinic loop</source>
        <translation>laço homoclínico</translation>
    </message>
    <message>
        <source>dies out</source>
        <translation>extinção</translation>
    </message>
    <message>
        <source>one stable state</source>
        <translation>um estado estável</translation>
    </message>
    <message>
        <source>oscillates</source>
        <translation>oscilação</translation>
    </message>
    <message>
        <source>A small outbreak dies out</source>
        <translation>Um surto pequeno se extingue</translation>
    </message>
    <message>
        <source>peaks of %1</source>
        <translation>picos de %1</translation>
    </message>
    <message>
        <source>Orbit diagram</source>
        <translation>Diagrama de órbitas</translation>
    </message>
    <message>
        <source>This panel is for equations that do not depend on $t$.</source>
        <translation>Este painel é para equações que não dependem de $t$.</translation>
    </message>
    <message>
        <source>the field changes with $t$</source>
        <translation>o campo muda com $t$</translation>
    </message>
    <message>
        <source>The equations depend on $t$, so equilibria are not looked for.</source>
        <translation>As equações dependem de $t$, por isso os equilíbrios não são procurados.</translation>
    </message>
    <message>
        <source>Bifurcation curves and regions</source>
        <translation>Curvas de bifurcação e regiões</translation>
    </message>
    <message>
        <source>These are not defined, so they are new parameters of value 1: %1.</source>
        <translation>Estes nomes não estão definidos e passam a ser novos parâmetros de valor 1: %1.</translation>
    </message>
    <message>
        <source>show all</source>
        <translation>ver tudo</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Ver tudo</translation>
    </message>
    <message>
        <source>With time-averaged rates: %1.</source>
        <translation>Com as taxas médias no período: %1.</translation>
    </message>
    <message>
        <source>Initial effective $R$: %1.</source>
        <translation>$R$ efetivo inicial: %1.</translation>
    </message>
    <message>
        <source>Time between output rows; it never affects accuracy</source>
        <translation>Intervalo de tempo entre as linhas; não afeta a precisão</translation>
    </message>
    <message>
        <source>A second parameter, for bifurcation curves</source>
        <translation>Um segundo parâmetro, para curvas de bifurcação</translation>
    </message>
    <message>
        <source>One end of its range; by default, the slider&apos;s</source>
        <translation>Um extremo do intervalo; por padrão, o do controle deslizante</translation>
    </message>
    <message>
        <source>A table of cases as interpreted, as CSV</source>
        <translation>Uma tabela de casos como foi interpretada, em CSV</translation>
    </message>
    <message>
        <source>A variable&apos;s initial value</source>
        <translation>O valor inicial de uma variável</translation>
    </message>
    <message>
        <source>End time</source>
        <translation>Tempo final</translation>
    </message>
    <message>
        <source>The date of t = 0; by default, the first row&apos;s</source>
        <translation>A data de t = 0; por padrão, a da primeira linha</translation>
    </message>
    <message>
        <source>A column of prevalence, such as in_bed=I</source>
        <translation>Uma coluna de prevalência, como acamados=I</translation>
    </message>
    <message>
        <source>A column of incidence per period, and its rate, such as cases=new_cases</source>
        <translation>Uma coluna de incidência por período e sua taxa, como casos=new_cases</translation>
    </message>
    <message>
        <source>A parameter to fit, or an initial value such as I(0)</source>
        <translation>Um parâmetro a ajustar, ou um valor inicial como I(0)</translation>
    </message>
    <message>
        <source>The error model; by default, squares</source>
        <translation>O modelo de erro; por padrão, squares</translation>
    </message>
    <message>
        <source>The reporting period of incidence; by default, the commonest spacing of the rows</source>
        <translation>O período de notificação da incidência; por padrão, o intervalo mais comum entre as linhas</translation>
    </message>
    <message>
        <source>The number of stochastic runs; by default 200</source>
        <translation>O número de realizações estocásticas; por padrão, 200</translation>
    </message>
    <message>
        <source>Random seed; the same seed gives the same runs</source>
        <translation>Semente aleatória; a mesma semente gera as mesmas realizações</translation>
    </message>
    <message>
        <source>The size of its other populations, such as vectors, per host</source>
        <translation>O tamanho das outras populações, como a de vetores, por hospedeiro</translation>
    </message>
    <message>
        <source>Stochastic simulation (Gillespie, tau-leaping)</source>
        <translation>Simulação estocástica (Gillespie, tau-leaping)</translation>
    </message>
    <message>
        <source>Gillespie&apos;s direct method or tau-leaping; by default, chosen from the number of reaction events</source>
        <translation>Método direto de Gillespie ou tau-leaping; por padrão, escolhido pelo número de transições</translation>
    </message>
    <message>
        <source>Width and height in pixels; by default 1920x1080</source>
        <translation>Largura e altura em pixels; por padrão, 1920x1080</translation>
    </message>
    <message>
        <source>Resolution, which scales text and lines within that size</source>
        <translation>Resolução, que define a escala do texto e das linhas nesse tamanho</translation>
    </message>
    <message>
        <source>Say what a column holds: --observe COLUMN=FORMULA for prevalence, or --count COLUMN=RATE for incidence (new cases in each period).</source>
        <translation>Indique o conteúdo de uma coluna: --observe COLUNA=FÓRMULA para prevalência, ou --count COLUNA=TAXA para incidência (casos novos em cada período).</translation>
    </message>
    <message>
        <source>Estimates by %1, with 95 % profile-likelihood intervals:</source>
        <translation>Estimativas por %1, com intervalos de 95 % por verossimilhança perfilada:</translation>
    </message>
    <message>
        <source>The file holds unfinished equations. The last valid ones are used.</source>
        <translation>O arquivo contém equações inacabadas. São usadas as últimas válidas.</translation>
    </message>
    <message>
        <source>Bifurcation curves need equations that do not depend on $t$.</source>
        <translation>As curvas de bifurcação exigem equações que não dependam de $t$.</translation>
    </message>
    <message>
        <source>The search for cycles needs equations that are autonomous or periodic in $t$.</source>
        <translation>A busca de ciclos exige equações autônomas ou periódicas em $t$.</translation>
    </message>
    <message>
        <source>The search for cycles is limited to models of at most %1 variables.</source>
        <translation>A busca de ciclos se limita a modelos com até %1 variáveis.</translation>
    </message>
    <message>
        <source>star node</source>
        <translation>nó estrelado</translation>
    </message>
    <message>
        <source>periodically forced</source>
        <translation>com forçamento periódico</translation>
    </message>
    <message>
        <source>%2 %1</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Choose at least one parameter or initial value to fit.</source>
        <translation>Escolha ao menos um parâmetro ou valor inicial para ajustar.</translation>
    </message>
    <message>
        <source>A fit needs more observations than free parameters, but has %1 for %2. Rows before the model&apos;s initial time do not count.</source>
        <translation>Um ajuste precisa de mais observações do que parâmetros livres, mas há %1 para %2. Linhas anteriores ao instante inicial do modelo não contam.</translation>
    </message>
    <message>
        <source>The model could not be solved over the time span of the data, at any of the values that were tried.</source>
        <translation>Não foi possível resolver o modelo no período dos dados com nenhum dos valores testados.</translation>
    </message>
    <message>
        <source>The fit did not converge. Fit fewer parameters.</source>
        <translation>O ajuste não convergiu. Ajuste menos parâmetros.</translation>
    </message>
    <message>
        <source>%1 is neither a parameter nor an initial value.</source>
        <translation>%1 não é parâmetro nem valor inicial.</translation>
    </message>
    <message>
        <source>The model&apos;s constraints leave %1 no room to vary.</source>
        <translation>As restrições do modelo não permitem que %1 varie.</translation>
    </message>
    <message>
        <source>No closed form was found: the rates are not rational functions.</source>
        <translation>Não foi encontrada uma forma fechada: as taxas não são funções racionais.</translation>
    </message>
    <message>
        <source>No closed form was found for the disease-free equilibrium.</source>
        <translation>Não foi encontrada uma forma fechada para o equilíbrio livre de doença.</translation>
    </message>
    <message>
        <source>There is none, since the susceptibles are never replenished.</source>
        <translation>Não existe, pois os suscetíveis nunca são repostos.</translation>
    </message>
    <message>
        <source>bistable</source>
        <translation>biestável</translation>
    </message>
    <message>
        <source>The model is in fractions, and stochastic simulation needs numbers of individuals. Give the population.</source>
        <translation>O modelo está em proporções, e a simulação estocástica exige números de indivíduos. Informe a população.</translation>
    </message>
    <message>
        <source>Stochastic simulation needs a compartmental model, whose individuals can be counted.</source>
        <translation>A simulação estocástica exige um modelo compartimental, cujos indivíduos possam ser contados.</translation>
    </message>
    <message>
        <source>%1 is taken to produce %2 without being consumed. For a transition, write the same term in both equations.</source>
        <translation>Considera-se que %1 produz %2 sem ser consumido. Para uma transição, escreva o mesmo termo nas duas equações.</translation>
    </message>
    <message>
        <source>The initial values are rounded to integers: %1.</source>
        <translation>Os valores iniciais foram arredondados para inteiros: %1.</translation>
    </message>
    <message>
        <source>The number of vectors is not given, so one per host is assumed.</source>
        <translation>O número de vetores não foi informado; adotou-se um por hospedeiro.</translation>
    </message>
    <message>
        <source>A run reached its limit of reaction events at $t$ = %1. Shorten the time span.</source>
        <translation>Uma realização atingiu o limite de transições em $t$ = %1. Reduza o intervalo de tempo.</translation>
    </message>
    <message>
        <source>In a run, a propensity or an event is undefined at $t$ = %1. Look for a division by a compartment that can be empty.</source>
        <translation>Em uma realização, uma propensão ou um evento fica indefinido em $t$ = %1. Procure uma divisão por um compartimento que possa ficar vazio.</translation>
    </message>
    <message>
        <source>In a run, events trigger each other endlessly at $t$ = %1.</source>
        <translation>Em uma realização, os eventos disparam uns aos outros indefinidamente em $t$ = %1.</translation>
    </message>
    <message>
        <source>The initial value of %1 is %2, which is not a valid number of individuals.</source>
        <translation>O valor inicial de %1 é %2, que não é um número válido de indivíduos.</translation>
    </message>
    <message>
        <source>The flow %1 is negative at $t$ = %2, and a propensity cannot be. Write it as a flow in the opposite direction.</source>
        <translation>O fluxo %1 é negativo em $t$ = %2, mas uma propensão não pode ser negativa. Escreva-o como um fluxo no sentido contrário.</translation>
    </message>
    <message>
        <source>The equations depend on $t$, and are not periodic. Write your own formula in a line “R0 = …”.</source>
        <translation>As equações dependem de $t$ e não são periódicas. Escreva a sua própria fórmula em uma linha “R0 = …”.</translation>
    </message>
    <message>
        <source>Infection is also imported from outside, so there is no disease-free equilibrium. Remove that term, or write your own formula in a line “R0 = …”.</source>
        <translation>Há infecções importadas, portanto não existe equilíbrio livre de doença. Remova esse termo ou escreva a sua própria fórmula em uma linha “R0 = …”.</translation>
    </message>
    <message>
        <source>Without infection the population reaches no equilibrium. Check its births and deaths, or write your own formula in a line “R0 = …”.</source>
        <translation>Sem a infecção, a população não atinge um equilíbrio. Confira os nascimentos e as mortes ou escreva a sua própria fórmula em uma linha “R0 = …”.</translation>
    </message>
    <message>
        <source>The rates are not differentiable at the disease-free equilibrium. Look for a root or a fractional power of an infected variable, or for an empty population.</source>
        <translation>As taxas não são diferenciáveis no equilíbrio livre de doença. Procure uma raiz ou potência fracionária de uma variável infectada, ou uma população vazia.</translation>
    </message>
    <message>
        <source>Even without new infections, some infected compartments would never empty. Add recovery or death, or name the new infections in a line “new infections: …”.</source>
        <translation>Mesmo sem novas infecções, alguns compartimentos infectados nunca se esvaziariam. Acrescente recuperação ou morte, ou indique as novas infecções em uma linha “new infections: …”.</translation>
    </message>
    <message>
        <source>The infection could not be integrated over one period, or the disease-free population does not become periodic.</source>
        <translation>Não foi possível integrar a infecção ao longo de um período, ou a população livre de doença não se torna periódica.</translation>
    </message>
    <message>
        <source>“%1” is not a time or date, and its row is left out.</source>
        <translation>“%1” não é tempo nem data, e sua linha foi ignorada.</translation>
    </message>
    <message>
        <source>“%1” is not a time or date.</source>
        <translation>“%1” não é tempo nem data.</translation>
    </message>
    <message>
        <source>“%1” appears more than once. Each row counts as a separate observation.</source>
        <translation>“%1” aparece mais de uma vez. Cada linha conta como uma observação.</translation>
    </message>
    <message>
        <source>The rows are unevenly spaced: “%1” comes %2 after the one before, and the usual spacing is %3. A missing row is not taken as 0.</source>
        <translation>O intervalo entre as linhas varia: “%1” vem %2 depois da anterior, e o intervalo usual é %3. Uma linha ausente não é tratada como 0.</translation>
    </message>
    <message>
        <source>“%1” is not an unambiguous date. Write it like 2024-01-31.</source>
        <translation>“%1” não é uma data sem ambiguidade. Escreva assim: 2024-01-31.</translation>
    </message>
    <message>
        <source>Further cases like these: %1.</source>
        <translation>Outras ocorrências semelhantes: %1.</translation>
    </message>
    <message>
        <source>The file is damaged, or is not an .xlsx or .ods workbook.</source>
        <translation>O arquivo está danificado ou não é uma planilha .xlsx ou .ods.</translation>
    </message>
    <message>
        <source>This “%1” has no matching opening bracket. Remove it, or add one.</source>
        <translation>Este “%1” não tem abertura correspondente. Remova-o ou acrescente a abertura.</translation>
    </message>
    <message>
        <source>The character “%1” is not valid here. Remove it, or put # before a comment.</source>
        <translation>O caractere “%1” não é válido aqui. Remova-o ou coloque # antes de um comentário.</translation>
    </message>
    <message>
        <source>This is ambiguous. Write %1 or %2.</source>
        <translation>A expressão é ambígua. Escreva %1 ou %2.</translation>
    </message>
    <message>
        <source>The line is incomplete. Add %1.</source>
        <translation>A linha está incompleta. Acrescente %1.</translation>
    </message>
    <message>
        <source>“%1” is not a valid number. Check its digits and its magnitude.</source>
        <translation>“%1” não é um número válido. Confira os algarismos e a ordem de grandeza.</translation>
    </message>
    <message>
        <source>Function names are in lower case. Write %1.</source>
        <translation>Os nomes de funções são escritos em minúsculas. Escreva %1.</translation>
    </message>
    <message>
        <source>This formula is nested more than %1 levels deep. Simplify it.</source>
        <translation>Esta fórmula tem mais de %1 níveis de aninhamento. Simplifique-a.</translation>
    </message>
    <message>
        <source>Before “=” write a derivative such as S&apos;, a name, or an initial value such as S(0).</source>
        <translation>Antes de “=” escreva uma derivada como S&apos;, um nome, ou um valor inicial como S(0).</translation>
    </message>
    <message>
        <source>A flow&apos;s source and destination must differ.</source>
        <translation>A origem e o destino de um fluxo devem ser diferentes.</translation>
    </message>
    <message>
        <source>This rate is the total flow, and continues when %1 is empty. If it is a per capita rate, multiply it by %1.</source>
        <translation>Esta taxa é o fluxo total e continua quando %1 está vazio. Se for uma taxa per capita, multiplique-a por %1.</translation>
    </message>
    <message>
        <source>%1 If it is the total population, add the line “%2”.</source>
        <translation>%1 Se for a população total, acrescente a linha “%2”.</translation>
    </message>
    <message>
        <source>Unused: %1.</source>
        <translation>Sem uso: %1.</translation>
    </message>
    <message>
        <source>%1 is read as the initial value of R, and not as the reproduction number.</source>
        <translation>%1 é lido como o valor inicial de R, e não como o número de reprodução.</translation>
    </message>
    <message>
        <source>“%1” is missing its argument.</source>
        <translation>Falta o argumento de “%1”.</translation>
    </message>
    <message>
        <source>The fraction bar of this derivative was lost in copying. Check that no other fraction has lost its own.</source>
        <translation>O traço de fração desta derivada se perdeu na cópia. Confira se o mesmo ocorreu em outras frações.</translation>
    </message>
    <message>
        <source>The arrays in this file are too large to expand.</source>
        <translation>Os vetores deste arquivo são grandes demais para expandir.</translation>
    </message>
    <message>
        <source>An array needs two integers, at most %1 apart, as in x[1..10].</source>
        <translation>Um vetor precisa de dois inteiros que difiram em no máximo %1, como em x[1..10].</translation>
    </message>
    <message>
        <source>This line is neither an equation nor a command. Correct it, or put # before it.</source>
        <translation>Esta linha não é equação nem comando. Corrija-a ou coloque # antes dela.</translation>
    </message>
    <message>
        <source>%1(0) is computed from its formula. XPPAUT would read only a number.</source>
        <translation>%1(0) é calculado pela fórmula. O XPPAUT leria apenas um número.</translation>
    </message>
    <message>
        <source>%1 is not treated as periodic here, so it may grow past one period.</source>
        <translation>Aqui %1 não é tratada como periódica e pode ultrapassar um período.</translation>
    </message>
    <message>
        <source>The compound system is computed for 2 to %1 variables.</source>
        <translation>O sistema composto é calculado para 2 a %1 variáveis.</translation>
    </message>
    <message>
        <source>Events cannot be integrated backward in time. Begin the span at the initial time, $t$ = %1.</source>
        <translation>Não é possível integrar para trás no tempo com eventos. Comece o intervalo no instante inicial, $t$ = %1.</translation>
    </message>
    <message>
        <source>The model&apos;s own values violate its constraint %1. Change one or the other.</source>
        <translation>Os valores do próprio modelo violam a restrição %1. Altere os valores ou a restrição.</translation>
    </message>
    <message>
        <source>Default initial values are used: %1.</source>
        <translation>Foram usados valores iniciais padrão: %1.</translation>
    </message>
    <message>
        <source>The time between events must be positive.</source>
        <translation>O tempo entre eventos deve ser positivo.</translation>
    </message>
    <message>
        <source>%1 has two initial values. Remove one.</source>
        <translation>%1 tem dois valores iniciais. Remova um.</translation>
    </message>
    <message>
        <source>All initial values must be at the same time. Write %1(%2).</source>
        <translation>Todos os valores iniciais devem ser dados no mesmo instante. Escreva %1(%2).</translation>
    </message>
    <message>
        <source>An initial value can use only numbers and parameters.</source>
        <translation>Um valor inicial só pode usar números e parâmetros.</translation>
    </message>
    <message>
        <source>%1 is not an infected compartment. First list it after “infected:”.</source>
        <translation>%1 não é um compartimento infectado. Inclua-o primeiro na linha “infected:”.</translation>
    </message>
    <message>
        <source>%1 has a circular definition. Give one of the names involved a value of its own.</source>
        <translation>%1 tem uma definição circular. Atribua um valor a um dos nomes envolvidos.</translation>
    </message>
    <message>
        <source>%1 already has an equation. For its initial value write %1(0) = …</source>
        <translation>%1 já tem uma equação. Para o valor inicial escreva %1(0) = …</translation>
    </message>
    <message>
        <source>This looks like an epidemic model. For $R_0$ from its equations, add the line “%1”.</source>
        <translation>Este parece ser um modelo epidêmico. Para obter o $R_0$ das equações, acrescente a linha “%1”.</translation>
    </message>
    <message>
        <source>The model is too large for symbolic algebra. Its conservation laws were found numerically, and some flows may not be matched.</source>
        <translation>O modelo é grande demais para o cálculo simbólico. As leis de conservação foram obtidas numericamente, e alguns fluxos podem não ter sido identificados.</translation>
    </message>
    <message>
        <source>The reporting period must be positive.</source>
        <translation>O período de notificação deve ser positivo.</translation>
    </message>
    <message>
        <source>A positive number is needed.</source>
        <translation>É necessário um número positivo.</translation>
    </message>
    <message>
        <source>The times must be in increasing order.</source>
        <translation>Os tempos devem estar em ordem crescente.</translation>
    </message>
    <message>
        <source>This picture contains no scene. Only an unedited PNG exported by Epiphase does.</source>
        <translation>Esta imagem não contém uma cena. Só um PNG exportado pelo Epiphase, e não editado, contém uma.</translation>
    </message>
    <message>
        <source>A positive integer is needed.</source>
        <translation>É necessário um número inteiro positivo.</translation>
    </message>
    <message>
        <source>An integer is needed.</source>
        <translation>É necessário um número inteiro.</translation>
    </message>
    <message>
        <source>Orbits, direction field, nullclines and equilibria, for two variables at a time.</source>
        <translation>Órbitas, campo de direções, isóclinas nulas e equilíbrios, para duas variáveis por vez.</translation>
    </message>
    <message>
        <source>The stability of each equilibrium, and how it changes with the active parameter.</source>
        <translation>A estabilidade de cada equilíbrio, e como ela muda com o parâmetro selecionado.</translation>
    </message>
    <message>
        <source>The equilibria and cycles at every value of the active parameter.</source>
        <translation>Os equilíbrios e ciclos para cada valor do parâmetro selecionado.</translation>
    </message>
    <message>
        <source>A table of the equilibria, with their types and eigenvalues.</source>
        <translation>Uma tabela dos equilíbrios, com seus tipos e autovalores.</translation>
    </message>
    <message>
        <source>The flow diagram, whose boxes fill and arrows thicken as time passes.</source>
        <translation>O diagrama de fluxos, com caixas que se enchem e setas que engrossam com o tempo.</translation>
    </message>
    <message>
        <source>The threshold and the equilibria in closed form, with their current values.</source>
        <translation>O limiar e os equilíbrios em forma fechada, com seus valores atuais.</translation>
    </message>
    <message>
        <source>Orbits in three variables, in a box that you can rotate.</source>
        <translation>Órbitas em três variáveis, numa caixa que pode ser girada.</translation>
    </message>
    <message>
        <source>Long-term behaviour against the active parameter: one period, period doubling or chaos.</source>
        <translation>O comportamento a longo prazo em função do parâmetro selecionado: um período, duplicação de período ou caos.</translation>
    </message>
    <message>
        <source>Incidence</source>
        <translation>Incidência</translation>
    </message>
    <message>
        <source>The epidemic curve: new cases per unit time.</source>
        <translation>A curva epidêmica: casos novos por unidade de tempo.</translation>
    </message>
    <message>
        <source>Secondary cases per case during the outbreak, against the threshold of 1.</source>
        <translation>Casos secundários por caso ao longo do surto, em relação ao limiar de 1.</translation>
    </message>
    <message>
        <source>Sensitivity of $R_0$</source>
        <translation>Sensibilidade de $R_0$</translation>
    </message>
    <message>
        <source>The elasticity for each parameter, and the change that would reach the threshold.</source>
        <translation>A elasticidade em relação a cada parâmetro, e a variação necessária para atingir o limiar.</translation>
    </message>
    <message>
        <source>Stochastic simulation</source>
        <translation>Simulação estocástica</translation>
    </message>
    <message>
        <source>Many stochastic runs of the model, and how often the infection dies out.</source>
        <translation>Muitas realizações estocásticas do modelo, e a frequência com que a infecção se extingue.</translation>
    </message>
    <message>
        <source>The distribution of the final size over the stochastic runs.</source>
        <translation>A distribuição do tamanho final nas realizações estocásticas.</translation>
    </message>
    <message>
        <source>Your own case data, compared with the model.</source>
        <translation>Seus dados de casos, comparados com o modelo.</translation>
    </message>
    <message>
        <source>What the model leaves unexplained. A pattern indicates lack of fit.</source>
        <translation>O que o modelo não explica. Um padrão indica falta de ajuste.</translation>
    </message>
    <message>
        <source>The stability of each cycle, from its multipliers and the unit circle.</source>
        <translation>A estabilidade de cada ciclo, pelos multiplicadores e o círculo unitário.</translation>
    </message>
    <message>
        <source>A function&apos;s level sets, and where it increases or decreases.</source>
        <translation>As curvas de nível de uma função, e onde ela cresce ou decresce.</translation>
    </message>
    <message>
        <source>The Lyapunov function along the selected orbit.</source>
        <translation>A função de Lyapunov ao longo da órbita selecionada.</translation>
    </message>
    <message>
        <source>Bendixson–Dulac criterion</source>
        <translation>Critério de Bendixson–Dulac</translation>
    </message>
    <message>
        <source>Whether the system is cooperative or competitive, and so preserves an order.</source>
        <translation>Se o sistema é cooperativo ou competitivo e, portanto, preserva uma ordem.</translation>
    </message>
    <message>
        <source>How area elements contract along the selected orbit.</source>
        <translation>Como os elementos de área se contraem ao longo da órbita selecionada.</translation>
    </message>
    <message>
        <source>This panel needs exactly two free variables.</source>
        <translation>Este painel exige exatamente duas variáveis livres.</translation>
    </message>
    <message>
        <source>This panel is for equations that are autonomous or periodic in $t$.</source>
        <translation>Este painel é para equações autônomas ou periódicas em $t$.</translation>
    </message>
    <message>
        <source>This panel needs exactly one free variable.</source>
        <translation>Este painel exige exatamente uma variável livre.</translation>
    </message>
    <message>
        <source>This panel needs a compartmental model.</source>
        <translation>Este painel exige um modelo compartimental.</translation>
    </message>
    <message>
        <source>That value is not allowed: the model requires %1.</source>
        <translation>Esse valor não é permitido: o modelo exige %1.</translation>
    </message>
    <message>
        <source>That initial condition is outside the region, which requires %1.</source>
        <translation>Essa condição inicial está fora da região, que exige %1.</translation>
    </message>
    <message>
        <source>The end time must come after the initial time, t = %1.</source>
        <translation>O tempo final deve vir depois do inicial, t = %1.</translation>
    </message>
    <message>
        <source>The number of vectors per host must be positive.</source>
        <translation>O número de vetores por hospedeiro deve ser positivo.</translation>
    </message>
    <message>
        <source>The equations are undefined at $t$ = %1: look for a division by zero, or a root or logarithm of a negative number.</source>
        <translation>As equações não estão definidas em $t$ = %1: procure uma divisão por zero, ou raiz ou logaritmo de número negativo.</translation>
    </message>
    <message>
        <source>The solver reached its step limit at $t$ = %1. Try a shorter time span.</source>
        <translation>O integrador atingiu o limite de passos em $t$ = %1. Tente um intervalo de tempo menor.</translation>
    </message>
    <message>
        <source>Events accumulate at $t$ = %1: one fires repeatedly with no time in between.</source>
        <translation>Os eventos se acumulam em $t$ = %1: um deles se repete sem que o tempo passe.</translation>
    </message>
    <message>
        <source>Below the threshold, at the initial population size</source>
        <translation>Abaixo do limiar, com a população inicial</translation>
    </message>
    <message>
        <source>Above the threshold, at the initial population size</source>
        <translation>Acima do limiar, com a população inicial</translation>
    </message>
    <message>
        <source>Inconclusive: $R_0$ and the eigenvalues disagree</source>
        <translation>Inconclusivo: o $R_0$ e os autovalores discordam</translation>
    </message>
    <message>
        <source>Small outbreaks die out; endemic equilibria are unstable</source>
        <translation>Surtos pequenos se extinguem; a endemia é instável</translation>
    </message>
    <message>
        <source>Non-autonomous system</source>
        <translation>Sistema não autônomo</translation>
    </message>
    <message>
        <source>%1 stable equilibria: the initial condition decides</source>
        <translation>%1 equilíbrios estáveis: a condição inicial decide</translation>
    </message>
    <message>
        <source>No stable equilibrium was found</source>
        <translation>Nenhum equilíbrio estável foi encontrado</translation>
    </message>
    <message>
        <source>This orbit starts with %1 = 0, which stays zero.</source>
        <translation>Esta órbita começa com %1 = 0 e assim permanece.</translation>
    </message>
    <message>
        <source>Crossed a bifurcation at %1: %2.</source>
        <translation>Cruzou uma bifurcação em %1: %2.</translation>
    </message>
    <message>
        <source>ensemble at %1</source>
        <translation>conjunto de órbitas em %1</translation>
    </message>
    <message>
        <source>Omitted as a cumulative variable: %1.</source>
        <translation>Variável acumuladora, omitida: %1.</translation>
    </message>
    <message>
        <source>source of infection</source>
        <translation>fonte de infecção</translation>
    </message>
    <message>
        <source>The norm is undefined along this orbit.</source>
        <translation>A norma não está definida ao longo desta órbita.</translation>
    </message>
    <message>
        <source>%1, relative to its initial value</source>
        <translation>%1, em relação ao valor inicial</translation>
    </message>
    <message>
        <source>upper bound</source>
        <translation>cota superior</translation>
    </message>
    <message>
        <source>eigenvalue paths</source>
        <translation>trajetórias</translation>
    </message>
    <message>
        <source>paths: %1 from %2 to %3</source>
        <translation>trajetórias: %1 de %2 a %3</translation>
    </message>
    <message>
        <source>early extinction</source>
        <translation>extinção precoce</translation>
    </message>
    <message>
        <source>new cases per unit time</source>
        <translation>casos novos por unidade de tempo</translation>
    </message>
    <message>
        <source>at %1; click another to select it</source>
        <translation>em %1; clique em outro para selecioná-lo</translation>
    </message>
    <message>
        <source>none: the field is not differentiable here</source>
        <translation>nenhum: o campo não é diferenciável aqui</translation>
    </message>
    <message>
        <source>Restricted to %1.</source>
        <translation>Com a restrição %1.</translation>
    </message>
    <message>
        <source>level sets of %1</source>
        <translation>curvas de nível de %1</translation>
    </message>
    <message>
        <source>%1 ≤ 0 at every sampled point (numerical evidence).</source>
        <translation>%1 ≤ 0 em todos os pontos amostrados (evidência numérica).</translation>
    </message>
    <message>
        <source>%1 ≥ 0 near the disease-free equilibrium: the function increases (numerical evidence).</source>
        <translation>%1 ≥ 0 perto do equilíbrio livre de doença: a função cresce (evidência numérica).</translation>
    </message>
    <message>
        <source>sign: over all values of the hidden variables</source>
        <translation>sinal: para todos os valores das variáveis ocultas</translation>
    </message>
    <message>
        <source>increasing</source>
        <translation>crescente</translation>
    </message>
    <message>
        <source>non-increasing</source>
        <translation>não crescente</translation>
    </message>
    <message>
        <source>%1 increases on part of this orbit.</source>
        <translation>%1 cresce em parte desta órbita.</translation>
    </message>
    <message>
        <source>%1 never increases along this orbit.</source>
        <translation>%1 nunca cresce ao longo desta órbita.</translation>
    </message>
    <message>
        <source>Ordered solutions stay ordered. With $t$ in the equations, nothing follows about closed orbits.</source>
        <translation>Soluções ordenadas continuam ordenadas. Com $t$ nas equações, nada se conclui sobre órbitas fechadas.</translation>
    </message>
    <message>
        <source>In two dimensions, this rules out closed orbits.</source>
        <translation>Em duas dimensões, isso exclui órbitas fechadas.</translation>
    </message>
    <message>
        <source>Limit sets then behave like those of a system with one dimension fewer.</source>
        <translation>Logo, os conjuntos limite se comportam como os de um sistema com uma dimensão a menos.</translation>
    </message>
    <message>
        <source>This rules out attracting closed orbits.</source>
        <translation>Isso exclui órbitas fechadas atratoras.</translation>
    </message>
    <message>
        <source>$H$ × difference</source>
        <translation>$H$ × diferença</translation>
    </message>
    <message>
        <source>order is preserved backward in time</source>
        <translation>a ordem se preserva em tempo reverso</translation>
    </message>
    <message>
        <source>two solutions stay ordered</source>
        <translation>duas soluções permanecem ordenadas</translation>
    </message>
    <message>
        <source>%1, once per period</source>
        <translation>%1, uma vez por período</translation>
    </message>
    <message>
        <source>two lines: period 2   a cloud: aperiodic</source>
        <translation>duas linhas: período 2   nuvem: aperiódico</translation>
    </message>
    <message>
        <source>cumulative cases</source>
        <translation>casos acumulados</translation>
    </message>
    <message>
        <source>The probability of an outbreak needs a linear axis that reaches above zero.</source>
        <translation>A probabilidade de surto exige um eixo linear que inclua valores positivos.</translation>
    </message>
    <message>
        <source>probability of a major outbreak</source>
        <translation>probabilidade de um grande surto</translation>
    </message>
    <message>
        <source>%1 by conservation law</source>
        <translation>%1 por lei de conservação</translation>
    </message>
    <message>
        <source>total population held fixed</source>
        <translation>população total fixa</translation>
    </message>
    <message>
        <source>%1 at quasi-steady state</source>
        <translation>%1 em estado quase estacionário</translation>
    </message>
    <message>
        <source>both signs</source>
        <translation>ambos os sinais</translation>
    </message>
    <message>
        <source>stochastic runs</source>
        <translation>simulação estocástica</translation>
    </message>
    <message>
        <source>once per period</source>
        <translation>uma vez por período</translation>
    </message>
    <message>
        <source>events apply only to the orbits</source>
        <translation>os eventos só afetam as órbitas</translation>
    </message>
    <message>
        <source>% change in $R_0$ per 1 % in the parameter</source>
        <translation>variação % de $R_0$ por 1 % do parâmetro</translation>
    </message>
    <message>
        <source>deterministic</source>
        <translation>determinístico</translation>
    </message>
    <message>
        <source>90 % of runs</source>
        <translation>90 % das realizações</translation>
    </message>
    <message>
        <source>drag to rotate</source>
        <translation>arraste para girar</translation>
    </message>
    <message>
        <source>Long term</source>
        <translation>Longo prazo</translation>
    </message>
    <message>
        <source>The negative binomial&apos;s dispersion parameter (size) is %1.</source>
        <translation>O parâmetro de dispersão da binomial negativa é %1.</translation>
    </message>
    <message>
        <source>%1 are not identifiable: these data cannot tell their effects apart. Hold one fixed.</source>
        <translation>%1 não são identificáveis: estes dados não separam seus efeitos. Mantenha um deles fixo.</translation>
    </message>
    <message>
        <source>%1 are weakly identifiable: these data barely tell their effects apart.</source>
        <translation>%1 são fracamente identificáveis: estes dados mal separam seus efeitos.</translation>
    </message>
    <message>
        <source>%1 is not identifiable from these data.</source>
        <translation>%1 não é identificável com estes dados.</translation>
    </message>
    <message>
        <source>The data are overdispersed, with %1 times the Poisson variance, so the intervals are too narrow. Try the negative binomial.</source>
        <translation>Há superdispersão: a variância é %1 vezes a de Poisson, e os intervalos ficam estreitos demais. Tente a binomial negativa.</translation>
    </message>
    <message>
        <source>Observations left out, as they precede the initial time $t$ = %1: %2.</source>
        <translation>Observações ignoradas por serem anteriores ao instante inicial $t$ = %1: %2.</translation>
    </message>
    <message>
        <source>This likelihood is for integer counts, and the data hold fractions.</source>
        <translation>Esta verossimilhança é para contagens inteiras, e os dados contêm frações.</translation>
    </message>
    <message>
        <source>%1, for %2</source>
        <translation>%1, para %2</translation>
    </message>
    <message>
        <source>Disease-free equilibrium</source>
        <translation>Equilíbrio livre de doença</translation>
    </message>
    <message>
        <source>Disease-free state, at the initial population size</source>
        <translation>Estado livre de doença, com a população inicial</translation>
    </message>
    <message>
        <source>Endemic equilibrium</source>
        <translation>Equilíbrio endêmico</translation>
    </message>
    <message>
        <source>Endemic equilibrium, outside the region at these values</source>
        <translation>Equilíbrio endêmico, fora da região com estes valores</translation>
    </message>
    <message>
        <source>Endemic equilibrium %1</source>
        <translation>Equilíbrio endêmico %1</translation>
    </message>
    <message>
        <source>Jacobian of %1 at the disease-free equilibrium</source>
        <translation>Jacobiana de %1 no equilíbrio livre de doença</translation>
    </message>
    <message>
        <source>none: see the Floquet multipliers</source>
        <translation>nenhum: veja os multiplicadores de Floquet</translation>
    </message>
    <message>
        <source>A curve of equilibria in (%1): %2.</source>
        <translation>Uma curva de equilíbrios em (%1): %2.</translation>
    </message>
    <message>
        <source>The equilibria form a set of dimension two or more.</source>
        <translation>Os equilíbrios formam um conjunto de dimensão dois ou maior.</translation>
    </message>
    <message>
        <source>Conserved quantities: %1.</source>
        <translation>Quantidades conservadas: %1.</translation>
    </message>
    <message>
        <source>Only equilibria near the initial condition are listed. State a region to choose others.</source>
        <translation>Só são listados os equilíbrios próximos da condição inicial. Declare uma região para escolher outros.</translation>
    </message>
    <message>
        <source>The rates have period 1.</source>
        <translation>As taxas têm período 1.</translation>
    </message>
    <message>
        <source>The rates have a period of %1.</source>
        <translation>As taxas têm período de %1.</translation>
    </message>
    <message>
        <source>$R_0$ is above 1, yet a small infection decays, at the rate %1. Check the formula for $R_0$ or the new infections.</source>
        <translation>O $R_0$ é maior que 1, mas uma infecção pequena decai, à taxa %1. Confira a fórmula do $R_0$ ou as novas infecções.</translation>
    </message>
    <message>
        <source>The population size varies, so $R_0$ refers to the proportions.</source>
        <translation>O tamanho da população varia, portanto o $R_0$ se refere às proporções.</translation>
    </message>
    <message>
        <source>A population varies in size, and $R_0$ refers to its initial size.</source>
        <translation>O tamanho de uma população varia, e o $R_0$ se refere ao tamanho inicial.</translation>
    </message>
    <message>
        <source>Neither cooperative nor competitive: for no sign matrix $H$ do the off-diagonal entries of $HJH$ share one sign.</source>
        <translation>Nem cooperativo nem competitivo: nenhuma matriz de sinais $H$ deixa $HJH$ com um único sinal fora da diagonal.</translation>
    </message>
    <message>
        <source>Inconclusive: the criterion needs a divergence of one sign, with no pole or hole in the region.</source>
        <translation>Inconclusivo: o critério exige divergência de sinal constante, sem polos nem buracos na região.</translation>
    </message>
    <message>
        <source>No closed orbit: the divergence has one sign at every sampled point (numerical evidence).</source>
        <translation>Não há órbita fechada: a divergência tem o mesmo sinal em todos os pontos amostrados (evidência numérica).</translation>
    </message>
    <message>
        <source>The closed orbits form a continuous family, as around a centre.</source>
        <translation>As órbitas fechadas formam uma família contínua, como em torno de um centro.</translation>
    </message>
    <message>
        <source>Region, assuming that the variables are populations: %1.</source>
        <translation>Região, supondo que as variáveis sejam populações: %1.</translation>
    </message>
    <message>
        <source>exact (Gillespie)</source>
        <translation>exato (Gillespie)</translation>
    </message>
    <message>
        <source>The plots show the last valid model.</source>
        <translation>Os gráficos mostram o último modelo válido.</translation>
    </message>
    <message>
        <source>Select the parameters to fit:</source>
        <translation>Marque os parâmetros a ajustar:</translation>
    </message>
    <message>
        <source>Least squares assumes constant variance. Poisson suits counts, and the negative binomial suits overdispersed counts, as most real ones are.</source>
        <translation>Mínimos quadrados supõem variância constante. Poisson serve para contagens, e a binomial negativa, para contagens com superdispersão, como a maioria das reais.</translation>
    </message>
    <message>
        <source>move an initial condition</source>
        <translation>mover uma condição inicial</translation>
    </message>
    <message>
        <source>Show answer</source>
        <translation>Ver a resposta</translation>
    </message>
    <message>
        <source>Basic models</source>
        <translation>Modelos básicos</translation>
    </message>
    <message>
        <source>Vector-borne diseases</source>
        <translation>Doenças transmitidas por vetores</translation>
    </message>
    <message>
        <source>Initial conditions and time span</source>
        <translation>Condições iniciais e tempo</translation>
    </message>
    <message>
        <source>An integer from %1 to %2 is needed.</source>
        <translation>É necessário um número inteiro de %1 a %2.</translation>
    </message>
    <message>
        <source>Vectors per host</source>
        <translation>Vetores por hospedeiro</translation>
    </message>
    <message>
        <source>change the stochastic runs</source>
        <translation>mudar as realizações</translation>
    </message>
    <message>
        <source>New seed</source>
        <translation>Nova semente</translation>
    </message>
    <message>
        <source>Prevalence: current cases</source>
        <translation>Prevalência: casos existentes</translation>
    </message>
    <message>
        <source>Incidence: new cases</source>
        <translation>Incidência: casos novos</translation>
    </message>
    <message>
        <source>Say whether “%1” is prevalence or incidence.</source>
        <translation>Indique se “%1” é prevalência ou incidência.</translation>
    </message>
    <message>
        <source>A rate, which is summed over each period. %1 is the rate of infection, and %2 becomes a slider for the fraction reported.</source>
        <translation>Uma taxa, que é somada em cada período. %1 é a taxa de infecção, e %2 ganha um controle deslizante para a fração notificada.</translation>
    </message>
    <message>
        <source>import data</source>
        <translation>importar dados</translation>
    </message>
    <message>
        <source>Model&apos;s time unit</source>
        <translation>Unidade de tempo</translation>
    </message>
    <message>
        <source>Reporting period</source>
        <translation>Período de notificação</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Delimitador</translation>
    </message>
    <message>
        <source>vertical bar</source>
        <translation>barra vertical</translation>
    </message>
    <message>
        <source>row number</source>
        <translation>número da linha</translation>
    </message>
    <message>
        <source>The table as interpreted</source>
        <translation>A tabela como foi interpretada</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation>Escala de cinza</translation>
    </message>
    <message>
        <source>Animate over</source>
        <translation>O que varia</translation>
    </message>
    <message>
        <source>For an animation, choose its format in the list.</source>
        <translation>Para uma animação, escolha o formato na lista.</translation>
    </message>
    <message>
        <source>The animation would be over %1 MiB. Use fewer frames or a smaller size.</source>
        <translation>A animação passaria de %1 MiB. Use menos quadros ou um tamanho menor.</translation>
    </message>
    <message>
        <source>Parameters and initial values</source>
        <translation>Parâmetros e valores iniciais</translation>
    </message>
    <message>
        <source>Text at the arrow&apos;s tail (optional):</source>
        <translation>Texto na base da seta (opcional):</translation>
    </message>
    <message>
        <source>rotate</source>
        <translation>girar</translation>
    </message>
    <message>
        <source>Ensemble of 1000 initial conditions</source>
        <translation>Conjunto de 1000 condições iniciais</translation>
    </message>
    <message>
        <source>Eigenvalues of the second compound matrix</source>
        <translation>Autovalores da segunda matriz composta</translation>
    </message>
    <message>
        <source>Secondary axis for small curves</source>
        <translation>Eixo secundário para curvas pequenas</translation>
    </message>
    <message>
        <source>Stochastic runs</source>
        <translation>Simulação estocástica</translation>
    </message>
    <message>
        <source>Probability of a major outbreak from one case</source>
        <translation>Probabilidade de um grande surto a partir de um caso</translation>
    </message>
    <message>
        <source>Median and 90 % band</source>
        <translation>Mediana e faixa de 90 %</translation>
    </message>
    <message>
        <source>Stroboscopic map (once per period)</source>
        <translation>Mapa estroboscópico (um ponto por período)</translation>
    </message>
    <message>
        <source>Extend orbit %1 backward in time</source>
        <translation>Estender a órbita %1 para trás no tempo</translation>
    </message>
    <message>
        <source>Reset the layout</source>
        <translation>Restaurar a disposição</translation>
    </message>
    <message>
        <source>Along the order cone</source>
        <translation>Na direção do cone</translation>
    </message>
    <message>
        <source>Cancel or resume the background analyses</source>
        <translation>Cancelar ou retomar as análises em segundo plano</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Substituir por</translation>
    </message>
    <message>
        <source>Look along the cone of the order that the system preserves</source>
        <translation>Olhar na direção do cone da ordem que o sistema preserva</translation>
    </message>
    <message>
        <source>Switch between the first outbreak and the long term</source>
        <translation>Alternar entre o primeiro surto e o longo prazo</translation>
    </message>
    <message>
        <source>%1 could not be written: %2. Any existing file is unchanged.</source>
        <translation>Não foi possível gravar %1: %2. O arquivo anterior, se houver, não foi alterado.</translation>
    </message>
    <message>
        <source>Saved %1, with the unfinished equations and the last valid ones.</source>
        <translation>%1 foi salvo, com as equações inacabadas e as últimas válidas.</translation>
    </message>
    <message>
        <source>This scene has unsaved changes.</source>
        <translation>Esta cena tem alterações não salvas.</translation>
    </message>
    <message>
        <source>Move it; in small steps with Shift, large with Ctrl</source>
        <translation>Mover; passo menor com Shift, maior com Ctrl</translation>
    </message>
    <message>
        <source>Go to the minimum or maximum</source>
        <translation>Ir ao mínimo ou ao máximo</translation>
    </message>
    <message>
        <source>Pan, or rotate the 3-D view</source>
        <translation>Deslocar, ou girar a vista 3D</translation>
    </message>
    <message>
        <source>Epiphase did not close properly. Your unsaved work can be restored.</source>
        <translation>O Epiphase não foi fechado corretamente. O trabalho não salvo pode ser recuperado.</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>Nenhum arquivo recente</translation>
    </message>
    <message>
        <source>Animate in &amp;time</source>
        <translation>Animar no &amp;tempo</translation>
    </message>
    <message>
        <source>La&amp;bel the panels (a), (b)</source>
        <translation>&amp;Identificar os painéis com (a), (b)</translation>
    </message>
    <message>
        <source>label the panels</source>
        <translation>identificar os painéis</translation>
    </message>
    <message>
        <source>Show the panels that do not fit</source>
        <translation>Mostrar os painéis que não cabem na tela</translation>
    </message>
    <message>
        <source>Subtitle</source>
        <translation>Subtítulo</translation>
    </message>
    <message>
        <source>%1 turns negative at $t$ = %2: a loss goes on after the compartment is empty.</source>
        <translation>%1 fica negativo em $t$ = %2: uma perda continua depois que o compartimento se esvazia.</translation>
    </message>
    <message>
        <source>The condition of “%1” already holds at the start. The event happens only when it turns from false to true.</source>
        <translation>A condição de “%1” já vale no instante inicial. O evento só ocorre quando ela passa de falsa a verdadeira.</translation>
    </message>
    <message>
        <source>The output would replace %1, which is an input. Choose another name.</source>
        <translation>A saída substituiria %1, que é um arquivo de entrada. Escolha outro nome.</translation>
    </message>
    <message>
        <source>%1 has no finite value in the region. It may need an endemic equilibrium.</source>
        <translation>%1 não tem valor finito na região. Talvez precise de um equilíbrio endêmico.</translation>
    </message>
    <message>
        <source>%1 has no finite value in the region.</source>
        <translation>%1 não tem valor finito na região.</translation>
    </message>
    <message>
        <source>95 % band of the mean</source>
        <translation>faixa de 95 % da média</translation>
    </message>
    <message>
        <source>%1 = %2  (not identifiable)</source>
        <translation>%1 = %2  (não identificável)</translation>
    </message>
    <message>
        <source>%1 = %2  (at least %3)</source>
        <translation>%1 = %2  (no mínimo %3)</translation>
    </message>
    <message>
        <source>%1 = %2  (at most %3)</source>
        <translation>%1 = %2  (no máximo %3)</translation>
    </message>
    <message>
        <source>“%1” never decreases. If it is cumulative, it is not incidence: use its differences.</source>
        <translation>“%1” nunca diminui. Se for acumulada, não é incidência: use as suas diferenças.</translation>
    </message>
    <message>
        <source>“%1” looks cumulative. Its errors are then not independent, and the intervals are too narrow. Fit its differences, as incidence.</source>
        <translation>“%1” parece acumulada. Nesse caso os erros não são independentes, e os intervalos ficam estreitos demais. Ajuste as suas diferenças, como incidência.</translation>
    </message>
    <message>
        <source>The model is in fractions, and “%1” is not. Multiply its formula by the population.</source>
        <translation>O modelo está em frações, e “%1” não. Multiplique a sua fórmula pela população.</translation>
    </message>
    <message>
        <source>The estimate of %1 is on its limit, %2. A better fit may lie beyond it.</source>
        <translation>A estimativa de %1 está no seu limite, %2. Pode haver um ajuste melhor além dele.</translation>
    </message>
    <message>
        <source>The estimate of %1 is outside the model&apos;s range for its slider, %2 to %3.</source>
        <translation>A estimativa de %1 está fora do intervalo que o modelo dá ao seu controle deslizante, de %2 a %3.</translation>
    </message>
    <message>
        <source>%1, for a small outbreak</source>
        <translation>%1, para um surto pequeno</translation>
    </message>
    <message>
        <source>Another window or program has changed %1. Saving would replace its changes.</source>
        <translation>Outra janela ou outro programa alterou %1. Salvar substituiria essas alterações.</translation>
    </message>
    <message>
        <source>The runs conserve %1 only on average, because individuals enter and leave it separately.</source>
        <translation>As simulações conservam %1 apenas em média, pois os indivíduos entram e saem separadamente.</translation>
    </message>
    <message>
        <source>Write a flow as S -&gt; I: beta S I, and a reaction as S + I -&gt; 2 I: beta S I.</source>
        <translation>Escreva um fluxo como S -&gt; I: beta S I, e uma reação como S + I -&gt; 2 I: beta S I.</translation>
    </message>
    <message>
        <source>A stoichiometric coefficient is an integer from 1 to %1. For a fraction of a flow, multiply its rate.</source>
        <translation>Um coeficiente estequiométrico é um inteiro de 1 a %1. Para uma fração de um fluxo, multiplique a taxa.</translation>
    </message>
    <message>
        <source>The formula “%1” is too long to differentiate.</source>
        <translation>A fórmula “%1” é longa demais para ser derivada.</translation>
    </message>
    <message>
        <source>%1: centre, with closed orbits around it</source>
        <translation>%1: centro, com órbitas fechadas ao redor</translation>
    </message>
    <message>
        <source>Use the differences</source>
        <translation>Usar as diferenças</translation>
    </message>
    <message>
        <source>Replaces a running total by the new cases of each period.</source>
        <translation>Substitui um total acumulado pelos casos novos de cada período.</translation>
    </message>
    <message>
        <source>use the differences</source>
        <translation>usar as diferenças</translation>
    </message>
    <message>
        <source>A figure or its data, or a .lesson as .html or .pdf</source>
        <translation>Uma figura ou seus dados, ou uma .lesson como .html ou .pdf</translation>
    </message>
    <message>
        <source>Leave out the banner, stability marks, values and embedded scene, and a lesson&apos;s answers</source>
        <translation>Omite a faixa, as marcas de estabilidade, os valores, a cena embutida e as respostas de uma lição</translation>
    </message>
    <message>
        <source>Write a PNG without its scene</source>
        <translation>Grava um PNG sem a cena</translation>
    </message>
    <message>
        <source>A lesson is exported as it is. Only --hide-answers, --style, --frames and --lang apply.</source>
        <translation>Uma lição é exportada como está. Só valem --hide-answers, --style, --frames e --lang.</translation>
    </message>
    <message>
        <source>This is not a file of answers.</source>
        <translation>Este não é um arquivo de respostas.</translation>
    </message>
    <message>
        <source>The folder cannot be read.</source>
        <translation>Não foi possível ler a pasta.</translation>
    </message>
    <message>
        <source>The folder has more than %1 files. Choose the one with the answers alone.</source>
        <translation>A pasta tem mais de %1 arquivos. Escolha a que contém só as respostas.</translation>
    </message>
    <message>
        <source>It answers another lesson, “%1”.</source>
        <translation>Ele responde a outra lição, “%1”.</translation>
    </message>
    <message>
        <source>It answers another version of this lesson.</source>
        <translation>Ele responde a outra versão desta lição.</translation>
    </message>
    <message>
        <source>A task has exactly one of goal, number, choices and free_text.</source>
        <translation>Uma tarefa tem exatamente uma das chaves goal, number, choices e free_text.</translation>
    </message>
    <message>
        <source>Two tasks have the id %1.</source>
        <translation>Duas tarefas têm o id %1.</translation>
    </message>
    <message>
        <source>A question has from 2 to %1 choices.</source>
        <translation>Uma pergunta tem de 2 a %1 alternativas.</translation>
    </message>
    <message>
        <source>The correct choice must be one of those listed.</source>
        <translation>A alternativa correta deve ser uma das listadas.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lição</translation>
    </message>
    <message>
        <source>Formulas for the threshold and the equilibria</source>
        <translation>Fórmulas do limiar e dos equilíbrios</translation>
    </message>
    <message>
        <source>Sensitivity to the parameters</source>
        <translation>Sensibilidade aos parâmetros</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
    <message>
        <source>Linearisation</source>
        <translation>Linearização</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Visão geral</translation>
    </message>
    <message>
        <source>A panel can have at most %1 curves of your own.</source>
        <translation>Um painel pode ter no máximo %1 curvas suas.</translation>
    </message>
    <message>
        <source>The step size must be positive.</source>
        <translation>O tamanho do passo deve ser positivo.</translation>
    </message>
    <message>
        <source>The model&apos;s name, equations and present values, to present or to export.</source>
        <translation>O nome, as equações e os valores atuais do modelo, para apresentar ou exportar.</translation>
    </message>
    <message>
        <source>The portrait of the linearised system at an equilibrium, with its eigenvectors.</source>
        <translation>O retrato do sistema linearizado em um equilíbrio, com seus autovetores.</translation>
    </message>
    <message>
        <source>The model and its solutions</source>
        <translation>O modelo e suas soluções</translation>
    </message>
    <message>
        <source>Geometry of the flow</source>
        <translation>Geometria do fluxo</translation>
    </message>
    <message>
        <source>Thresholds and outbreaks</source>
        <translation>Limiares e surtos</translation>
    </message>
    <message>
        <source>Stochastic runs and data</source>
        <translation>Simulações estocásticas e dados</translation>
    </message>
    <message>
        <source>Stability criteria</source>
        <translation>Critérios de estabilidade</translation>
    </message>
    <message>
        <source>Hidden with the answers.</source>
        <translation>Oculto junto com as respostas.</translation>
    </message>
    <message>
        <source>The equilibrium is not hyperbolic, so the true portrait may differ.</source>
        <translation>O equilíbrio não é hiperbólico, então o retrato verdadeiro pode ser diferente.</translation>
    </message>
    <message>
        <source>eigenvalue</source>
        <translation>autovalor</translation>
    </message>
    <message>
        <source>eigenvector (%1)</source>
        <translation>autovetor (%1)</translation>
    </message>
    <message>
        <source>every vector</source>
        <translation>qualquer vetor</translation>
    </message>
    <message>
        <source>%1: only the first %2 steps are drawn.</source>
        <translation>%1: só os primeiros %2 passos são desenhados.</translation>
    </message>
    <message>
        <source>The curve “%1” can use only the variables on the axes, and parameters.</source>
        <translation>A curva “%1” só pode usar as variáveis dos eixos e os parâmetros.</translation>
    </message>
    <message>
        <source>drag the point</source>
        <translation>arraste o ponto</translation>
    </message>
    <message>
        <source>The answers are hidden. F9 shows them.</source>
        <translation>As respostas estão ocultas. F9 as mostra.</translation>
    </message>
    <message>
        <source>Step back in time</source>
        <translation>Recuar no tempo</translation>
    </message>
    <message>
        <source>Pause or resume</source>
        <translation>Pausar ou continuar</translation>
    </message>
    <message>
        <source>Step forward in time</source>
        <translation>Avançar no tempo</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidade</translation>
    </message>
    <message>
        <source>Stop the animation</source>
        <translation>Parar a animação</translation>
    </message>
    <message>
        <source>Hide the answers</source>
        <translation>Ocultar as respostas</translation>
    </message>
    <message>
        <source>Keep the scene in the file</source>
        <translation>Guardar a cena no arquivo</translation>
    </message>
    <message>
        <source>Epiphase can then open the picture, with its model and values.</source>
        <translation>Assim o Epiphase pode abrir a imagem, com seu modelo e seus valores.</translation>
    </message>
    <message>
        <source>A lesson is exported as .html or .pdf.</source>
        <translation>Uma lição é exportada como .html ou .pdf.</translation>
    </message>
    <message>
        <source>Your answer is where you leave the slider.</source>
        <translation>Sua resposta é a posição em que você deixar o controle.</translation>
    </message>
    <message>
        <source>This task needs more than one slider. Do it in Epiphase.</source>
        <translation>Esta tarefa precisa de mais de um controle. Faça-a no Epiphase.</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Sua resposta</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>Certo.</translation>
    </message>
    <message>
        <source>✗ Not yet.</source>
        <translation>✗ Ainda não.</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Seu nome</translation>
    </message>
    <message>
        <source>Save my answers</source>
        <translation>Salvar minhas respostas</translation>
    </message>
    <message>
        <source>This saves a small file on your device. Send it to your teacher.</source>
        <translation>Isto salva um pequeno arquivo no seu aparelho. Envie-o a quem dá a aula.</translation>
    </message>
    <message>
        <source>With the answers</source>
        <translation>Com as respostas</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nome:</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Passo %1</translation>
    </message>
    <message>
        <source>Answer: %1</source>
        <translation>Resposta: %1</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>Resposta:</translation>
    </message>
    <message>
        <source>Answers to “%1”</source>
        <translation>Respostas de “%1”</translation>
    </message>
    <message>
        <source>These files were skipped:</source>
        <translation>Estes arquivos foram ignorados:</translation>
    </message>
    <message>
        <source>Files of answers: %1.</source>
        <translation>Arquivos de respostas: %1.</translation>
    </message>
    <message>
        <source>&amp;Export as CSV…</source>
        <translation>&amp;Exportar como CSV…</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Estudante</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Acertos</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Arquivo</translation>
    </message>
    <message>
        <source>Hand out the lesson</source>
        <translation>Distribuir a lição</translation>
    </message>
    <message>
        <source>Web page, for phones too</source>
        <translation>Página web, também para celular</translation>
    </message>
    <message>
        <source>PDF worksheet</source>
        <translation>Folha de exercícios em PDF</translation>
    </message>
    <message>
        <source>Included</source>
        <translation>Incluídas</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Omitidas</translation>
    </message>
    <message>
        <source>Left out, and hidden in the figures</source>
        <translation>Omitidas, e ocultas nas figuras</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Colorido</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Respostas</translation>
    </message>
    <message>
        <source>Epiphase lesson</source>
        <translation>Lição do Epiphase</translation>
    </message>
    <message>
        <source>Save the lesson</source>
        <translation>Salvar a lição</translation>
    </message>
    <message>
        <source>Saved %1. The scene on the screen is not in it until you add it or replace the step&apos;s.</source>
        <translation>%1 foi salvo. A cena da tela só entra na lição quando você a adiciona ou substitui a do passo.</translation>
    </message>
    <message>
        <source>This lesson has unsaved changes.</source>
        <translation>Esta lição tem alterações não salvas.</translation>
    </message>
    <message>
        <source>Your answers are not saved.</source>
        <translation>Suas respostas não foram salvas.</translation>
    </message>
    <message>
        <source>The folder with the students&apos; answers</source>
        <translation>A pasta com as respostas dos estudantes</translation>
    </message>
    <message>
        <source>Save my answers…</source>
        <translation>Salvar minhas respostas…</translation>
    </message>
    <message>
        <source>The lesson&apos;s title</source>
        <translation>Título da lição</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Passos</translation>
    </message>
    <message>
        <source>Add this scene as a step…</source>
        <translation>Adicionar esta cena como passo…</translation>
    </message>
    <message>
        <source>Text and task…</source>
        <translation>Texto e tarefa…</translation>
    </message>
    <message>
        <source>Move the step up</source>
        <translation>Subir o passo</translation>
    </message>
    <message>
        <source>Move the step down</source>
        <translation>Descer o passo</translation>
    </message>
    <message>
        <source>Replace its scene</source>
        <translation>Substituir a cena</translation>
    </message>
    <message>
        <source>Give the step the scene as it is now</source>
        <translation>Dar ao passo a cena como está agora</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Delete the step</source>
        <translation>Excluir o passo</translation>
    </message>
    <message>
        <source>The scene meets this goal already.</source>
        <translation>A cena já cumpre esta meta.</translation>
    </message>
    <message>
        <source>None of the sliders shown when presenting reaches this goal alone, so there is no answer to show.</source>
        <translation>Nenhum dos controles da apresentação alcança esta meta sozinho, então não há resposta para mostrar.</translation>
    </message>
    <message>
        <source>The equations have an error. Correct it first.</source>
        <translation>As equações têm um erro. Corrija-o primeiro.</translation>
    </message>
    <message>
        <source>Text and task</source>
        <translation>Texto e tarefa</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>What the class reads beside this scene. Mathematics goes between dollar signs: $R_0 = \beta/\gamma$.</source>
        <translation>O que a turma lê ao lado desta cena. A matemática vai entre cifrões: $R_0 = \beta/\gamma$.</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>%1 Press OK again to keep it.</source>
        <translation>%1 Pressione OK de novo para mantê-la.</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>A goal to reach with the sliders</source>
        <translation>Uma meta a alcançar com os controles</translation>
    </message>
    <message>
        <source>A number</source>
        <translation>Um número</translation>
    </message>
    <message>
        <source>A choice</source>
        <translation>Uma alternativa</translation>
    </message>
    <message>
        <source>Free text</source>
        <translation>Texto livre</translation>
    </message>
    <message>
        <source>Choose one, or type comparisons such as peak(I) &lt; 100; R0 &gt; 1. “growth” is the largest real part of an eigenvalue.</source>
        <translation>Escolha uma, ou digite comparações como peak(I) &lt; 100; R0 &gt; 1. “growth” é a maior parte real de um autovalor.</translation>
    </message>
    <message>
        <source>such as 0.1 or 5 %</source>
        <translation>como 0,1 ou 5 %</translation>
    </message>
    <message>
        <source>One on each line</source>
        <translation>Uma em cada linha</translation>
    </message>
    <message>
        <source>Shown with the right answer (optional)</source>
        <translation>Mostrada com a resposta certa (opcional)</translation>
    </message>
    <message>
        <source>&amp;Ask for</source>
        <translation>&amp;Pedir</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Meta</translation>
    </message>
    <message>
        <source>Right answer</source>
        <translation>Resposta certa</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerância</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Alternativas</translation>
    </message>
    <message>
        <source>Right choice</source>
        <translation>Alternativa certa</translation>
    </message>
    <message>
        <source>Explanation</source>
        <translation>Explicação</translation>
    </message>
    <message>
        <source>Give the right answer.</source>
        <translation>Informe a resposta certa.</translation>
    </message>
    <message>
        <source>Press Enter to check it.</source>
        <translation>Pressione Enter para conferir.</translation>
    </message>
    <message>
        <source>Text, with mathematics between dollar signs:</source>
        <translation>Texto, com a matemática entre cifrões:</translation>
    </message>
    <message>
        <source>One equation on each line, such as y = x^2</source>
        <translation>Uma equação em cada linha, como y = x^2</translation>
    </message>
    <message>
        <source>Curves of your own</source>
        <translation>Curvas suas</translation>
    </message>
    <message>
        <source>Step size</source>
        <translation>Tamanho do passo</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>move the trace and determinant</source>
        <translation>mover o traço e o determinante</translation>
    </message>
    <message>
        <source>The infected on a log strip</source>
        <translation>Infectados em uma faixa logarítmica</translation>
    </message>
    <message>
        <source>Steps of Euler&apos;s method</source>
        <translation>Passos do método de Euler</translation>
    </message>
    <message>
        <source>Steps of the Runge–Kutta method (RK4)</source>
        <translation>Passos do método de Runge–Kutta (RK4)</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Orbits</source>
        <translation>Órbitas</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legenda</translation>
    </message>
    <message>
        <source>Line at the parameter&apos;s value</source>
        <translation>Linha no valor do parâmetro</translation>
    </message>
    <message>
        <source>Density of arrows</source>
        <translation>Densidade de setas</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Baixa</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Alta</translation>
    </message>
    <message>
        <source>Equal scales</source>
        <translation>Escalas iguais</translation>
    </message>
    <message>
        <source>Curves of your own…</source>
        <translation>Curvas suas…</translation>
    </message>
    <message>
        <source>Step size…</source>
        <translation>Tamanho do passo…</translation>
    </message>
    <message>
        <source>open the lesson</source>
        <translation>abrir a lição</translation>
    </message>
    <message>
        <source>close the lesson</source>
        <translation>fechar a lição</translation>
    </message>
    <message>
        <source>go to another step</source>
        <translation>ir para outro passo</translation>
    </message>
    <message>
        <source>add a step</source>
        <translation>adicionar um passo</translation>
    </message>
    <message>
        <source>change a step</source>
        <translation>alterar um passo</translation>
    </message>
    <message>
        <source>move a step</source>
        <translation>mover um passo</translation>
    </message>
    <message>
        <source>delete a step</source>
        <translation>excluir um passo</translation>
    </message>
    <message>
        <source>change the lesson&apos;s title</source>
        <translation>alterar o título da lição</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>A&amp;nalisar</translation>
    </message>
    <message>
        <source>choose an analysis</source>
        <translation>escolher uma análise</translation>
    </message>
    <message>
        <source>Title, meanings and units</source>
        <translation>Título, significados e unidades</translation>
    </message>
    <message>
        <source>people</source>
        <translation>pessoas</translation>
    </message>
    <message>
        <source>The variables measure</source>
        <translation>As variáveis medem</translation>
    </message>
    <message>
        <source>describe the model</source>
        <translation>descrever o modelo</translation>
    </message>
    <message>
        <source>User&apos;s guide</source>
        <translation>Guia de uso</translation>
    </message>
    <message>
        <source>&amp;Edit this lesson</source>
        <translation>&amp;Editar esta lição</translation>
    </message>
    <message>
        <source>&amp;Save the lesson as…</source>
        <translation>&amp;Salvar a lição como…</translation>
    </message>
    <message>
        <source>&amp;Hand out as a web page or PDF…</source>
        <translation>&amp;Distribuir como página web ou PDF…</translation>
    </message>
    <message>
        <source>&amp;Collect the students&apos; answers…</source>
        <translation>&amp;Recolher as respostas dos estudantes…</translation>
    </message>
    <message>
        <source>Click in this plot to start an orbit there.</source>
        <translation>Clique neste gráfico para iniciar uma órbita ali.</translation>
    </message>
    <message>
        <source>&amp;Title, meanings and units…</source>
        <translation>Título, &amp;significados e unidades…</translation>
    </message>
    <message>
        <source>+ Panel</source>
        <translation>+ Painel</translation>
    </message>
    <message>
        <source>&amp;Hide the answers</source>
        <translation>&amp;Ocultar as respostas</translation>
    </message>
    <message>
        <source>hide or show the answers</source>
        <translation>ocultar ou mostrar as respostas</translation>
    </message>
    <message>
        <source>The file is open in another program. Close it there and try again.</source>
        <translation>O arquivo está aberto em outro programa. Feche-o nesse programa e tente de novo.</translation>
    </message>
    <message>
        <source>%1 is open in another program. Close it there and try again, or choose another name. The file is unchanged.</source>
        <translation>%1 está aberto em outro programa. Feche-o nesse programa e tente de novo, ou escolha outro nome. O arquivo não foi alterado.</translation>
    </message>
    <message>
        <source>Keeps the rows of one place, such as state=SP</source>
        <translation>Mantém as linhas de um local, como estado=SP</translation>
    </message>
    <message>
        <source>COLUMN=VALUE</source>
        <translation>COLUNA=VALOR</translation>
    </message>
    <message>
        <source>The period by which a list of patients is counted</source>
        <translation>O período de contagem de uma lista de pacientes</translation>
    </message>
    <message>
        <source>File to write: .png, .svg, .pdf, .csv, .gif, .html, .tex or .xml (SBML)</source>
        <translation>Arquivo a gravar: .png, .svg, .pdf, .csv, .gif, .html, .tex ou .xml (SBML)</translation>
    </message>
    <message>
        <source>Write --where as COLUMN=VALUE, such as --where state=SP.</source>
        <translation>Escreva --where como COLUNA=VALOR, por exemplo --where estado=SP.</translation>
    </message>
    <message>
        <source>%1: %2. For example, add --where &quot;%3=%4&quot;.</source>
        <translation>%1: %2. Por exemplo, acrescente --where &quot;%3=%4&quot;.</translation>
    </message>
    <message>
        <source>A file can have at most %1 rows. Keep only the part that you need.</source>
        <translation>Um arquivo pode ter no máximo %1 linhas. Mantenha só a parte necessária.</translation>
    </message>
    <message>
        <source>Counting by week or month needs dates with their year.</source>
        <translation>A contagem por semana ou por mês exige datas com o ano.</translation>
    </message>
    <message>
        <source>Each row is taken for one patient, and the %1 patients are counted by “%2”.</source>
        <translation>Cada linha é tomada como um paciente, e os %1 pacientes são contados por “%2”.</translation>
    </message>
    <message>
        <source>Rows without a readable date, which are left out: %1.</source>
        <translation>Linhas sem data legível, que ficam de fora: %1.</translation>
    </message>
    <message>
        <source>These have a row of their own, which is used without the rows of their divisions: %1.</source>
        <translation>Estes locais têm linha própria, que é usada sem as linhas de suas subdivisões: %1.</translation>
    </message>
    <message>
        <source>These have no row of their own, so each is the sum of its divisions: %1.</source>
        <translation>Estes locais não têm linha própria, e cada um é a soma de suas subdivisões: %1.</translation>
    </message>
    <message>
        <source>The table has several places. Choose one in the column “%1”: %2</source>
        <translation>A tabela tem vários locais. Escolha um na coluna “%1”: %2</translation>
    </message>
    <message>
        <source>The table has no column named “%1”. %2</source>
        <translation>A tabela não tem coluna chamada “%1”. %2</translation>
    </message>
    <message>
        <source>No row has “%1” in the column “%2”. %3</source>
        <translation>Nenhuma linha tem “%1” na coluna “%2”. %3</translation>
    </message>
    <message>
        <source>No row meets all of these choices.</source>
        <translation>Nenhuma linha atende a todas essas escolhas.</translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation>A leitura foi cancelada.</translation>
    </message>
    <message>
        <source>Only a list of patients can be counted by day, week or month. It has a date in each row, and no column of counts.</source>
        <translation>Só uma lista de pacientes pode ser contada por dia, semana ou mês. Ela tem uma data em cada linha e nenhuma coluna de contagens.</translation>
    </message>
    <message>
        <source>Rows can be chosen only in a table with a row of headings.</source>
        <translation>Só é possível escolher linhas em uma tabela com cabeçalho.</translation>
    </message>
    <message>
        <source>A condition needs a comparison, such as t &lt; 30.</source>
        <translation>Uma condição precisa de uma comparação, como t &lt; 30.</translation>
    </message>
    <message>
        <source>Write a condition and two values, as in if(t &lt; 30, 0.4, 0.1).</source>
        <translation>Escreva uma condição e dois valores, como em se(t &lt; 30; 0,4; 0,1).</translation>
    </message>
    <message>
        <source>A piecewise formula cannot be read. Write it as if(t &lt; 30, 0.4, 0.1).</source>
        <translation>Não é possível ler uma fórmula definida por partes. Escreva-a como se(t &lt; 30; 0,4; 0,1).</translation>
    </message>
    <message>
        <source>WhenEvent cannot be read. Write it as an event, such as “when I &gt; 100: beta = 0.1”.</source>
        <translation>Não é possível ler WhenEvent. Escreva-o como um evento, por exemplo “quando I &gt; 100: beta = 0,1”.</translation>
    </message>
    <message>
        <source>Only the model within odin({…}) is read. Values that the rest of the script gives it are not.</source>
        <translation>Só é lido o modelo dentro de odin({…}). Os valores que o restante do script lhe dá não são lidos.</translation>
    </message>
    <message>
        <source>The plots are not those of this script until that is corrected.</source>
        <translation>Os gráficos só serão os deste script depois que isso for corrigido.</translation>
    </message>
    <message>
        <source>The text has both forms of %1, so they are different names: %1 and %2.</source>
        <translation>O texto tem as duas formas de %1, por isso são nomes diferentes: %1 e %2.</translation>
    </message>
    <message>
        <source>The derivatives are with respect to %1, which is called t here.</source>
        <translation>As derivadas são em relação a %1, que aqui se chama t.</translation>
    </message>
    <message>
        <source>Paste its reactions as “S + I -&gt; 2 I: beta S I”, or open the model as SBML.</source>
        <translation>Cole as reações como “S + I -&gt; 2 I: beta S I”, ou abra o modelo em SBML.</translation>
    </message>
    <message>
        <source>Paste its rates as “S&apos; = -beta S I”, one on each line, and then the values.</source>
        <translation>Cole as taxas como “S&apos; = -beta S I”, uma em cada linha, e depois os valores.</translation>
    </message>
    <message>
        <source>This looks like %1, which is not read. %2</source>
        <translation>Este texto parece estar em %1, que o programa não lê. %2</translation>
    </message>
    <message>
        <source>This is SBML. Save it as a file, and open that.</source>
        <translation>Este texto é SBML. Salve-o em um arquivo e abra esse arquivo.</translation>
    </message>
    <message>
        <source>This is a fractional differential equation, which is not supported. For the ordinary one, of order 1, write S&apos; = …</source>
        <translation>Esta é uma equação diferencial fracionária, que o programa não aceita. Para a ordinária, de ordem 1, escreva S&apos; = …</translation>
    </message>
    <message>
        <source>This is a stochastic differential equation, whose noise term is not supported. Leave that term out. The flows of what remains can still be simulated stochastically.</source>
        <translation>Esta é uma equação diferencial estocástica, e o programa não aceita o termo de ruído. Retire esse termo. Os fluxos restantes ainda podem ser simulados de forma estocástica.</translation>
    </message>
    <message>
        <source>The function returns %1 rates, but its state has %2 variables.</source>
        <translation>A função devolve %1 taxas, mas o estado tem %2 variáveis.</translation>
    </message>
    <message>
        <source>The rates that this function returns depend neither on its state nor on the time.</source>
        <translation>As taxas que esta função devolve não dependem do estado nem do tempo.</translation>
    </message>
    <message>
        <source>%1 is returned in the place of %2. The solver goes by the order, and so does this model.</source>
        <translation>%1 é devolvido na posição de %2. O integrador segue a ordem, e este modelo também.</translation>
    </message>
    <message>
        <source>%1 comes from “%2” on line %3, which cannot be read, as code is never run.</source>
        <translation>%1 vem de “%2”, na linha %3, que não pode ser lido, pois o código nunca é executado.</translation>
    </message>
    <message>
        <source>%1 has no known value where the solver is called. That of line %2 is used.</source>
        <translation>%1 não tem valor conhecido no ponto em que o integrador é chamado. Usa-se o da linha %2.</translation>
    </message>
    <message>
        <source>The rates depend on “%1”, which cannot be read here, as code is never run. Write this part as a formula.</source>
        <translation>As taxas dependem de “%1”, que não pode ser lido aqui, pois o código nunca é executado. Escreva esta parte como fórmula.</translation>
    </message>
    <message>
        <source>The script computes too much to be read. Keep the function, the values and the solver&apos;s call.</source>
        <translation>O script faz cálculos demais para ser lido. Mantenha a função, os valores e a chamada do integrador.</translation>
    </message>
    <message>
        <source>The initial value of %1 comes from “%2” on line %3, which cannot be read. A default is used.</source>
        <translation>O valor inicial de %1 vem de “%2”, na linha %3, que não pode ser lido. Usa-se um valor padrão.</translation>
    </message>
    <message>
        <source>This is read as %1, from the function of line %2 and the solver&apos;s call on line %3.</source>
        <translation>O texto é lido como %1, a partir da função da linha %2 e da chamada do integrador na linha %3.</translation>
    </message>
    <message>
        <source>This is read as %1, from the function of line %2. No solver&apos;s call was found, so values are taken by their names.</source>
        <translation>O texto é lido como %1, a partir da função da linha %2. Não há chamada de integrador, por isso os valores são tomados pelos nomes.</translation>
    </message>
    <message>
        <source>“%1” on line %2 is not run, so any value that it sets is missing.</source>
        <translation>“%1”, na linha %2, não é executado, e faltam os valores que ele definiria.</translation>
    </message>
    <message>
        <source>“%1” on line %2 is not read. Only ordinary differential equations are.</source>
        <translation>“%1”, na linha %2, não é lido. Só são lidas equações diferenciais ordinárias.</translation>
    </message>
    <message>
        <source>The script solves again on line %1. Only its first run is read.</source>
        <translation>O script integra de novo na linha %1. Só a primeira simulação é lida.</translation>
    </message>
    <message>
        <source>The argument “%1” of %2 on line %3 is not used, so the solution here may differ. A change at a set time can be added as an event, such as “at t = 30: beta = 0.1”.</source>
        <translation>O argumento “%1” de %2, na linha %3, não é usado, e a solução aqui pode ser diferente. Uma mudança em um instante fixo pode ser escrita como evento, por exemplo “em t = 30: beta = 0,1”.</translation>
    </message>
    <message>
        <source>The function that %1 is given on line %2 cannot be read, so that call is passed over.</source>
        <translation>A função passada a %1 na linha %2 não pode ser lida, e essa chamada é ignorada.</translation>
    </message>
    <message>
        <source>The times given to %1 on line %2 cannot be read, so a default span is used.</source>
        <translation>Os tempos passados a %1 na linha %2 não podem ser lidos. Usa-se um intervalo padrão.</translation>
    </message>
    <message>
        <source>The function of line %1 changes values outside itself. If it remembers them from one call to the next, the solution here will differ.</source>
        <translation>A função da linha %1 altera valores externos a ela. Se os reutiliza de uma chamada para a outra, a solução aqui será diferente.</translation>
    </message>
    <message>
        <source>This is not an SBML file: it has no &lt;sbml&gt; element.</source>
        <translation>Este não é um arquivo SBML: falta o elemento &lt;sbml&gt;.</translation>
    </message>
    <message>
        <source>an event that sets both a concentration and its compartment&apos;s size</source>
        <translation>um evento que altera ao mesmo tempo uma concentração e o tamanho do seu compartimento</translation>
    </message>
    <message>
        <source>events with priorities</source>
        <translation>eventos com prioridades</translation>
    </message>
    <message>
        <source>an event with a delay</source>
        <translation>um evento com retardo</translation>
    </message>
    <message>
        <source>simultaneous events that use each other&apos;s values from before</source>
        <translation>eventos simultâneos que usam os valores anteriores uns dos outros</translation>
    </message>
    <message>
        <source>This SBML model uses %1, which Epiphase does not support.</source>
        <translation>Este modelo SBML usa %1, o que o Epiphase não aceita.</translation>
    </message>
    <message>
        <source>an element without its formula</source>
        <translation>um elemento sem fórmula</translation>
    </message>
    <message>
        <source>an infinite or undefined number</source>
        <translation>um número infinito ou indefinido</translation>
    </message>
    <message>
        <source>the function %1</source>
        <translation>a função %1</translation>
    </message>
    <message>
        <source>a delay</source>
        <translation>um retardo</translation>
    </message>
    <message>
        <source>In this SBML file %1 lacks an argument.</source>
        <translation>Neste arquivo SBML, falta um argumento para %1.</translation>
    </message>
    <message>
        <source>In this SBML file %1 is not defined, or is called with the wrong number of arguments.</source>
        <translation>Neste arquivo SBML, %1 não está definida ou é chamada com o número errado de argumentos.</translation>
    </message>
    <message>
        <source>In this SBML file %1 is not defined.</source>
        <translation>Neste arquivo SBML, %1 não está definido.</translation>
    </message>
    <message>
        <source>a document type or entity declaration</source>
        <translation>uma declaração de tipo de documento ou de entidade</translation>
    </message>
    <message>
        <source>This SBML file has too many elements, or a formula that is too long or too deeply nested.</source>
        <translation>Este arquivo SBML tem elementos demais, ou uma fórmula longa ou aninhada demais.</translation>
    </message>
    <message>
        <source>the package “%1”</source>
        <translation>o pacote “%1”</translation>
    </message>
    <message>
        <source>This is not valid SBML: %1.</source>
        <translation>Este SBML não é válido: %1.</translation>
    </message>
    <message>
        <source>This SBML file holds no model.</source>
        <translation>Este arquivo SBML não contém modelo.</translation>
    </message>
    <message>
        <source>In this SBML file the id “%1” is not valid, or is used twice.</source>
        <translation>Neste arquivo SBML, o identificador “%1” não é válido ou está repetido.</translation>
    </message>
    <message>
        <source>An SBML model can have at most %1 species, parameters and reactions.</source>
        <translation>Um modelo SBML pode ter no máximo %1 espécies, parâmetros e reações.</translation>
    </message>
    <message>
        <source>an algebraic rule</source>
        <translation>uma regra algébrica</translation>
    </message>
    <message>
        <source>a fast reaction</source>
        <translation>uma reação rápida</translation>
    </message>
    <message>
        <source>a reaction without a rate</source>
        <translation>uma reação sem taxa</translation>
    </message>
    <message>
        <source>In this SBML file %1 has no initial value.</source>
        <translation>Neste arquivo SBML, %1 não tem valor inicial.</translation>
    </message>
    <message>
        <source>This SBML model has no species and no rate rule, so it has no differential equation.</source>
        <translation>Este modelo SBML não tem espécies nem regras de taxa e, portanto, não tem equação diferencial.</translation>
    </message>
    <message>
        <source>SBML has no function %1.</source>
        <translation>O SBML não tem a função %1.</translation>
    </message>
    <message>
        <source>A formula of this model cannot be written as SBML.</source>
        <translation>Uma fórmula deste modelo não pode ser escrita em SBML.</translation>
    </message>
    <message>
        <source>Reading the table</source>
        <translation>Lendo a tabela</translation>
    </message>
    <message>
        <source>The table has several places. Tick one or more of them.</source>
        <translation>A tabela tem vários locais. Marque um ou mais.</translation>
    </message>
    <message>
        <source>That is too much for one table. Tick fewer places, or a smaller one.</source>
        <translation>São dados demais para uma tabela. Marque menos locais, ou um local menor.</translation>
    </message>
    <message>
        <source>Search places</source>
        <translation>Buscar locais</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>Locais</translation>
    </message>
    <message>
        <source>Count patients by</source>
        <translation>Contar pacientes por</translation>
    </message>
    <message>
        <source>day</source>
        <translation>dia</translation>
    </message>
    <message>
        <source>week</source>
        <translation>semana</translation>
    </message>
    <message>
        <source>month</source>
        <translation>mês</translation>
    </message>
    <message>
        <source>SBML model</source>
        <translation>Modelo SBML</translation>
    </message>
    <message>
        <source>The equations, with the present values and initial condition, for other programs.</source>
        <translation>As equações, com os valores e a condição inicial atuais, para outros programas.</translation>
    </message>
    <message>
        <source>The name “%1” must end in .png, .svg, .pdf, .csv, .gif, .html, .tex or .xml.</source>
        <translation>O nome “%1” deve terminar em .png, .svg, .pdf, .csv, .gif, .html, .tex ou .xml.</translation>
    </message>
    <message>
        <source>an event that resizes the compartment of a concentration with a rate rule</source>
        <translation>um evento que redimensiona o compartimento de uma concentração com regra de taxa</translation>
    </message>
    <message>
        <source>Largest Lyapunov exponent along the orbit: %1</source>
        <translation>Maior expoente de Lyapunov ao longo da órbita: %1</translation>
    </message>
    <message>
        <source>The rows of a map must be a whole number of steps apart.</source>
        <translation>As linhas de um mapa devem estar separadas por um número inteiro de passos.</translation>
    </message>
    <message>
        <source>Bifurcation curves are computed for ordinary differential equations, and not for maps or delays.</source>
        <translation>As curvas de bifurcação são calculadas para equações diferenciais ordinárias, e não para mapas ou equações com retardo.</translation>
    </message>
    <message>
        <source>Cycles of a delay equation are not computed. The bifurcation diagram shows the envelope of its oscillations.</source>
        <translation>Os ciclos de uma equação com retardo não são calculados. O diagrama de bifurcação mostra a envoltória das oscilações.</translation>
    </message>
    <message>
        <source>The search for cycles needs a map that does not depend on the step.</source>
        <translation>A busca de ciclos exige um mapa que não dependa do passo.</translation>
    </message>
    <message>
        <source>Stochastic simulation is for ordinary differential equations, and not for maps or delays.</source>
        <translation>A simulação estocástica é para equações diferenciais ordinárias, e não para mapas ou equações com retardo.</translation>
    </message>
    <message>
        <source>The equations depend on $t$. Write your own formula in a line “R0 = …”.</source>
        <translation>As equações dependem de $t$. Escreva a sua própria fórmula em uma linha “R0 = …”.</translation>
    </message>
    <message>
        <source>Count the steps with one letter, %1 or %2.</source>
        <translation>Conte os passos com uma só letra, %1 ou %2.</translation>
    </message>
    <message>
        <source>%1 counts the steps of this map. Give the parameter another name.</source>
        <translation>%1 conta os passos deste mapa. Dê outro nome ao parâmetro.</translation>
    </message>
    <message>
        <source>%1 is not known at that step. A map can use its variables up to the step that it computes, and other values at the present step.</source>
        <translation>%1 não é conhecido nesse passo. Um mapa pode usar suas variáveis até o passo que calcula, e os outros valores no passo atual.</translation>
    </message>
    <message>
        <source>A map cannot be mixed with derivatives or flows. Write every equation as x(n+1) = …, or every one as x&apos; = …</source>
        <translation>Um mapa não pode ser misturado com derivadas ou fluxos. Escreva todas as equações como x(n+1) = …, ou todas como x&apos; = …</translation>
    </message>
    <message>
        <source>%1 is not supported: only ordinary and delay differential equations and maps can be read.</source>
        <translation>%1 não tem suporte: só podem ser lidos mapas e equações diferenciais ordinárias ou com retardo.</translation>
    </message>
    <message>
        <source>The lines “lyapunov:”, “dulac:” and “compound:” are for ordinary differential equations.</source>
        <translation>As linhas “lyapunov:”, “dulac:” e “compound:” são para equações diferenciais ordinárias.</translation>
    </message>
    <message>
        <source>This time is in the future. A formula can use only the present and the past.</source>
        <translation>Este instante está no futuro. Uma fórmula só pode usar o presente e o passado.</translation>
    </message>
    <message>
        <source>A map or a delay equation cannot be solved backward in time. Begin the span at the initial time, $t$ = %1.</source>
        <translation>Um mapa ou uma equação com retardo não pode ser resolvido para trás no tempo. Comece o intervalo no instante inicial, $t$ = %1.</translation>
    </message>
    <message>
        <source>A history needs a delay in the equations, such as I(t - tau).</source>
        <translation>Um histórico exige um retardo nas equações, como I(t - tau).</translation>
    </message>
    <message>
        <source>A history can use only t, numbers and parameters.</source>
        <translation>Um histórico só pode usar t, números e parâmetros.</translation>
    </message>
    <message>
        <source>%1 has two histories. Remove one.</source>
        <translation>%1 tem dois históricos. Remova um deles.</translation>
    </message>
    <message>
        <source>A model can use at most %1 delayed values.</source>
        <translation>Um modelo pode usar no máximo %1 valores com retardo.</translation>
    </message>
    <message>
        <source>An event cannot use a delayed value.</source>
        <translation>Um evento não pode usar um valor com retardo.</translation>
    </message>
    <message>
        <source>A map cannot have a delay. For an earlier step write x(n-1).</source>
        <translation>Um mapa não pode ter retardo. Para um passo anterior, escreva x(n-1).</translation>
    </message>
    <message>
        <source>A delayed derivative makes a neutral equation, which is not supported.</source>
        <translation>Uma derivada com retardo forma uma equação neutra, para a qual não há suporte.</translation>
    </message>
    <message>
        <source>A delay must be constant: it can use only numbers, and parameters that no event changes.</source>
        <translation>Um retardo deve ser constante: só pode usar números e parâmetros que nenhum evento altere.</translation>
    </message>
    <message>
        <source>Cobweb</source>
        <translation>Diagrama de teia</translation>
    </message>
    <message>
        <source>The graph of a map of one variable, and an orbit&apos;s path between it and the diagonal.</source>
        <translation>O gráfico de um mapa de uma variável, e o caminho de uma órbita entre ele e a diagonal.</translation>
    </message>
    <message>
        <source>This panel is for differential equations, and this model is a map.</source>
        <translation>Este painel é para equações diferenciais, e este modelo é um mapa.</translation>
    </message>
    <message>
        <source>This panel is for a map, such as x(n+1) = r x(n) (1 - x(n)).</source>
        <translation>Este painel é para um mapa, como x(n+1) = r x(n) (1 - x(n)).</translation>
    </message>
    <message>
        <source>This panel is for equations without delays, whose rates depend on the present state alone.</source>
        <translation>Este painel é para equações sem retardo, cujas taxas dependem só do estado atual.</translation>
    </message>
    <message>
        <source>Only ordinary differential equations are exported as SBML, and not maps or delays.</source>
        <translation>Só equações diferenciais ordinárias são exportadas em SBML, e não mapas ou equações com retardo.</translation>
    </message>
    <message>
        <source>Rightmost roots: %1.</source>
        <translation>Raízes mais à direita: %1.</translation>
    </message>
    <message>
        <source>An oscillation persists.</source>
        <translation>Uma oscilação persiste.</translation>
    </message>
    <message>
        <source>rightmost characteristic roots</source>
        <translation>raízes características mais à direita</translation>
    </message>
    <message>
        <source>The largest modulus of an eigenvalue is %1. A map is stable where that is below 1.</source>
        <translation>O maior módulo de um autovalor é %1. Um mapa é estável onde ele é menor que 1.</translation>
    </message>
    <message>
        <source>For a map $V$ is $I$ − $T$, where $T$ holds the transitions of one step.</source>
        <translation>Em um mapa, $V$ é $I$ − $T$, em que $T$ contém as transições de um passo.</translation>
    </message>
    <message>
        <source>largest Lyapunov exponent</source>
        <translation>maior expoente de Lyapunov</translation>
    </message>
    <message>
        <source>below: the largest Lyapunov exponent, positive in chaos</source>
        <translation>abaixo: o maior expoente de Lyapunov, positivo no caos</translation>
    </message>
    <message>
        <source>oscillation, simulated</source>
        <translation>oscilação, simulada</translation>
    </message>
    <message>
        <source>none found</source>
        <translation>nenhuma encontrada</translation>
    </message>
    <message>
        <source>%1 with an integral over the delay</source>
        <translation>%1 com uma integral sobre o retardo</translation>
    </message>
    <message>
        <source>rightmost roots</source>
        <translation>raízes mais à direita</translation>
    </message>
    <message>
        <source>%1 turns negative at $t$ = %2: in one step it loses more than it holds.</source>
        <translation>%1 fica negativo em $t$ = %2: em um passo perde mais do que contém.</translation>
    </message>
    <message>
        <source>%1 turns negative at $t$ = %2. Those who leave it after the delay must first be in it: check its initial value against the history.</source>
        <translation>%1 fica negativo em $t$ = %2. Quem sai dele após o retardo precisa antes estar nele: confira o valor inicial com o histórico.</translation>
    </message>
    <message>
        <source>The table has %1 × %2 values, and %3 × %4 are needed.</source>
        <translation>A tabela tem %1 × %2 valores, e são necessários %3 × %4.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1” não é um número.</translation>
    </message>
    <message>
        <source>The index %1 is on the right side only. Put it on the left too, or write sum(%1, …).</source>
        <translation>O índice %1 só aparece do lado direito. Ponha-o também à esquerda, ou escreva soma(%1, …).</translation>
    </message>
    <message>
        <source>An index of %1 is negative here.</source>
        <translation>Um índice de %1 é negativo aqui.</translation>
    </message>
    <message>
        <source>The index %1 has no range. Add a line such as %1 in 1..3.</source>
        <translation>O índice %1 não tem intervalo. Acrescente uma linha como %1 em 1..3.</translation>
    </message>
    <message>
        <source>This is %1, which %2 does not have. Give the first or last entry a line of its own, or write if(i &gt; 1, …, 0).</source>
        <translation>Isto é %1, que não existe em %2. Dê uma linha própria à primeira ou à última entrada, ou escreva se(i &gt; 1, …, 0).</translation>
    </message>
    <message>
        <source>%1 has no index, so %1[%2] is the product of %1 and %2.</source>
        <translation>%1 não tem índice, logo %1[%2] é o produto de %1 por %2.</translation>
    </message>
    <message>
        <source>An index goes up in steps of 1.</source>
        <translation>Um índice cresce de 1 em 1.</translation>
    </message>
    <message>
        <source>An index goes from a number that is not negative up to a larger one, as in 1..3.</source>
        <translation>Um índice vai de um número não negativo até outro maior, como em 1..3.</translation>
    </message>
    <message>
        <source>%1 has two ranges. Use another letter for one of them.</source>
        <translation>%1 tem dois intervalos. Use outra letra para um deles.</translation>
    </message>
    <message>
        <source>The range needs the value of %1. Add a line such as %1 = 3.</source>
        <translation>O intervalo precisa do valor de %1. Acrescente uma linha como %1 = 3.</translation>
    </message>
    <message>
        <source>Write a sum as sum(j, x[j]), or with its own range as sum(j in 1..3, x[j]).</source>
        <translation>Escreva uma soma como soma(j, x[j]) ou, com intervalo próprio, como soma(j em 1..3, x[j]).</translation>
    </message>
    <message>
        <source>%1 is an index or the end of a range, so it cannot have another meaning.</source>
        <translation>%1 é um índice ou o extremo de um intervalo, e não pode ter outro significado.</translation>
    </message>
    <message>
        <source>An index must be a whole number. It can use other indices, and the names in their ranges.</source>
        <translation>Um índice deve ser um número inteiro. Ele pode usar outros índices e os nomes que aparecem nos intervalos deles.</translation>
    </message>
    <message>
        <source>An index can be at most %1.</source>
        <translation>Um índice pode valer no máximo %1.</translation>
    </message>
    <message>
        <source>With its indices written out, the model has more than %1 names and signs.</source>
        <translation>Com os índices expandidos, o modelo tem mais de %1 nomes e sinais.</translation>
    </message>
    <message>
        <source>%1 has one index, so its list cannot have rows.</source>
        <translation>%1 tem um só índice, e a sua lista não pode ter linhas.</translation>
    </message>
    <message>
        <source>The list of %1 has %2 values. It needs %3, for the indices %4 to %5.</source>
        <translation>A lista de %1 tem %2 valores. São necessários %3, para os índices de %4 a %5.</translation>
    </message>
    <message>
        <source>This row of %1 has %2 values. It needs %3.</source>
        <translation>Esta linha de %1 tem %2 valores. São necessários %3.</translation>
    </message>
    <message>
        <source>The list of %1 has %2 values. It needs %3 rows of %4.</source>
        <translation>A lista de %1 tem %2 valores. São necessárias %3 linhas de %4.</translation>
    </message>
    <message>
        <source>A list can have at most two indices. Give %1 by a formula.</source>
        <translation>Uma lista pode ter no máximo dois índices. Defina %1 por uma fórmula.</translation>
    </message>
    <message>
        <source>%1 must have the same number of indices everywhere.</source>
        <translation>%1 deve ter o mesmo número de índices em toda parte.</translation>
    </message>
    <message>
        <source>%1 needs an index here, as in %1[i]. For the total write sum(%1).</source>
        <translation>%1 precisa de um índice aqui, como em %1[i]. Para o total, escreva soma(%1).</translation>
    </message>
    <message>
        <source>Groups in time</source>
        <translation>Grupos no tempo</translation>
    </message>
    <message>
        <source>One compartment of every group, as a heat map against time.</source>
        <translation>Um compartimento de cada grupo, como mapa de calor ao longo do tempo.</translation>
    </message>
    <message>
        <source>Attack rate by group</source>
        <translation>Taxa de ataque por grupo</translation>
    </message>
    <message>
        <source>The share of each group that is infected within the time span.</source>
        <translation>A fração de cada grupo que se infecta no intervalo de tempo.</translation>
    </message>
    <message>
        <source>This panel needs variables with an index, such as I[i].</source>
        <translation>Este painel exige variáveis com índice, como I[i].</translation>
    </message>
    <message>
        <source>This panel needs susceptible and infected compartments with the same index, such as S[i] and I[i].</source>
        <translation>Este painel exige compartimentos de suscetíveis e de infectados com o mesmo índice, como S[i] e I[i].</translation>
    </message>
    <message>
        <source>This panel is computed for up to %1 variables.</source>
        <translation>Este painel é calculado para até %1 variáveis.</translation>
    </message>
    <message>
        <source>attack rate</source>
        <translation>taxa de ataque</translation>
    </message>
    <message>
        <source>infections per 100 of the group</source>
        <translation>infecções por 100 do grupo</translation>
    </message>
    <message>
        <source>all groups: %1 %</source>
        <translation>todos os grupos: %1 %</translation>
    </message>
    <message>
        <source>flows between groups are not drawn</source>
        <translation>os fluxos entre grupos não são desenhados</translation>
    </message>
    <message>
        <source>colour: %1</source>
        <translation>cor: %1</translation>
    </message>
    <message>
        <source>group</source>
        <translation>grupo</translation>
    </message>
    <message>
        <source>The values are totals over the groups.</source>
        <translation>Os valores são totais de todos os grupos.</translation>
    </message>
    <message>
        <source>%1: %2 values</source>
        <translation>%1: %2 valores</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Colar</translation>
    </message>
    <message>
        <source>Takes the values from cells that were copied in a spreadsheet.</source>
        <translation>Usa os valores de células copiadas de uma planilha.</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Takes the values from a CSV file or a workbook.</source>
        <translation>Usa os valores de um arquivo CSV ou de uma planilha.</translation>
    </message>
    <message>
        <source>select a cell</source>
        <translation>selecionar uma célula</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Colorir por</translation>
    </message>
    <message>
        <source>%1 by group</source>
        <translation>%1 por grupo</translation>
    </message>
    <message>
        <source>Apply the optimal controls, which are columns too</source>
        <translation>Aplica os controles ótimos, que também viram colunas</translation>
    </message>
    <message>
        <source>The optimal controls, and their cost</source>
        <translation>Os controles ótimos e seu custo</translation>
    </message>
    <message>
        <source>Hold out the rows after this time, and forecast them</source>
        <translation>Deixa de fora as linhas após este tempo e as prevê</translation>
    </message>
    <message>
        <source>Elasticities, PRCC or Sobol indices of a measure</source>
        <translation>Elasticidades, PRCC ou índices de Sobol de uma medida</translation>
    </message>
    <message>
        <source>The measure, such as R0, peak(I), final(C) or equilibrium(I)</source>
        <translation>A medida, como R0, peak(I), final(C) ou equilibrium(I)</translation>
    </message>
    <message>
        <source>The method; by default, local</source>
        <translation>O método; por padrão, local</translation>
    </message>
    <message>
        <source>A parameter and its range, such as b=0.3..0.9; by default, each by 25 %</source>
        <translation>Um parâmetro e seu intervalo, como b=0.3..0.9; por padrão, cada um em 25 %</translation>
    </message>
    <message>
        <source>The number of samples; by default 1000</source>
        <translation>O número de amostras; por padrão, 1000</translation>
    </message>
    <message>
        <source>A named scenario, such as &quot;masks: b=0.3; m=5000&quot;</source>
        <translation>Um cenário com nome, como &quot;máscaras: b=0,3; m=5000&quot;</translation>
    </message>
    <message>
        <source>A table of scenarios, with the infections averted</source>
        <translation>Uma tabela de cenários, com as infecções evitadas</translation>
    </message>
    <message>
        <source>until $t$ = %1</source>
        <translation>até $t$ = %1</translation>
    </message>
    <message>
        <source>“%1” needs the form NAME=LOW..HIGH.</source>
        <translation>“%1” precisa ter a forma NOME=MÍNIMO..MÁXIMO.</translation>
    </message>
    <message>
        <source>The range of %1 must go from a smaller number to a larger one.</source>
        <translation>O intervalo de %1 deve ir de um número menor a um maior.</translation>
    </message>
    <message>
        <source>The cost has no finite value with constant controls. %1</source>
        <translation>O custo não tem valor finito com controles constantes. %1</translation>
    </message>
    <message>
        <source>The fitted model could not be solved up to the end time.</source>
        <translation>Não foi possível resolver o modelo ajustado até o tempo final.</translation>
    </message>
    <message>
        <source>The sensitivity of “%1” is not computed. Use R0, infections, peak(I), peak_time(I), final(I) or equilibrium(I).</source>
        <translation>A sensibilidade de “%1” não é calculada. Use R0, infections, peak(I), peak_time(I), final(I) ou equilibrium(I).</translation>
    </message>
    <message>
        <source>“%1” needs a line such as “infected: I” in the equations.</source>
        <translation>“%1” precisa de uma linha como “infectados: I” nas equações.</translation>
    </message>
    <message>
        <source>A measure can use at most %1 results.</source>
        <translation>Uma medida pode usar no máximo %1 resultados.</translation>
    </message>
    <message>
        <source>Too few samples have a value of the measure.</source>
        <translation>Poucas amostras têm um valor da medida.</translation>
    </message>
    <message>
        <source>The measure does not vary over these ranges.</source>
        <translation>A medida não varia nestes intervalos.</translation>
    </message>
    <message>
        <source>The measure is 0 at these values, so it has no elasticity.</source>
        <translation>A medida vale 0 com estes valores, e por isso não tem elasticidade.</translation>
    </message>
    <message>
        <source>The measure has no value at these values of the parameters.</source>
        <translation>A medida não tem valor com estes parâmetros.</translation>
    </message>
    <message>
        <source>At most %1 parameters can be varied together. Choose some.</source>
        <translation>No máximo %1 parâmetros podem variar juntos. Escolha alguns.</translation>
    </message>
    <message>
        <source>No parameter is varied. Choose one, and give it a range if its value is 0.</source>
        <translation>Nenhum parâmetro varia. Escolha um e, se ele valer 0, dê-lhe um intervalo.</translation>
    </message>
    <message>
        <source>A control needs bounds, as in “control: u in [0, 1]”.</source>
        <translation>Um controle precisa de limites, como em “controle: u em [0; 1]”.</translation>
    </message>
    <message>
        <source>Optimal control needs lines such as “control: u in [0, 1]” and “minimize: I + u^2”.</source>
        <translation>O controle ótimo precisa de linhas como “controle: u em [0; 1]” e “minimizar: I + u^2”.</translation>
    </message>
    <message>
        <source>%1 cannot be a control. It must be a parameter, and be declared once.</source>
        <translation>%1 não pode ser um controle. Ele deve ser um parâmetro, declarado uma só vez.</translation>
    </message>
    <message>
        <source>A model can have at most %1 controls.</source>
        <translation>Um modelo pode ter no máximo %1 controles.</translation>
    </message>
    <message>
        <source>The bounds of a control can use only numbers, and parameters that are not controls.</source>
        <translation>Os limites de um controle só podem usar números e parâmetros que não sejam controles.</translation>
    </message>
    <message>
        <source>Optimal control is computed for ordinary differential equations without events.</source>
        <translation>O controle ótimo é calculado para equações diferenciais ordinárias sem eventos.</translation>
    </message>
    <message>
        <source>Optimal control is computed for up to %1 variables.</source>
        <translation>O controle ótimo é calculado para até %1 variáveis.</translation>
    </message>
    <message>
        <source>%1 at the end</source>
        <translation>%1 no fim</translation>
    </message>
    <message>
        <source>minimise %1</source>
        <translation>minimizar %1</translation>
    </message>
    <message>
        <source>The range of %1 cannot reach %2: the model requires %3.</source>
        <translation>O intervalo de %1 não pode chegar a %2: o modelo exige %3.</translation>
    </message>
    <message>
        <source>The threshold and its bifurcation</source>
        <translation>O limiar e sua bifurcação</translation>
    </message>
    <message>
        <source>Optimal control</source>
        <translation>Controle ótimo</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>Previsão</translation>
    </message>
    <message>
        <source>The fitted curve beyond the data, with a prediction interval. Rows can be held out to test it.</source>
        <translation>A curva ajustada além dos dados, com um intervalo de predição. Pode-se deixar linhas de fora para testá-la.</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Cenários</translation>
    </message>
    <message>
        <source>The peak, the infections and the infections averted in each compared run.</source>
        <translation>O pico, as infecções e as infecções evitadas em cada simulação comparada.</translation>
    </message>
    <message>
        <source>Sensitivity indices</source>
        <translation>Índices de sensibilidade</translation>
    </message>
    <message>
        <source>A tornado plot of how much each parameter moves a measure: elasticities, PRCC or Sobol indices.</source>
        <translation>Um gráfico de tornado de quanto cada parâmetro altera uma medida: elasticidades, PRCC ou índices de Sobol.</translation>
    </message>
    <message>
        <source>Uncertainty of the measure</source>
        <translation>Incerteza da medida</translation>
    </message>
    <message>
        <source>The distribution of the measure while the parameters vary over their ranges.</source>
        <translation>A distribuição da medida quando os parâmetros variam em seus intervalos.</translation>
    </message>
    <message>
        <source>Scatter plot</source>
        <translation>Gráfico de dispersão</translation>
    </message>
    <message>
        <source>The measure against one parameter, while all of them vary.</source>
        <translation>A medida em função de um parâmetro, enquanto todos variam.</translation>
    </message>
    <message>
        <source>Optimal controls</source>
        <translation>Controles ótimos</translation>
    </message>
    <message>
        <source>The controls in time that minimise the model&apos;s cost.</source>
        <translation>Os controles, ao longo do tempo, que minimizam o custo do modelo.</translation>
    </message>
    <message>
        <source>With and without control</source>
        <translation>Com e sem controle</translation>
    </message>
    <message>
        <source>The epidemic under the optimal controls, beside the one without them.</source>
        <translation>A epidemia sob os controles ótimos, ao lado da epidemia sem eles.</translation>
    </message>
    <message>
        <source>Optimality system</source>
        <translation>Sistema de otimalidade</translation>
    </message>
    <message>
        <source>The Hamiltonian, the adjoint equations and the optimality conditions.</source>
        <translation>O hamiltoniano, as equações adjuntas e as condições de otimalidade.</translation>
    </message>
    <message>
        <source>Interventions and sensitivity</source>
        <translation>Intervenções e sensibilidade</translation>
    </message>
    <message>
        <source>“%1” is not understood. Write changes like b = 0.3; m = 5000.</source>
        <translation>“%1” não foi entendido. Escreva as mudanças como b = 0,3; m = 5000.</translation>
    </message>
    <message>
        <source>The number of samples must be from %1 to %2.</source>
        <translation>O número de amostras deve ir de %1 a %2.</translation>
    </message>
    <message>
        <source>without control</source>
        <translation>sem controle</translation>
    </message>
    <message>
        <source>constant controls</source>
        <translation>controles constantes</translation>
    </message>
    <message>
        <source>optimal control</source>
        <translation>controle ótimo</translation>
    </message>
    <message>
        <source>control</source>
        <translation>controle</translation>
    </message>
    <message>
        <source>95 % prediction interval</source>
        <translation>intervalo de predição de 95 %</translation>
    </message>
    <message>
        <source>drag the line to hold out rows</source>
        <translation>arraste a linha para deixar dados de fora</translation>
    </message>
    <message>
        <source>% of the samples</source>
        <translation>% das amostras</translation>
    </message>
    <message>
        <source>at the sliders&apos; values</source>
        <translation>nos valores atuais</translation>
    </message>
    <message>
        <source>fitted up to here</source>
        <translation>ajustado até aqui</translation>
    </message>
    <message>
        <source>$R_0$ does not only rise or only fall with %1, so it cannot be the axis.</source>
        <translation>$R_0$ não é monótono em %1, e por isso não pode ser o eixo.</translation>
    </message>
    <message>
        <source>as %1 varies</source>
        <translation>variando %1</translation>
    </message>
    <message>
        <source>95 % of the samples</source>
        <translation>95 % das amostras</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>amostras</translation>
    </message>
    <message>
        <source>To add a scenario, choose Scenarios in the Analyse menu.</source>
        <translation>Para acrescentar um cenário, escolha Cenários no menu Analisar.</translation>
    </message>
    <message>
        <source>PRCC with %1</source>
        <translation>PRCC com %1</translation>
    </message>
    <message>
        <source>elasticity of %1</source>
        <translation>%1: elasticidade</translation>
    </message>
    <message>
        <source>share of the variance of %1</source>
        <translation>%1: fração da variância</translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation>intervalo de 95 %</translation>
    </message>
    <message>
        <source>first order</source>
        <translation>primeira ordem</translation>
    </message>
    <message>
        <source>total</source>
        <translation>total</translation>
    </message>
    <message>
        <source>the largest %1 of %2</source>
        <translation>os %1 maiores de %2</translation>
    </message>
    <message>
        <source>Optimality condition for %1</source>
        <translation>Condição de otimalidade para %1</translation>
    </message>
    <message>
        <source>%1 = %3 where %2 &gt; 0, and %1 = %4 where %2 &lt; 0. It lies between them only on a singular arc, where %2 stays 0.</source>
        <translation>%1 = %3 onde %2 &gt; 0, e %1 = %4 onde %2 &lt; 0. Fica entre eles só num arco singular, onde %2 permanece 0.</translation>
    </message>
    <message>
        <source>%1 minimises $H$ from %3 to %4. Between these bounds, %2 = 0.</source>
        <translation>%1 minimiza $H$ entre %3 e %4. No interior desses limites, %2 = 0.</translation>
    </message>
    <message>
        <source>cost %1</source>
        <translation>custo %1</translation>
    </message>
    <message>
        <source>cost %1, against %2 without control</source>
        <translation>custo %1, contra %2 sem controle</translation>
    </message>
    <message>
        <source>cost %1, against %2 with constant controls</source>
        <translation>custo %1, contra %2 com controles constantes</translation>
    </message>
    <message>
        <source>A local optimum: it meets Pontryagin&apos;s condition.</source>
        <translation>Um ótimo local: satisfaz a condição de Pontryagin.</translation>
    </message>
    <message>
        <source>Solving again…</source>
        <translation>Resolvendo de novo…</translation>
    </message>
    <message>
        <source>Not converged: the equations are too stiff or too fast for this time span. Shorten it.</source>
        <translation>Não convergiu: as equações são rígidas ou rápidas demais para este intervalo de tempo. Encurte-o.</translation>
    </message>
    <message>
        <source>Not converged: the cost has no finite derivative.</source>
        <translation>Não convergiu: o custo não tem derivada finita.</translation>
    </message>
    <message>
        <source>Hamiltonian</source>
        <translation>Hamiltoniano</translation>
    </message>
    <message>
        <source>Adjoint equations</source>
        <translation>Equações adjuntas</translation>
    </message>
    <message>
        <source>Transversality conditions, at the end time</source>
        <translation>Condições de transversalidade, no tempo final</translation>
    </message>
    <message>
        <source>estimate</source>
        <translation>estimativa</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>not identifiable</source>
        <translation>não identificável</translation>
    </message>
    <message>
        <source>held out and inside the interval: %1 of %2</source>
        <translation>deixados de fora e dentro do intervalo: %1 de %2</translation>
    </message>
    <message>
        <source>Refitted curves that could not be solved, and are left out of the interval: %1.</source>
        <translation>Curvas reajustadas que não puderam ser resolvidas e ficam fora do intervalo: %1.</translation>
    </message>
    <message>
        <source>forecast</source>
        <translation>previsão</translation>
    </message>
    <message>
        <source>baseline</source>
        <translation>referência</translation>
    </message>
    <message>
        <source>These values violate %1.</source>
        <translation>Estes valores violam %1.</translation>
    </message>
    <message>
        <source>The curve is still rising at the end of the time span.</source>
        <translation>A curva ainda sobe no fim do intervalo de tempo.</translation>
    </message>
    <message>
        <source>peak of %1</source>
        <translation>pico de %1</translation>
    </message>
    <message>
        <source>time of peak</source>
        <translation>instante do pico</translation>
    </message>
    <message>
        <source>infections</source>
        <translation>infecções</translation>
    </message>
    <message>
        <source>averted</source>
        <translation>evitadas</translation>
    </message>
    <message>
        <source>% averted</source>
        <translation>% evitadas</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>range</source>
        <translation>faixa</translation>
    </message>
    <message>
        <source>PRCC</source>
        <translation>PRCC</translation>
    </message>
    <message>
        <source>Local elasticities</source>
        <translation>Elasticidades locais</translation>
    </message>
    <message>
        <source>Latin hypercube and PRCC</source>
        <translation>Hipercubo latino e PRCC</translation>
    </message>
    <message>
        <source>Sobol indices</source>
        <translation>Índices de Sobol</translation>
    </message>
    <message>
        <source>time of the peak of %1</source>
        <translation>instante do pico de %1</translation>
    </message>
    <message>
        <source>final %1</source>
        <translation>%1 final</translation>
    </message>
    <message>
        <source>Samples left out, as they violate a constraint or have no value of the measure: %1 of %2.</source>
        <translation>Amostras descartadas, por violarem uma restrição ou não terem valor da medida: %1 de %2.</translation>
    </message>
    <message>
        <source>The measure is not monotone in %1, so the PRCC understates the effect. Use Sobol indices.</source>
        <translation>A medida não é monótona em %1, e por isso o PRCC subestima o efeito. Use os índices de Sobol.</translation>
    </message>
    <message>
        <source>%1 samples</source>
        <translation>%1 amostras</translation>
    </message>
    <message>
        <source>by central differences</source>
        <translation>por diferenças centrais</translation>
    </message>
    <message>
        <source>exact derivatives</source>
        <translation>derivadas exatas</translation>
    </message>
    <message>
        <source>median %1</source>
        <translation>mediana %1</translation>
    </message>
    <message>
        <source>95 % from %1 to %2</source>
        <translation>95 % entre %1 e %2</translation>
    </message>
    <message>
        <source>At %1 (%2): %3. The infected entries of the right eigenvector $w$ sum to 1, and $v·w$ = 1.</source>
        <translation>Em %1 (%2). %3. As componentes infectadas do autovetor à direita $w$ somam 1, e $v·w$ = 1.</translation>
    </message>
    <message>
        <source>Fit the rows up to $t$ =</source>
        <translation>Ajustar as linhas até $t$ =</translation>
    </message>
    <message>
        <source>hold out rows</source>
        <translation>deixar linhas de fora</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Amostras</translation>
    </message>
    <message>
        <source>change the sensitivity analysis</source>
        <translation>alterar a análise de sensibilidade</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Least value of %1</source>
        <translation>Menor valor de %1</translation>
    </message>
    <message>
        <source>Greatest value of %1</source>
        <translation>Maior valor de %1</translation>
    </message>
    <message>
        <source>Sensitivity analysis</source>
        <translation>Análise de sensibilidade</translation>
    </message>
    <message>
        <source>choose a scatter plot</source>
        <translation>escolher um gráfico de dispersão</translation>
    </message>
    <message>
        <source>Band over the varied parameters</source>
        <translation>Faixa para os parâmetros que variam</translation>
    </message>
    <message>
        <source>R₀ on the horizontal axis</source>
        <translation>R₀ no eixo horizontal</translation>
    </message>
    <message>
        <source>Castillo-Chavez and Song&apos;s a and b</source>
        <translation>Coeficientes a e b de Castillo-Chavez e Song</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Mudanças</translation>
    </message>
    <message>
        <source>for example, %1</source>
        <translation>por exemplo, %1</translation>
    </message>
    <message>
        <source>A scenario changes a few values, separated by semicolons. The others follow the sliders. Empty a row to remove it.</source>
        <translation>Um cenário muda alguns valores, separados por ponto e vírgula. Os demais seguem os controles deslizantes. Esvazie uma linha para removê-la.</translation>
    </message>
    <message>
        <source>edit the scenarios</source>
        <translation>editar os cenários</translation>
    </message>
    <message>
        <source>Give --until a time or, if the table has dates, a date such as 2024-01-31.</source>
        <translation>Dê a --until um tempo ou, se a tabela tiver datas, uma data como 2024-01-31.</translation>
    </message>
    <message>
        <source>No row is held out, as the last is at $t$ = %1.</source>
        <translation>Nenhuma linha fica de fora, pois a última está em $t$ = %1.</translation>
    </message>
    <message>
        <source>The equations depend on $t$ and are not periodic, so there is no $R_0$.</source>
        <translation>As equações dependem de $t$ e não são periódicas, por isso não há $R_0$.</translation>
    </message>
    <message>
        <source>%1 has no default range at its present value. Give it one.</source>
        <translation>%1 não tem intervalo padrão no valor atual. Informe um.</translation>
    </message>
    <message>
        <source>To maximise a formula, minimise it with a minus sign, as in “minimize: -N”.</source>
        <translation>Para maximizar uma fórmula, minimize-a com um sinal de menos, como em “minimizar: -N”.</translation>
    </message>
    <message>
        <source>%1 changes in time. Write peak(%1), final(%1) or equilibrium(%1).</source>
        <translation>%1 muda com o tempo. Escreva peak(%1), final(%1) ou equilibrium(%1).</translation>
    </message>
    <message>
        <source>This solution violates %1. Only the controls&apos; bounds are imposed, so add a penalty to the cost.</source>
        <translation>Esta solução viola %1. Só os limites dos controles são impostos; acrescente uma penalidade ao custo.</translation>
    </message>
    <message>
        <source>Not converged: it violates Pontryagin&apos;s condition by %1 %.</source>
        <translation>Não convergiu: viola a condição de Pontryagin em %1 %.</translation>
    </message>
    <message>
        <source>%1 is a variable. For its initial value, write %2.</source>
        <translation>%1 é uma variável. Para seu valor inicial, escreva %2.</translation>
    </message>
    <message>
        <source>A script or LaTeX can have at most %1 names and signs. Keep only the model.</source>
        <translation>Um script ou um texto em LaTeX pode ter no máximo %1 nomes e sinais. Deixe só o modelo.</translation>
    </message>
    <message>
        <source>The steps of a web page can have at most %1 frames in all. Use fewer frames.</source>
        <translation>As etapas de uma página web podem ter no máximo %1 quadros ao todo. Use menos quadros.</translation>
    </message>
    <message>
        <source>infections go from %2 to %1</source>
        <translation>as infecções vão de %2 para %1</translation>
    </message>
    <message>
        <source>%1 in %2&#xa0;%</source>
        <translation>%1 em %2&#xa0;%</translation>
    </message>
    <message>
        <source>unstable outside the circle</source>
        <translation>instável fora do círculo</translation>
    </message>
    <message>
        <source>Jacobian</source>
        <translation>Jacobiana</translation>
    </message>
    <message>
        <source>Castillo-Chavez and Song&apos;s coefficients: $a$ = %1, $b$ = %2</source>
        <translation>Coeficientes de Castillo-Chavez e Song: $a$ = %1, $b$ = %2</translation>
    </message>
    <message>
        <source>Values that can be changed: %1.</source>
        <translation>Valores que podem ser alterados: %1.</translation>
    </message>
    <message>
        <source>%1, out of view</source>
        <translation>%1, fora do gráfico</translation>
    </message>
    <message>
        <source>Next-generation number %1.</source>
        <translation>Pela matriz de próxima geração, %1.</translation>
    </message>
    <message>
        <source>none: the conservation laws fix every variable</source>
        <translation>nenhum: as leis de conservação fixam todas as variáveis</translation>
    </message>
    <message>
        <source>An equilibrium is non-hyperbolic all along the range, so its branch and its bifurcations are not shown.</source>
        <translation>Um equilíbrio é não hiperbólico em todo o intervalo, por isso seu ramo e suas bifurcações não são mostrados.</translation>
    </message>
</context>
</TS>
