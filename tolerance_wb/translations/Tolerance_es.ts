<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es" sourcelanguage="en">
  <!-- Translated by a language model. Corrections by native speakers are welcome. -->
  <context>
    <name>Tolerance</name>
    <message>
      <source>* first choice</source>
      <translation>* primera opción</translation>
    </message>
    <message>
      <source>A MATERIAL is one of {names}, or its values: expansion in µm/(m·K), then optionally modulus in GPa, Poisson's ratio and yield in MPa, as in 11.5:210:0.3:305.</source>
      <translation>Un MATERIAL es uno de {names}, o sus valores: dilatación en µm/(m·K) y, opcionalmente, módulo en GPa, coeficiente de Poisson y límite elástico en MPa, como 11.5:210:0.3:305.</translation>
    </message>
    <message>
      <source>A class is for a cylinder, or for two faces opposite each other. This length takes deviations or limits, such as +0.1/0.</source>
      <translation>Una clase es para un cilindro o dos caras opuestas. Esta longitud lleva desviaciones o límites, como +0.1/0.</translation>
    </message>
    <message>
      <source>A class, deviations or limits, such as H7 or ±0.1</source>
      <translation>Una clase, desviaciones o límites, como H7 o ±0,1</translation>
    </message>
    <message>
      <source>A clearance fit does not grip. Choose one with interference.</source>
      <translation>Un ajuste con juego no sujeta. Elija uno con apriete.</translation>
    </message>
    <message>
      <source>A distance, a radius or an angle makes no fit.</source>
      <translation>Una distancia, un radio o un ángulo no forman ajuste.</translation>
    </message>
    <message>
      <source>A firm press for bushes and hubs under light load.</source>
      <translation>Prensado firme para casquillos y cubos con poca carga.</translation>
    </message>
    <message>
      <source>A fit needs a shaft as well as a hole.</source>
      <translation>Un ajuste necesita un eje además del agujero.</translation>
    </message>
    <message>
      <source>A fit takes a hole (capital letters) and then a shaft (small letters).</source>
      <translation>Un ajuste lleva un agujero (mayúsculas) y después un eje (minúsculas).</translation>
    </message>
    <message>
      <source>A flat face has a size with a cylinder only as a keyway's floor or a flat on it. Select the opposite face, or another flat one.</source>
      <translation>Una cara plana solo tiene medida con un cilindro como fondo de chavetero o rebaje. Seleccione la cara opuesta u otra plana.</translation>
    </message>
    <message>
      <source>A flat face has no size alone. Select the opposite face too, or another.</source>
      <translation>Una cara plana sola no tiene medida. Seleccione también la opuesta, u otra.</translation>
    </message>
    <message>
      <source>A heavy press that carries torque; check the hub's stress.</source>
      <translation>Prensado fuerte que transmite par; compruebe la tensión del cubo.</translation>
    </message>
    <message>
      <source>A lasting joint of steel parts, pressed or shrunk.</source>
      <translation>Unión duradera de piezas de acero, a presión o en caliente.</translation>
    </message>
    <message>
      <source>A length cannot become an angle, nor an angle a length.</source>
      <translation>Una longitud no puede pasar a ser un ángulo, ni al revés.</translation>
    </message>
    <message>
      <source>A light press that holds a bush or a pin, but carries no torque.</source>
      <translation>Prensado ligero que sujeta un casquillo o un pasador, sin transmitir par.</translation>
    </message>
    <message>
      <source>A link needs a factor, such as 1 or -1, and a size.</source>
      <translation>Un eslabón necesita un factor, como 1 o -1, y una medida.</translation>
    </message>
    <message>
      <source>A link needs both its limits.</source>
      <translation>Un eslabón necesita sus dos límites.</translation>
    </message>
    <message>
      <source>A link's factor cannot be 0.</source>
      <translation>El factor de un eslabón no puede ser 0.</translation>
    </message>
    <message>
      <source>A pattern is of holes, pins, slots, radii or cones.</source>
      <translation>Un patrón es de agujeros, pasadores, ranuras, radios o conos.</translation>
    </message>
    <message>
      <source>A radius takes deviations or limits, such as ±0.1.</source>
      <translation>Un radio lleva desviaciones o límites, como ±0.1.</translation>
    </message>
    <message>
      <source>A round feature and a flat one make no fit.</source>
      <translation>Un elemento cilíndrico y uno plano no forman un ajuste.</translation>
    </message>
    <message>
      <source>A sheet has columns for 1 to {most} parts.</source>
      <translation>Una hoja tiene columnas para entre 1 y {most} piezas.</translation>
    </message>
    <message>
      <source>A size must be over 0 mm, and {size} is not.</source>
      <translation>Una medida debe ser mayor que 0 mm, y {size} no lo es.</translation>
    </message>
    <message>
      <source>A size with only “min” or “max” makes no fit. Give both limits.</source>
      <translation>Una medida solo con «min» o «max» no forma un ajuste. Indique ambos límites.</translation>
    </message>
    <message>
      <source>A spreadsheet holds {limit} rows. Export to CSV instead.</source>
      <translation>Una hoja de cálculo admite {limit} filas. Exporte a CSV.</translation>
    </message>
    <message>
      <source>A stack needs a link.</source>
      <translation>Una cadena de cotas necesita un eslabón.</translation>
    </message>
    <message>
      <source>A stored requirement is damaged.</source>
      <translation>Un requisito guardado está dañado.</translation>
    </message>
    <message>
      <source>A tolerance has one feature. Select only that.</source>
      <translation>Una tolerancia tiene un solo elemento. Seleccione solo ese.</translation>
    </message>
    <message>
      <source>A tolerance stays in its part's file. Pick a face in that file.</source>
      <translation>Una tolerancia permanece en el archivo de su pieza. Elija una cara de ese archivo.</translation>
    </message>
    <message>
      <source>ANSI B4.1 has no class {name}. It has {first} to {last}.</source>
      <translation>ANSI B4.1 no tiene la clase {name}. Tiene de {first} a {last}.</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>Aceptar</translation>
    </message>
    <message>
      <source>Accepted</source>
      <translation>Aceptado</translation>
    </message>
    <message>
      <source>Acetal (POM)</source>
      <translation>Acetal (POM)</translation>
    </message>
    <message>
      <source>Add Balloons</source>
      <translation>Añadir globos</translation>
    </message>
    <message>
      <source>Add Dimensions</source>
      <translation>Añadir cotas</translation>
    </message>
    <message>
      <source>Add a table of the values</source>
      <translation>Añadir una tabla de valores</translation>
    </message>
    <message>
      <source>After smoothing, µm</source>
      <translation>Tras el alisado, µm</translation>
    </message>
    <message>
      <source>All fits</source>
      <translation>Todos los ajustes</translation>
    </message>
    <message>
      <source>All pages</source>
      <translation>Todas las páginas</translation>
    </message>
    <message>
      <source>All {count} like features</source>
      <translation>Los {count} elementos iguales</translation>
    </message>
    <message>
      <source>Allowance</source>
      <translation>Holgura</translation>
    </message>
    <message>
      <source>Also tests large shapes for validity, which is slow.</source>
      <translation>Comprueba también la validez de las formas grandes, lo que es lento.</translation>
    </message>
    <message>
      <source>Aluminium (6061-T6)</source>
      <translation>Aluminio (6061-T6)</translation>
    </message>
    <message>
      <source>Always stacked</source>
      <translation>Siempre apiladas</translation>
    </message>
    <message>
      <source>An allowance makes holes larger and shafts smaller, as a 3D printer needs.</source>
      <translation>La holgura agranda los agujeros y reduce los ejes, como necesita una impresora 3D.</translation>
    </message>
    <message>
      <source>Angle</source>
      <translation>Ángulo</translation>
    </message>
    <message>
      <source>Angles are in degrees, or as 30°15'.</source>
      <translation>Los ángulos van en grados, o como 30°15'.</translation>
    </message>
    <message>
      <source>Angles, by the shorter side</source>
      <translation>Ángulos, por el lado menor</translation>
    </message>
    <message>
      <source>Another dimension gives its faces other limits.</source>
      <translation>Otra cota da otros límites a sus caras.</translation>
    </message>
    <message>
      <source>Another tool is open. Finish or cancel it first.</source>
      <translation>Hay otra herramienta abierta. Termínela o cancélela primero.</translation>
    </message>
    <message>
      <source>Any</source>
      <translation>Cualquiera</translation>
    </message>
    <message>
      <source>Applied.</source>
      <translation>Aplicado.</translation>
    </message>
    <message>
      <source>Applies to</source>
      <translation>Se aplica a</translation>
    </message>
    <message>
      <source>Apply to Selection</source>
      <translation>Aplicar a la selección</translation>
    </message>
    <message>
      <source>Are the parts in rows or in columns?</source>
      <translation>¿Las piezas están en filas o en columnas?</translation>
    </message>
    <message>
      <source>Are they in another unit, deviations, or of another feature?</source>
      <translation>¿Están en otra unidad, son desviaciones o son de otro elemento?</translation>
    </message>
    <message>
      <source>Are they in inches?</source>
      <translation>¿Están en pulgadas?</translation>
    </message>
    <message>
      <source>Are they in micrometres?</source>
      <translation>¿Están en micrómetros?</translation>
    </message>
    <message>
      <source>As recognised</source>
      <translation>Como se reconoce</translation>
    </message>
    <message>
      <source>As stated, else mm</source>
      <translation>La indicada; si no, mm</translation>
    </message>
    <message>
      <source>As the page</source>
      <translation>Como la página</translation>
    </message>
    <message>
      <source>Assign Fit</source>
      <translation>Asignar ajuste</translation>
    </message>
    <message>
      <source>Assign Fit…</source>
      <translation>Asignar ajuste…</translation>
    </message>
    <message>
      <source>Assumes elastic plain rings, a static load at 20 °C, and no safety factor.</source>
      <translation>Supone anillos lisos y elásticos, carga estática a 20 °C y ningún coeficiente de seguridad.</translation>
    </message>
    <message>
      <source>At 20 °C</source>
      <translation>A 20 °C</translation>
    </message>
    <message>
      <source>At working temperature: {limits}.</source>
      <translation>A la temperatura de servicio: {limits}.</translation>
    </message>
    <message>
      <source>At {size} mm the smallest size would be {smallest} mm. It must be over 0.</source>
      <translation>Con {size} mm la medida mínima sería {smallest} mm. Debe ser mayor que 0.</translation>
    </message>
    <message>
      <source>Axial and pressing force, N</source>
      <translation>Fuerza axial y de prensado, N</translation>
    </message>
    <message>
      <source>Bearing bronze</source>
      <translation>Bronce para cojinetes</translation>
    </message>
    <message>
      <source>Bearing in its housing: {duty}.</source>
      <translation>Rodamiento en su alojamiento: {duty}.</translation>
    </message>
    <message>
      <source>Bearing on its shaft: {duty}.</source>
      <translation>Rodamiento en su eje: {duty}.</translation>
    </message>
    <message>
      <source>Bearing seats</source>
      <translation>Asientos de rodamientos</translation>
    </message>
    <message>
      <source>Because of</source>
      <translation>Por</translation>
    </message>
    <message>
      <source>Bind</source>
      <translation>Vincular</translation>
    </message>
    <message>
      <source>Both a hole and a shaft are here. Give a fit, or a class.</source>
      <translation>Aquí hay un agujero y un eje. Indique un ajuste o una clase.</translation>
    </message>
    <message>
      <source>Bought: keep it in the stack</source>
      <translation>Comprada: guardar en la cadena</translation>
    </message>
    <message>
      <source>Brass</source>
      <translation>Latón</translation>
    </message>
    <message>
      <source>Bridge It</source>
      <translation>Puentear</translation>
    </message>
    <message>
      <source>Bridge Selected Faces</source>
      <translation>Puentear las caras seleccionadas</translation>
    </message>
    <message>
      <source>Broken edges</source>
      <translation>Aristas matadas</translation>
    </message>
    <message>
      <source>Browse</source>
      <translation>Explorar</translation>
    </message>
    <message>
      <source>Browse and search fits, and work out temperature and press fits. Select faces to take their size.</source>
      <translation>Explore y busque ajustes, y calcule temperatura y ajustes a presión. Seleccione caras para tomar su medida.</translation>
    </message>
    <message>
      <source>Bushes and seals</source>
      <translation>Casquillos y retenes</translation>
    </message>
    <message>
      <source>CHECK TOLERANCE</source>
      <translation>REVISAR TOLERANCIA</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Cannot be moved</source>
      <translation>No se puede trasladar</translation>
    </message>
    <message>
      <source>Cannot read {path}: {cause}.</source>
      <translation>No se puede leer {path}: {cause}.</translation>
    </message>
    <message>
      <source>Cannot read “{text}” as a fit. Give a hole and a shaft, such as H7/g6.</source>
      <translation>«{text}» no se entiende como ajuste. Indique un agujero y un eje, como H7/g6.</translation>
    </message>
    <message>
      <source>Cannot read “{text}” as a tolerance. Give a class (H7), signed deviations (+0.1/-0.2, ±0.1) or limits (40.1/39.8).</source>
      <translation>«{text}» no se entiende como tolerancia. Indique una clase (H7), desviaciones con signo (+0,1/-0,2; ±0,1) o límites (40,1/39,8).</translation>
    </message>
    <message>
      <source>Cannot read “{text}” as an angle's tolerance. Give one such as ±0°30' or +1°/0.</source>
      <translation>No se puede leer «{text}» como tolerancia de un ángulo. Indique una como ±0°30' o +1°/0.</translation>
    </message>
    <message>
      <source>Cannot start {path}: {cause}.</source>
      <translation>No se puede iniciar {path}: {cause}.</translation>
    </message>
    <message>
      <source>Cannot write {path}: {cause}.</source>
      <translation>No se puede escribir {path}: {cause}.</translation>
    </message>
    <message>
      <source>Centres closely; goes together with a push or a light tap.</source>
      <translation>Centra bien; entra empujando o con un golpe ligero.</translation>
    </message>
    <message>
      <source>Centres parts at rest, and comes apart by hand.</source>
      <translation>Centra piezas en reposo y se desmonta a mano.</translation>
    </message>
    <message>
      <source>Chain</source>
      <translation>Cadena</translation>
    </message>
    <message>
      <source>Chart</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <source>Check Again</source>
      <translation>Comprobar de nuevo</translation>
    </message>
    <message>
      <source>Check Fits</source>
      <translation>Comprobar ajustes</translation>
    </message>
    <message>
      <source>Check at working temperature too</source>
      <translation>Comprobar también a la temperatura de servicio</translation>
    </message>
    <message>
      <source>Checking fits…</source>
      <translation>Comprobando los ajustes…</translation>
    </message>
    <message>
      <source>Choose one of the workbook's sheets: {names}.</source>
      <translation>Elija una hoja del libro: {names}.</translation>
    </message>
    <message>
      <source>Choose the chain that sets the gap. The shortest is not always right.</source>
      <translation>Elija la cadena que fija el hueco. La más corta no siempre es la correcta.</translation>
    </message>
    <message>
      <source>Circular run-out</source>
      <translation>Oscilación circular</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Clase</translation>
    </message>
    <message>
      <source>Class and deviations</source>
      <translation>Clase y desviaciones</translation>
    </message>
    <message>
      <source>Class and limits</source>
      <translation>Clase y límites</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Juego</translation>
    </message>
    <message>
      <source>Clearance fit</source>
      <translation>Ajuste con juego</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <source>Columns not used</source>
      <translation>Columnas no usadas</translation>
    </message>
    <message>
      <source>Columns used</source>
      <translation>Columnas usadas</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Coma</translation>
    </message>
    <message>
      <source>Conforming</source>
      <translation>Conforme</translation>
    </message>
    <message>
      <source>Copper alloy bush in its housing.</source>
      <translation>Casquillo de aleación de cobre en su alojamiento.</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Coste</translation>
    </message>
    <message>
      <source>Cp and Cpk use the ranges within the subgroups.</source>
      <translation>Cp y Cpk usan los rangos dentro de los subgrupos.</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Fecha</translation>
    </message>
    <message>
      <source>Decimals</source>
      <translation>Decimales</translation>
    </message>
    <message>
      <source>Defaults</source>
      <translation>Valores predeterminados</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Diseño</translation>
    </message>
    <message>
      <source>Designation</source>
      <translation>Designación</translation>
    </message>
    <message>
      <source>Deviations</source>
      <translation>Desviaciones</translation>
    </message>
    <message>
      <source>Dimension</source>
      <translation>Cota</translation>
    </message>
    <message>
      <source>Dimensions with a tolerance: {count}</source>
      <translation>Cotas con tolerancia: {count}</translation>
    </message>
    <message>
      <source>Disagrees with ISO 286</source>
      <translation>No coincide con ISO 286</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Distancia</translation>
    </message>
    <message>
      <source>Do the numbers under “{name}” lack a minus?</source>
      <translation>¿Les falta un signo menos a los números de «{name}»?</translation>
    </message>
    <message>
      <source>Does row {row}, “{name}”, hold readings?</source>
      <translation>¿La fila {row}, «{name}», contiene lecturas?</translation>
    </message>
    <message>
      <source>Does the column “{name}” hold readings?</source>
      <translation>¿La columna «{name}» contiene lecturas?</translation>
    </message>
    <message>
      <source>Does the column “{name}” tell features apart?</source>
      <translation>¿La columna «{name}» distingue elementos?</translation>
    </message>
    <message>
      <source>Double-click a row to leave it out, or to take it back.</source>
      <translation>Un doble clic excluye una fila o la vuelve a incluir.</translation>
    </message>
    <message>
      <source>Dowel in a reamed hole; a transition fit.</source>
      <translation>Pasador en agujero escariado; un ajuste de transición.</translation>
    </message>
    <message>
      <source>Dowel pin</source>
      <translation>Pasador cilíndrico</translation>
    </message>
    <message>
      <source>Dowels and fitted screws</source>
      <translation>Pasadores y tornillos de ajuste</translation>
    </message>
    <message>
      <source>Drawing</source>
      <translation>Plano</translation>
    </message>
    <message>
      <source>Drop Stale Requirements</source>
      <translation>Descartar requisitos obsoletos</translation>
    </message>
    <message>
      <source>Each column is a feature</source>
      <translation>Cada columna es un elemento</translation>
    </message>
    <message>
      <source>Each column is a part</source>
      <translation>Cada columna es una pieza</translation>
    </message>
    <message>
      <source>Each of its features has a tolerance of its own. Delete it.</source>
      <translation>Cada uno de sus elementos tiene tolerancia propia. Elimínela.</translation>
    </message>
    <message>
      <source>Each row is a part</source>
      <translation>Cada fila es una pieza</translation>
    </message>
    <message>
      <source>Each row is a subgroup of parts</source>
      <translation>Cada fila es un subgrupo de piezas</translation>
    </message>
    <message>
      <source>Each selected feature</source>
      <translation>Cada elemento seleccionado</translation>
    </message>
    <message>
      <source>Engaged, mm</source>
      <translation>Contacto, mm</translation>
    </message>
    <message>
      <source>English</source>
      <translation>Español</translation>
    </message>
    <message>
      <source>Enter a number.</source>
      <translation>Introduzca un número.</translation>
    </message>
    <message>
      <source>Envelope requirement</source>
      <translation>Requisito de envolvente</translation>
    </message>
    <message>
      <source>Every hole with every shaft, each at its mean reading. Left empty, the range is the fit's own.</source>
      <translation>Cada agujero con cada eje, cada uno con su lectura media. Si se deja vacío, el intervalo es el del ajuste.</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Ejemplo</translation>
    </message>
    <message>
      <source>Exit 0: fine. 1: a requirement is violated or a part rejected. 2: bad input.</source>
      <translation>Salida 0: correcto. 1: requisito incumplido o pieza rechazada. 2: entrada errónea.</translation>
    </message>
    <message>
      <source>Expansion, µm/(m·K)</source>
      <translation>Dilatación, µm/(m·K)</translation>
    </message>
    <message>
      <source>Expected a text such as “40 H7”, not {value}.</source>
      <translation>Se esperaba un texto como «40 H7», no {value}.</translation>
    </message>
    <message>
      <source>Expected outside</source>
      <translation>Previsto fuera</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>Export DXF</source>
      <translation>Exportar DXF</translation>
    </message>
    <message>
      <source>Export STEP</source>
      <translation>Exportar STEP</translation>
    </message>
    <message>
      <source>Export the selected parts, or else all, as STEP AP242 with their tolerances.</source>
      <translation>Exporta las piezas seleccionadas, o si no todas, como STEP AP242 con sus tolerancias.</translation>
    </message>
    <message>
      <source>FREECADCMD is “{path}”, which is not a program.</source>
      <translation>FREECADCMD es «{path}», que no es un programa.</translation>
    </message>
    <message>
      <source>Far from the nominal size: {names}. Is that a slip, or another unit?</source>
      <translation>Lejos de la medida nominal: {names}. ¿Es un error u otra unidad?</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Elemento</translation>
    </message>
    <message>
      <source>Features with different tolerances lie behind each other here.</source>
      <translation>Aquí hay elementos con tolerancias distintas, uno detrás de otro.</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>Cifras</translation>
    </message>
    <message>
      <source>Fill in both lots first: one of holes and one of shafts.</source>
      <translation>Rellene antes los dos lotes: uno de agujeros y otro de ejes.</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Filtro</translation>
    </message>
    <message>
      <source>Find and judge every shaft in every hole of this document. Nothing needs to be selected.</source>
      <translation>Busca y evalúa cada eje en cada agujero de este documento. No hace falta seleccionar nada.</translation>
    </message>
    <message>
      <source>Fine</source>
      <translation>Correcto</translation>
    </message>
    <message>
      <source>Finish Page</source>
      <translation>Terminar la hoja</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <source>Fit Calculator</source>
      <translation>Calculadora de ajustes</translation>
    </message>
    <message>
      <source>Fit Requirement</source>
      <translation>Requisito del ajuste</translation>
    </message>
    <message>
      <source>Fit Table</source>
      <translation>Tabla de ajustes</translation>
    </message>
    <message>
      <source>Fit requirements</source>
      <translation>Requisitos de los ajustes</translation>
    </message>
    <message>
      <source>Fitted screw</source>
      <translation>Tornillo de ajuste</translation>
    </message>
    <message>
      <source>Fix the hole or the shaft, not both.</source>
      <translation>Fije el agujero o el eje, no ambos.</translation>
    </message>
    <message>
      <source>Fixed hole</source>
      <translation>Agujero dado</translation>
    </message>
    <message>
      <source>Fixed shaft</source>
      <translation>Eje dado</translation>
    </message>
    <message>
      <source>For DXF use Export DXF. TechDraw's own leaves out stacked numbers.</source>
      <translation>Para DXF use Exportar DXF. El de TechDraw omite los números apilados.</translation>
    </message>
    <message>
      <source>For a hub of {hub}, a shaft of {shaft}, and a friction of {friction}.</source>
      <translation>Para un cubo de {hub}, un eje de {shaft} y un rozamiento de {friction}.</translation>
    </message>
    <message>
      <source>Form</source>
      <translation>Forma</translation>
    </message>
    <message>
      <source>FreeCAD cannot check {path}: {cause}</source>
      <translation>FreeCAD no puede comprobar {path}: {cause}</translation>
    </message>
    <message>
      <source>FreeCAD cannot import {path}: {cause}</source>
      <translation>FreeCAD no puede importar {path}: {cause}</translation>
    </message>
    <message>
      <source>FreeCAD cannot write “{name}”: {cause}</source>
      <translation>FreeCAD no puede escribir «{name}»: {cause}</translation>
    </message>
    <message>
      <source>FreeCAD crashed or did not start on {path} (exit code {code}).</source>
      <translation>FreeCAD falló o no arrancó con {path} (código de salida {code}).</translation>
    </message>
    <message>
      <source>FreeCAD finds no solid in {path}.</source>
      <translation>FreeCAD no encuentra ningún sólido en {path}.</translation>
    </message>
    <message>
      <source>FreeCAD had not checked {path} after {seconds} s. --timeout gives it longer.</source>
      <translation>FreeCAD no había comprobado {path} tras {seconds} s. --timeout le da más tiempo.</translation>
    </message>
    <message>
      <source>FreeCAD has made only {found} of the file's {stated} solids.</source>
      <translation>FreeCAD solo ha creado {found} de los {stated} sólidos del archivo.</translation>
    </message>
    <message>
      <source>FreeCAD has not written all the faces of “{name}”.</source>
      <translation>FreeCAD no ha escrito todas las caras de «{name}».</translation>
    </message>
    <message>
      <source>FreeCAD prints {value} as {shown}. On the model it is written right.</source>
      <translation>FreeCAD imprime {value} como {shown}. En el modelo se escribe bien.</translation>
    </message>
    <message>
      <source>FreeCAD was not found. Install it, or set FREECADCMD to its freecadcmd program.</source>
      <translation>No se ha encontrado FreeCAD. Instálelo o indique su programa freecadcmd en FREECADCMD.</translation>
    </message>
    <message>
      <source>FreeCAD's sandbox cannot read {path}. Copy the files to a folder of your home that is not hidden.</source>
      <translation>El entorno aislado de FreeCAD no puede leer {path}. Copie los archivos a una carpeta no oculta de su carpeta personal.</translation>
    </message>
    <message>
      <source>Friction</source>
      <translation>Rozamiento</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Origen</translation>
    </message>
    <message>
      <source>From the class</source>
      <translation>Según la clase</translation>
    </message>
    <message>
      <source>From the feature to its label; 0 is automatic</source>
      <translation>Del elemento a su etiqueta; 0 es automático</translation>
    </message>
    <message>
      <source>From the table, IT{grade} = {value} µm</source>
      <translation>Según la tabla, IT{grade} = {value} µm</translation>
    </message>
    <message>
      <source>From, µm</source>
      <translation>Desde, µm</translation>
    </message>
    <message>
      <source>Fundamental deviation of {name}, over {over} up to {up_to} mm: {value} µm</source>
      <translation>Desviación fundamental de {name}, más de {over} hasta {up_to} mm: {value} µm</translation>
    </message>
    <message>
      <source>General Tolerance</source>
      <translation>Tolerancia general</translation>
    </message>
    <message>
      <source>General Tolerance Values</source>
      <translation>Valores de la tolerancia general</translation>
    </message>
    <message>
      <source>General tolerances in mm (1989 edition)</source>
      <translation>Tolerancias generales en mm (edición de 1989)</translation>
    </message>
    <message>
      <source>Give Young's modulus in GPa, such as 210 for steel, not {value}.</source>
      <translation>Indique el módulo de Young en GPa, como 210 para el acero, no {value}.</translation>
    </message>
    <message>
      <source>Give a Requirement, or None to clear it.</source>
      <translation>Indique un Requirement, o None para borrarlo.</translation>
    </message>
    <message>
      <source>Give a class or deviations to holes, shafts, lengths, radii or angles. Select their faces, a Hole or a dimension, before or afterwards.</source>
      <translation>Da una clase o desviaciones a agujeros, ejes, longitudes, radios o ángulos. Seleccione antes o después sus caras, un agujero o una cota.</translation>
    </message>
    <message>
      <source>Give a fit with a class on this side first.</source>
      <translation>Indique antes un ajuste con una clase en este lado.</translation>
    </message>
    <message>
      <source>Give a kind of fit or a range of clearance, or “not a fit”.</source>
      <translation>Indique un tipo de ajuste o un intervalo de juego, o bien «no es un ajuste».</translation>
    </message>
    <message>
      <source>Give a number of seconds over 0, up to 1000000.</source>
      <translation>Indique un número de segundos mayor que 0, hasta 1000000.</translation>
    </message>
    <message>
      <source>Give a temperature from -273.15 to 2000 °C, not {value}.</source>
      <translation>Indique una temperatura entre -273,15 y 2000 °C, no {value}.</translation>
    </message>
    <message>
      <source>Give each link as a factor and a size.</source>
      <translation>Indique cada eslabón como un factor y una medida.</translation>
    </message>
    <message>
      <source>Give one of the chains that were found.</source>
      <translation>Indique una de las cadenas encontradas.</translation>
    </message>
    <message>
      <source>Give the expansion in µm/(m·K), such as 11.5 for steel, not {value}.</source>
      <translation>Indique la dilatación en µm/(m·K), como 11,5 para el acero, no {value}.</translation>
    </message>
    <message>
      <source>Goes together easily, for spacers and covers; play may be nil.</source>
      <translation>Se monta con facilidad, para separadores y tapas; el juego puede ser nulo.</translation>
    </message>
    <message>
      <source>Grey cast iron</source>
      <translation>Fundición gris</translation>
    </message>
    <message>
      <source>Group identical</source>
      <translation>Agrupar los iguales</translation>
    </message>
    <message>
      <source>H7 is common practice</source>
      <translation>H7 es lo habitual</translation>
    </message>
    <message>
      <source>Hidden parts</source>
      <translation>Piezas ocultas</translation>
    </message>
    <message>
      <source>Hold Ctrl for several.</source>
      <translation>Para varias, mantenga Ctrl.</translation>
    </message>
    <message>
      <source>Hole</source>
      <translation>Agujero</translation>
    </message>
    <message>
      <source>Hole basis</source>
      <translation>Agujero base</translation>
    </message>
    <message>
      <source>Hole in</source>
      <translation>Agujero en</translation>
    </message>
    <message>
      <source>Hole, °C</source>
      <translation>Agujero, °C</translation>
    </message>
    <message>
      <source>Hoop stress in hub, MPa</source>
      <translation>Tensión tangencial del cubo, MPa</translation>
    </message>
    <message>
      <source>Housing and shaft classes for a radial seal.</source>
      <translation>Clases de alojamiento y eje para un retén radial.</translation>
    </message>
    <message>
      <source>Housing and shaft classes for a wrapped PTFE bush.</source>
      <translation>Clases de alojamiento y eje para un casquillo enrollado de PTFE.</translation>
    </message>
    <message>
      <source>How many features it covers</source>
      <translation>Cuántos elementos abarca</translation>
    </message>
    <message>
      <source>How the tolerance is written here</source>
      <translation>Cómo se escribe aquí la tolerancia</translation>
    </message>
    <message>
      <source>Hub</source>
      <translation>Cubo</translation>
    </message>
    <message>
      <source>Hub's Rz, µm</source>
      <translation>Rz del cubo, µm</translation>
    </message>
    <message>
      <source>Hub's diameter, mm</source>
      <translation>Diámetro del cubo, mm</translation>
    </message>
    <message>
      <source>ISO 2768 class for form</source>
      <translation>Clase ISO 2768 para la forma</translation>
    </message>
    <message>
      <source>ISO 2768 class for sizes</source>
      <translation>Clase ISO 2768 para las medidas</translation>
    </message>
    <message>
      <source>ISO 286 covers sizes over 0 up to 3150 mm, not {size} mm. Give deviations instead.</source>
      <translation>ISO 286 abarca medidas de más de 0 hasta 3150 mm, no {size} mm. Indique desviaciones.</translation>
    </message>
    <message>
      <source>ISO 286 limits and fits, and ISO 2768 general tolerances.</source>
      <translation>Tolerancias y ajustes ISO 286 y tolerancias generales ISO 2768.</translation>
    </message>
    <message>
      <source>ISO 492 is for the rings of bearings, not for slots or keys.</source>
      <translation>ISO 492 es para aros de rodamientos, no para ranuras ni chavetas.</translation>
    </message>
    <message>
      <source>IT01 and IT0 end at 500 mm</source>
      <translation>IT01 e IT0 terminan en 500 mm</translation>
    </message>
    <message>
      <source>IT14 to IT18 are not used for sizes up to 1 mm</source>
      <translation>IT14 a IT18 no se usan para medidas de hasta 1 mm</translation>
    </message>
    <message>
      <source>If not, empty the cell.</source>
      <translation>Si no, vacíe la celda.</translation>
    </message>
    <message>
      <source>Import STEP</source>
      <translation>Importar STEP</translation>
    </message>
    <message>
      <source>Import a STEP file with its size tolerances.</source>
      <translation>Importa un archivo STEP con sus tolerancias dimensionales.</translation>
    </message>
    <message>
      <source>In mm, from the 1989 edition.</source>
      <translation>En mm, según la edición de 1989.</translation>
    </message>
    <message>
      <source>In mm. GO and NO-GO are nominal gauge sizes, without a gauge maker's tolerance.</source>
      <translation>En mm. GO (pasa) y NO-GO (no pasa) son medidas nominales del calibre, sin tolerancia de fabricación.</translation>
    </message>
    <message>
      <source>In no mate</source>
      <translation>Sin pareja</translation>
    </message>
    <message>
      <source>In no mate: {size} of {part}.</source>
      <translation>Sin pareja: {size} de {part}.</translation>
    </message>
    <message>
      <source>In order, mm.  • conforming  ○ undecided  × nonconforming  Dashed: mean.</source>
      <translation>En orden, mm.  • conforme  ○ dudosa  × no conforme  A trazos: media.</translation>
    </message>
    <message>
      <source>In the bearings</source>
      <translation>En los rodamientos</translation>
    </message>
    <message>
      <source>In the copy</source>
      <translation>En la copia</translation>
    </message>
    <message>
      <source>In the variant “{name}”: {problem}</source>
      <translation>En la variante «{name}»: {problem}</translation>
    </message>
    <message>
      <source>In this view, the feature that it measures cannot be told.</source>
      <translation>En esta vista no se puede saber qué elemento mide.</translation>
    </message>
    <message>
      <source>Inner width</source>
      <translation>Anchura interior</translation>
    </message>
    <message>
      <source>Inspect</source>
      <translation>Verificar</translation>
    </message>
    <message>
      <source>Inspection</source>
      <translation>Verificación</translation>
    </message>
    <message>
      <source>Inspection Sheet</source>
      <translation>Hoja de verificación</translation>
    </message>
    <message>
      <source>Interference</source>
      <translation>Apriete</translation>
    </message>
    <message>
      <source>Interference fit</source>
      <translation>Ajuste con apriete</translation>
    </message>
    <message>
      <source>Interference is negative. Leave all empty for no requirement.</source>
      <translation>El apriete es negativo. Deje todo vacío para no exigir nada.</translation>
    </message>
    <message>
      <source>Interference, µm</source>
      <translation>Apriete, µm</translation>
    </message>
    <message>
      <source>Is {numbers} in micrometres? Write “{numbers} µm”, or else “{numbers} mm”.</source>
      <translation>¿Está {numbers} en micrómetros? Escriba «{numbers} µm» o, si no, «{numbers} mm».</translation>
    </message>
    <message>
      <source>Is “{name}” plus and minus?</source>
      <translation>¿«{name}» es más y menos?</translation>
    </message>
    <message>
      <source>It belongs to an assembly, and not to a part.</source>
      <translation>Pertenece a un conjunto y no a una pieza.</translation>
    </message>
    <message>
      <source>It cannot be read: {cause}</source>
      <translation>No se puede leer: {cause}</translation>
    </message>
    <message>
      <source>It cannot be told whether this radius is a broken edge.</source>
      <translation>No se puede saber si este radio es una arista matada.</translation>
    </message>
    <message>
      <source>It has no nominal size.</source>
      <translation>No tiene medida nominal.</translation>
    </message>
    <message>
      <source>It has no tolerance yet.</source>
      <translation>Aún no tiene tolerancia.</translation>
    </message>
    <message>
      <source>It has no tolerance.</source>
      <translation>No tiene tolerancia.</translation>
    </message>
    <message>
      <source>It has only one limit.</source>
      <translation>Solo tiene un límite.</translation>
    </message>
    <message>
      <source>It has the modifier “{words}”.</source>
      <translation>Tiene el modificador «{words}».</translation>
    </message>
    <message>
      <source>It is a reference, a chamfer, or theoretically exact.</source>
      <translation>Es una cota auxiliar, un chaflán o teóricamente exacta.</translation>
    </message>
    <message>
      <source>It is meant so. That holds for as long as it stays as it is.</source>
      <translation>Es intencionado. Vale mientras siga así.</translation>
    </message>
    <message>
      <source>It is modelled {amount} mm narrower than the slot, with nothing between.</source>
      <translation>Está modelado {amount} mm más estrecho que la ranura, sin nada en medio.</translation>
    </message>
    <message>
      <source>It is modelled {amount} mm wider than the slot.</source>
      <translation>Está modelado {amount} mm más ancho que la ranura.</translation>
    </message>
    <message>
      <source>It is not resized, since {reason}.</source>
      <translation>No se ha cambiado, porque {reason}.</translation>
    </message>
    <message>
      <source>It is tied to something other than the faces of a part.</source>
      <translation>Está ligada a algo distinto de las caras de una pieza.</translation>
    </message>
    <message>
      <source>It is turned by {amount}° in the slot.</source>
      <translation>Está girado {amount}° en la ranura.</translation>
    </message>
    <message>
      <source>It is {amount} mm off the middle of the slot.</source>
      <translation>Está a {amount} mm del centro de la ranura.</translation>
    </message>
    <message>
      <source>It no longer measures the feature that it was bound to.</source>
      <translation>Ya no mide el elemento al que se vinculó.</translation>
    </message>
    <message>
      <source>It said: {words}</source>
      <translation>Mensaje: {words}</translation>
    </message>
    <message>
      <source>It says {count}×, but the model has {name} {have}×.</source>
      <translation>Dice {count}×, pero el modelo tiene {name} {have}×.</translation>
    </message>
    <message>
      <source>It shows a thread or a text, and not a size.</source>
      <translation>Muestra una rosca o un texto, no una medida.</translation>
    </message>
    <message>
      <source>It was told to be left alone.</source>
      <translation>Se indicó dejarla como está.</translation>
    </message>
    <message>
      <source>It would replace {name}.</source>
      <translation>Sustituiría a {name}.</translation>
    </message>
    <message>
      <source>Its designation comes from {expression}, which cannot be worked out.</source>
      <translation>Su designación procede de {expression}, que no se puede calcular.</translation>
    </message>
    <message>
      <source>Its edges are gone, or are not of a sort that can be read.</source>
      <translation>Sus aristas ya no existen o son de un tipo que no se puede leer.</translation>
    </message>
    <message>
      <source>Its face has become one with the next.</source>
      <translation>Su cara se ha fundido con la siguiente.</translation>
    </message>
    <message>
      <source>Its faces are not of one sort and one size.</source>
      <translation>Sus caras no son del mismo tipo y medida.</translation>
    </message>
    <message>
      <source>Its faces have no such size.</source>
      <translation>Sus caras no tienen una medida así.</translation>
    </message>
    <message>
      <source>Its faces measure {size}.</source>
      <translation>Sus caras miden {size}.</translation>
    </message>
    <message>
      <source>Its faces were not imported.</source>
      <translation>Sus caras no se han importado.</translation>
    </message>
    <message>
      <source>Its feature cannot be told apart from another.</source>
      <translation>Su elemento no se puede distinguir de otro.</translation>
    </message>
    <message>
      <source>Its feature is gone.</source>
      <translation>Su elemento ha desaparecido.</translation>
    </message>
    <message>
      <source>Its features no longer have one size.</source>
      <translation>Sus elementos ya no tienen una misma medida.</translation>
    </message>
    <message>
      <source>Its numbers contradict each other.</source>
      <translation>Sus números se contradicen.</translation>
    </message>
    <message>
      <source>Its part cannot be read: {cause}</source>
      <translation>No se puede leer su pieza: {cause}</translation>
    </message>
    <message>
      <source>Its part cannot be told apart from another.</source>
      <translation>Su pieza no se distingue de otra.</translation>
    </message>
    <message>
      <source>Its part is gone.</source>
      <translation>Su pieza ha desaparecido.</translation>
    </message>
    <message>
      <source>Its part waits for a recompute.</source>
      <translation>Su pieza espera un recálculo.</translation>
    </message>
    <message>
      <source>Its part was not imported, or cannot be told from another.</source>
      <translation>Su pieza no se ha importado o no se distingue de otra.</translation>
    </message>
    <message>
      <source>Its record in the file is not understood.</source>
      <translation>No se entiende su registro en el archivo.</translation>
    </message>
    <message>
      <source>Its sides cannot be measured.</source>
      <translation>Sus lados no se pueden medir.</translation>
    </message>
    <message>
      <source>Its text has “{text}”, and the model says {name}. Remove one of them.</source>
      <translation>Su texto tiene «{text}» y el modelo dice {name}. Quite uno de los dos.</translation>
    </message>
    <message>
      <source>Its tolerances give this length in two ways. Remove one, or state it.</source>
      <translation>Sus tolerancias dan esta longitud de dos maneras. Quite una o indíquela directamente.</translation>
    </message>
    <message>
      <source>Its typed numbers may not be millimetres.</source>
      <translation>Puede que los números escritos no sean milímetros.</translation>
    </message>
    <message>
      <source>Its typed tolerance was replaced by the model's.</source>
      <translation>Su tolerancia escrita se ha sustituido por la del modelo.</translation>
    </message>
    <message>
      <source>Judge measured parts. Select a tolerance or a filled-in sheet first, or type a designation.</source>
      <translation>Evalúa piezas medidas. Seleccione antes una tolerancia o una hoja rellenada, o escriba una designación.</translation>
    </message>
    <message>
      <source>K above IT8 ends at 3 mm</source>
      <translation>K por encima de IT8 termina en 3 mm</translation>
    </message>
    <message>
      <source>K to ZC need Δ, which is given only from IT3</source>
      <translation>K a ZC necesitan Δ, que solo se da a partir de IT3</translation>
    </message>
    <message>
      <source>Key in the hub</source>
      <translation>Chaveta en el cubo</translation>
    </message>
    <message>
      <source>Key in the shaft</source>
      <translation>Chaveta en el eje</translation>
    </message>
    <message>
      <source>Keyways</source>
      <translation>Chaveteros</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Label size, pt</source>
      <translation>Tamaño de las etiquetas, pt</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Idioma</translation>
    </message>
    <message>
      <source>Largest</source>
      <translation>Máxima</translation>
    </message>
    <message>
      <source>Largest clearance</source>
      <translation>Juego máximo</translation>
    </message>
    <message>
      <source>Largest interference</source>
      <translation>Apriete máximo</translation>
    </message>
    <message>
      <source>Largest size</source>
      <translation>Medida máxima</translation>
    </message>
    <message>
      <source>Layout</source>
      <translation>Disposición</translation>
    </message>
    <message>
      <source>Least material</source>
      <translation>Mínimo material</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Excluida</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Límites</translation>
    </message>
    <message>
      <source>Limits and fits, ISO 286</source>
      <translation>Tolerancias y ajustes, ISO 286</translation>
    </message>
    <message>
      <source>Limits: {limits} mm</source>
      <translation>Límites: {limits} mm</translation>
    </message>
    <message>
      <source>Linear bushing</source>
      <translation>Rodamiento lineal</translation>
    </message>
    <message>
      <source>Linear sizes</source>
      <translation>Medidas lineales</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Eslabón</translation>
    </message>
    <message>
      <source>Locating</source>
      <translation>Centrado</translation>
    </message>
    <message>
      <source>Loose</source>
      <translation>Holgado</translation>
    </message>
    <message>
      <source>Loosest</source>
      <translation>Más flojo</translation>
    </message>
    <message>
      <source>Lost: the feature is gone. Invalid: see Problem</source>
      <translation>Lost: el elemento ha desaparecido. Invalid: véase Problem</translation>
    </message>
    <message>
      <source>Lot</source>
      <translation>Lote</translation>
    </message>
    <message>
      <source>Lower</source>
      <translation>Inferior</translation>
    </message>
    <message>
      <source>Lower deviation</source>
      <translation>Desviación inferior</translation>
    </message>
    <message>
      <source>Lower deviation, without its minus</source>
      <translation>Desviación inferior, sin su signo menos</translation>
    </message>
    <message>
      <source>Lower limit</source>
      <translation>Límite inferior</translation>
    </message>
    <message>
      <source>Makes holes larger and shafts smaller by this much</source>
      <translation>Agranda los agujeros y reduce los ejes en esta cantidad</translation>
    </message>
    <message>
      <source>Making {name}</source>
      <translation>Fabricar {name}</translation>
    </message>
    <message>
      <source>Mate</source>
      <translation>Pareja</translation>
    </message>
    <message>
      <source>Material left to remove</source>
      <translation>Queda material por quitar</translation>
    </message>
    <message>
      <source>Mates</source>
      <translation>Acoplamientos</translation>
    </message>
    <message>
      <source>Mates: {count}</source>
      <translation>Acoplamientos: {count}</translation>
    </message>
    <message>
      <source>Mating lot</source>
      <translation>Lote acoplado</translation>
    </message>
    <message>
      <source>MaxSize and MinSize, in full</source>
      <translation>MaxSize y MinSize, sin redondear</translation>
    </message>
    <message>
      <source>Maximum material</source>
      <translation>Máximo material</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <source>Mean clearance</source>
      <translation>Juego medio</translation>
    </message>
    <message>
      <source>Measured from the nominal size</source>
      <translation>Medidas desde la nominal</translation>
    </message>
    <message>
      <source>Measured pairs</source>
      <translation>Pares medidos</translation>
    </message>
    <message>
      <source>Mixed</source>
      <translation>Mixto</translation>
    </message>
    <message>
      <source>Modelled overlapping</source>
      <translation>Modelado con solape</translation>
    </message>
    <message>
      <source>Modelled with a gap</source>
      <translation>Modelado con holgura</translation>
    </message>
    <message>
      <source>Modulus, GPa</source>
      <translation>Módulo, GPa</translation>
    </message>
    <message>
      <source>Mostly tight, for parts that seldom come off.</source>
      <translation>Casi siempre apretado, para piezas que rara vez se desmontan.</translation>
    </message>
    <message>
      <source>Move Label</source>
      <translation>Mover etiqueta</translation>
    </message>
    <message>
      <source>N above IT8 is not used for sizes up to 1 mm</source>
      <translation>N por encima de IT8 no se usa para medidas de hasta 1 mm</translation>
    </message>
    <message>
      <source>Near contact</source>
      <translation>Casi contacto</translation>
    </message>
    <message>
      <source>Near miss</source>
      <translation>Casi pareja</translation>
    </message>
    <message>
      <source>Nearly always tight, for the best centring; needs a press.</source>
      <translation>Prácticamente siempre apretado, para el mejor centrado; necesita prensa.</translation>
    </message>
    <message>
      <source>Neither H nor h: a mixed system needs special tools and gauges.</source>
      <translation>Ni H ni h: un sistema mixto necesita herramientas y calibres especiales.</translation>
    </message>
    <message>
      <source>Next to no play, for keyed gears and pulleys; needs a mallet.</source>
      <translation>Casi sin juego, para engranajes y poleas con chaveta; necesita mazo.</translation>
    </message>
    <message>
      <source>No chain of contacts joins the faces. One reaches {first}; the other {second}.</source>
      <translation>Ninguna cadena de contactos une las caras. Una llega a {first}; la otra a {second}.</translation>
    </message>
    <message>
      <source>No column of readings was found. Choose from: {names}.</source>
      <translation>No se ha encontrado ninguna columna de lecturas. Elija entre: {names}.</translation>
    </message>
    <message>
      <source>No dimension has a typed tolerance.</source>
      <translation>Ninguna cota tiene una tolerancia escrita.</translation>
    </message>
    <message>
      <source>No dimension shows:</source>
      <translation>Ninguna cota muestra:</translation>
    </message>
    <message>
      <source>No fit: no standard position lies inside this range. Widen it, or change the system.</source>
      <translation>Ningún ajuste: no hay posición normalizada dentro de este intervalo. Amplíelo o cambie de sistema.</translation>
    </message>
    <message>
      <source>No fit: the range is {width} µm wide, and the two tolerances need at least {span} µm.</source>
      <translation>Ningún ajuste: el intervalo mide {width} µm y las dos tolerancias necesitan al menos {span} µm.</translation>
    </message>
    <message>
      <source>No part is visible. Select the parts or the working copy to export.</source>
      <translation>No hay ninguna pieza visible. Seleccione las piezas o la copia de trabajo que desea exportar.</translation>
    </message>
    <message>
      <source>No part on “{name}” has a tolerance yet.</source>
      <translation>Ninguna pieza de «{name}» tiene aún una tolerancia.</translation>
    </message>
    <message>
      <source>No preferred fit is of that sort.</source>
      <translation>Ningún ajuste preferente es de ese tipo.</translation>
    </message>
    <message>
      <source>No range is required.</source>
      <translation>No se exige ningún intervalo.</translation>
    </message>
    <message>
      <source>No reading in row {rows}.</source>
      <translation>Sin lectura en la fila {rows}.</translation>
    </message>
    <message>
      <source>No standard part</source>
      <translation>No es pieza normalizada</translation>
    </message>
    <message>
      <source>No standard part lacks its customary fit. Say what a part is in Check Fits.</source>
      <translation>A ninguna pieza normalizada le falta su ajuste habitual. Indique qué es una pieza en Comprobar ajustes.</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>N.º</translation>
    </message>
    <message>
      <source>Nominal size</source>
      <translation>Medida nominal</translation>
    </message>
    <message>
      <source>Nonconforming</source>
      <translation>No conforme</translation>
    </message>
    <message>
      <source>Not a fit</source>
      <translation>No es un ajuste</translation>
    </message>
    <message>
      <source>Not a preferred class: {classes}.</source>
      <translation>No es una clase preferente: {classes}.</translation>
    </message>
    <message>
      <source>Not covered: {count}</source>
      <translation>No cubiertas: {count}</translation>
    </message>
    <message>
      <source>Not shown: {count}. Add --all.</source>
      <translation>Sin mostrar: {count}. Añada --all.</translation>
    </message>
    <message>
      <source>Not taken as readings, being titles or summaries: row {rows}.</source>
      <translation>No se toman como lecturas, por ser títulos o resúmenes: fila {rows}.</translation>
    </message>
    <message>
      <source>Not taken over: {count}</source>
      <translation>Sin importar: {count}</translation>
    </message>
    <message>
      <source>Not toleranced</source>
      <translation>Sin tolerancia</translation>
    </message>
    <message>
      <source>Notation</source>
      <translation>Notación</translation>
    </message>
    <message>
      <source>Nothing mates with it here. Select its partner too, with Ctrl.</source>
      <translation>Aquí nada encaja con él. Seleccione también su pareja, con Ctrl.</translation>
    </message>
    <message>
      <source>Numbers</source>
      <translation>Cifras</translation>
    </message>
    <message>
      <source>Nut</source>
      <translation>Tuerca</translation>
    </message>
    <message>
      <source>OK moves the selected ones onto the model. Where numbers disagree, the class counts.</source>
      <translation>Aceptar traslada las seleccionadas al modelo. Si las cifras no coinciden, manda la clase.</translation>
    </message>
    <message>
      <source>Of the required range, in mm</source>
      <translation>Del intervalo exigido, en mm</translation>
    </message>
    <message>
      <source>On one line</source>
      <translation>En una línea</translation>
    </message>
    <message>
      <source>On several rows, each judged alone: {names}.</source>
      <translation>En varias filas, cada una evaluada por separado: {names}.</translation>
    </message>
    <message>
      <source>On the inspection sheet and in balloons</source>
      <translation>En la hoja de inspección y en los globos</translation>
    </message>
    <message>
      <source>One feature has both {first} and {second}. Delete one of them.</source>
      <translation>Un elemento tiene a la vez {first} y {second}. Elimine una.</translation>
    </message>
    <message>
      <source>One feature would get both {first} and {second}. Choose one.</source>
      <translation>Un elemento recibiría {first} y {second}. Elija una.</translation>
    </message>
    <message>
      <source>One side toleranced</source>
      <translation>Un solo lado con tolerancia</translation>
    </message>
    <message>
      <source>Only a cylinder has zones.</source>
      <translation>Solo un cilindro tiene zonas.</translation>
    </message>
    <message>
      <source>Only a near miss or a shaft modelled too large can be accepted.</source>
      <translation>Solo se puede aceptar una casi pareja o un eje modelado demasiado grande.</translation>
    </message>
    <message>
      <source>Only diameters and widths are resized.</source>
      <translation>Solo se cambian diámetros y anchuras.</translation>
    </message>
    <message>
      <source>Only diameters, radii, widths, distances and angles are taken over.</source>
      <translation>Solo se importan diámetros, radios, anchuras, distancias y ángulos.</translation>
    </message>
    <message>
      <source>Only the selected faces</source>
      <translation>Solo las caras seleccionadas</translation>
    </message>
    <message>
      <source>Only the selected feature</source>
      <translation>Solo el elemento seleccionado</translation>
    </message>
    <message>
      <source>Open File…</source>
      <translation>Abrir archivo…</translation>
    </message>
    <message>
      <source>Open a document first, and give that.</source>
      <translation>Abra antes un documento e indíquelo.</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>Otro</translation>
    </message>
    <message>
      <source>Other files that will change: {names}</source>
      <translation>Otros archivos que cambiarán: {names}</translation>
    </message>
    <message>
      <source>Other mates share these features, and will become:</source>
      <translation>Otros acoplamientos comparten estos elementos y pasarán a ser:</translation>
    </message>
    <message>
      <source>Other problems</source>
      <translation>Otros problemas</translation>
    </message>
    <message>
      <source>Others that it did not cover have its new size too.</source>
      <translation>Otros que no abarcaba tienen también su nueva medida.</translation>
    </message>
    <message>
      <source>Outer width</source>
      <translation>Anchura exterior</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Página</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Pares</translation>
    </message>
    <message>
      <source>Parallel key</source>
      <translation>Chaveta paralela</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Pieza</translation>
    </message>
    <message>
      <source>Part {number}</source>
      <translation>Pieza {number}</translation>
    </message>
    <message>
      <source>Part {part}, feature {name}: the value is marked {mark}, not valid.</source>
      <translation>Pieza {part}, elemento {name}: el valor está marcado {mark}, no como válido.</translation>
    </message>
    <message>
      <source>Partner</source>
      <translation>Pareja</translation>
    </message>
    <message>
      <source>Parts</source>
      <translation>Piezas</translation>
    </message>
    <message>
      <source>Parts that were only gauged cannot be paired.</source>
      <translation>Las piezas solo verificadas con calibre no se pueden emparejar.</translation>
    </message>
    <message>
      <source>Perpendicularity</source>
      <translation>Perpendicularidad</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <source>Poisson's ratio</source>
      <translation>Coeficiente de Poisson</translation>
    </message>
    <message>
      <source>Poisson's ratio lies between 0 and 0.5, and {value} does not.</source>
      <translation>El coeficiente de Poisson está entre 0 y 0,5, y {value} no.</translation>
    </message>
    <message>
      <source>Positions</source>
      <translation>Posiciones</translation>
    </message>
    <message>
      <source>Positions of the</source>
      <translation>Posiciones del</translation>
    </message>
    <message>
      <source>Pp and Ppk use the overall sample standard deviation (n − 1) of all readings.</source>
      <translation>Pp y Ppk usan la desviación típica muestral (n − 1) de todas las lecturas.</translation>
    </message>
    <message>
      <source>Press fit</source>
      <translation>A presión</translation>
    </message>
    <message>
      <source>Pressed</source>
      <translation>Prensado</translation>
    </message>
    <message>
      <source>Pressure, MPa</source>
      <translation>Presión, MPa</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>Problema</translation>
    </message>
    <message>
      <source>Propose the customary fits of all bearings, keys, dowels and bushings. Nothing needs to be selected.</source>
      <translation>Propone los ajustes habituales de todos los rodamientos, chavetas, pasadores y casquillos. No hace falta seleccionar nada.</translation>
    </message>
    <message>
      <source>Put on Page</source>
      <translation>Poner en la hoja</translation>
    </message>
    <message>
      <source>Q-DAS characteristics that count faults are not read.</source>
      <translation>No se leen las características Q-DAS que cuentan defectos.</translation>
    </message>
    <message>
      <source>Q-DAS values with a number of their own are not read.</source>
      <translation>No se leen los valores Q-DAS con número propio.</translation>
    </message>
    <message>
      <source>RSS and the share outside assume independent, normal links, centred, with their limits at 3σ. Only one direction is analysed, without tilt or form.</source>
      <translation>RSS y la parte fuera suponen eslabones independientes, normales y centrados, con sus límites en 3σ. Solo se analiza una dirección, sin inclinación ni forma.</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Radio</translation>
    </message>
    <message>
      <source>Random pairs inside</source>
      <translation>Pares al azar dentro</translation>
    </message>
    <message>
      <source>Range</source>
      <translation>Recorrido</translation>
    </message>
    <message>
      <source>Re-attach Tolerance</source>
      <translation>Reasignar tolerancia</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>Lectura</translation>
    </message>
    <message>
      <source>Reading .xlsx needs the openpyxl package. Install it, or save as CSV.</source>
      <translation>Para leer .xlsx hace falta el paquete openpyxl. Instálelo o guarde como CSV.</translation>
    </message>
    <message>
      <source>Readings</source>
      <translation>Lecturas</translation>
    </message>
    <message>
      <source>Readings from {name}</source>
      <translation>Lecturas de {name}</translation>
    </message>
    <message>
      <source>Readings of an angle are in degrees.</source>
      <translation>Las lecturas de un ángulo van en grados.</translation>
    </message>
    <message>
      <source>Recompute “{name}” first.</source>
      <translation>Recalcule antes «{name}».</translation>
    </message>
    <message>
      <source>Reference and theoretically exact dimensions are not covered.</source>
      <translation>Las cotas auxiliares y las teóricamente exactas no están cubiertas.</translation>
    </message>
    <message>
      <source>Relative cost</source>
      <translation>Coste relativo</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>Observaciones</translation>
    </message>
    <message>
      <source>Remedy</source>
      <translation>Remedio</translation>
    </message>
    <message>
      <source>Replace {name}</source>
      <translation>Sustituir {name}</translation>
    </message>
    <message>
      <source>Required</source>
      <translation>Requerido</translation>
    </message>
    <message>
      <source>Required: {requirement}.</source>
      <translation>Requerido: {requirement}.</translation>
    </message>
    <message>
      <source>Required: {requirement}. That mate is gone, hidden or cannot be told from another.</source>
      <translation>Requerido: {requirement}. Ese acoplamiento ha desaparecido, está oculto o no se distingue de otro.</translation>
    </message>
    <message>
      <source>Requirement cannot be judged</source>
      <translation>Requisito no evaluable</translation>
    </message>
    <message>
      <source>Requirement violated</source>
      <translation>Requisito incumplido</translation>
    </message>
    <message>
      <source>Requirement…</source>
      <translation>Requisito…</translation>
    </message>
    <message>
      <source>Restore it, or double-click the tolerance and pick a face.</source>
      <translation>Restáurelo, o haga doble clic en la tolerancia y elija una cara.</translation>
    </message>
    <message>
      <source>Rolling bearing</source>
      <translation>Rodamiento</translation>
    </message>
    <message>
      <source>Row {row}</source>
      <translation>Fila {row}</translation>
    </message>
    <message>
      <source>Row {row} has a reading of 0. Was that part measured?</source>
      <translation>La fila {row} tiene una lectura de 0. ¿Se midió esa pieza?</translation>
    </message>
    <message>
      <source>Row {row} is empty, and no heading.</source>
      <translation>La fila {row} está vacía y no es un encabezado.</translation>
    </message>
    <message>
      <source>Row {row} may be a total. Remove it, or give the link another name.</source>
      <translation>La fila {row} puede ser un total. Quítela o dé otro nombre al eslabón.</translation>
    </message>
    <message>
      <source>Row {row}, {column}: “{text}” is not a length. Correct it, or empty the cell.</source>
      <translation>Fila {row}, {column}: «{text}» no es una longitud. Corríjala o vacíe la celda.</translation>
    </message>
    <message>
      <source>Row {row}: a quotation mark is not closed, or a cell is too long.</source>
      <translation>Fila {row}: hay unas comillas sin cerrar o una celda demasiado larga.</translation>
    </message>
    <message>
      <source>Row {row}: a table may have {rows} rows, {columns} columns and {cells} cells, and a line {letters} characters. Split the file.</source>
      <translation>Fila {row}: una tabla puede tener {rows} filas, {columns} columnas y {cells} celdas, y una línea {letters} caracteres. Divida el archivo.</translation>
    </message>
    <message>
      <source>Row {row}: the limits are not those of {name}. Correct one of them.</source>
      <translation>Fila {row}: los límites no son los de {name}. Corrija uno de los dos.</translation>
    </message>
    <message>
      <source>Row {row}: the lower limit is above the upper.</source>
      <translation>Fila {row}: el límite inferior supera al superior.</translation>
    </message>
    <message>
      <source>Row {row}: “{text}” may be one number or two, as commas also part the cells. Save the file with semicolons or tabs.</source>
      <translation>Fila {row}: «{text}» puede ser uno o dos números, pues la coma también separa las celdas. Guarde el archivo con punto y coma o tabuladores.</translation>
    </message>
    <message>
      <source>Running</source>
      <translation>Giratorio</translation>
    </message>
    <message>
      <source>Say whether this is a hole or a shaft, to tell rework from scrap.</source>
      <translation>Indique si es un agujero o un eje, para distinguir el retrabajo del desecho.</translation>
    </message>
    <message>
      <source>Say which ring: “ISO 492 bore” or “ISO 492 outside”.</source>
      <translation>Indique qué aro: «ISO 492 bore» o «ISO 492 outside».</translation>
    </message>
    <message>
      <source>Scale the free links to {share}.</source>
      <translation>Reducir los eslabones libres al {share}.</translation>
    </message>
    <message>
      <source>Scrap</source>
      <translation>Desecho</translation>
    </message>
    <message>
      <source>Screw</source>
      <translation>Tornillo</translation>
    </message>
    <message>
      <source>Screws ({count})</source>
      <translation>Tornillos ({count})</translation>
    </message>
    <message>
      <source>Screws in their holes</source>
      <translation>Tornillos en sus agujeros</translation>
    </message>
    <message>
      <source>Screws in their holes, not listed: {count}.</source>
      <translation>Tornillos en sus agujeros, no listados: {count}.</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Buscar</translation>
    </message>
    <message>
      <source>Select All Like This</source>
      <translation>Seleccionar todos los iguales</translation>
    </message>
    <message>
      <source>Select a cylindrical face or its edge, a cone, or two flat faces.</source>
      <translation>Seleccione una cara cilíndrica o su arista, un cono o dos caras planas.</translation>
    </message>
    <message>
      <source>Select a dimension on a drawing page.</source>
      <translation>Seleccione una cota de un plano.</translation>
    </message>
    <message>
      <source>Select a hole or a shaft, or both.</source>
      <translation>Seleccione un agujero, un eje o ambos.</translation>
    </message>
    <message>
      <source>Select a link in the list.</source>
      <translation>Seleccione un eslabón de la lista.</translation>
    </message>
    <message>
      <source>Select a near contact in the list.</source>
      <translation>Seleccione un casi contacto de la lista.</translation>
    </message>
    <message>
      <source>Select a page or a dimension, and see which ISO 2768 tolerance applies.</source>
      <translation>Seleccione una página o una cota y vea qué tolerancia ISO 2768 se aplica.</translation>
    </message>
    <message>
      <source>Select a page, and add a table of its limits and fits. Again, to choose its columns.</source>
      <translation>Seleccione una hoja y añada una tabla de sus límites y ajustes. Otra vez, para elegir sus columnas.</translation>
    </message>
    <message>
      <source>Select a page, and add its toleranced dimensions, the note and the fit table.</source>
      <translation>Seleccione una hoja y añada sus cotas con tolerancia, la nota y la tabla de ajustes.</translation>
    </message>
    <message>
      <source>Select a page, and dimension every toleranced feature that it does not show yet.</source>
      <translation>Seleccione una hoja y acote cada elemento con tolerancia que aún no muestre.</translation>
    </message>
    <message>
      <source>Select a page, and export it with every tolerance, the note and the tables.</source>
      <translation>Seleccione una hoja y expórtela con todas las tolerancias, la nota y las tablas.</translation>
    </message>
    <message>
      <source>Select a page, and number its toleranced dimensions as the inspection sheet does.</source>
      <translation>Seleccione una hoja y numere sus cotas con tolerancia como en la hoja de inspección.</translation>
    </message>
    <message>
      <source>Select a page, and write the model's tolerances on its dimensions.</source>
      <translation>Seleccione una página y escriba en sus cotas las tolerancias del modelo.</translation>
    </message>
    <message>
      <source>Select a page, check the tolerances typed on it, and move them onto the model.</source>
      <translation>Seleccione una página, compruebe las tolerancias escritas en ella y trasládelas al modelo.</translation>
    </message>
    <message>
      <source>Select a page, or none for all, and write the ISO 2768 note in the title block.</source>
      <translation>Seleccione una página, o ninguna para todas, y escriba la nota ISO 2768 en el cajetín.</translation>
    </message>
    <message>
      <source>Select a part that has tolerances, and make a sheet to enter its readings in.</source>
      <translation>Seleccione una pieza con tolerancias y cree una hoja para anotar sus lecturas.</translation>
    </message>
    <message>
      <source>Select a part that has tolerances.</source>
      <translation>Seleccione una pieza con tolerancias.</translation>
    </message>
    <message>
      <source>Select a part, and make a solid with its sizes inside their tolerances, for CAM or a 3D printer.</source>
      <translation>Seleccione una pieza y cree un sólido con sus medidas dentro de tolerancia, para CAM o impresión 3D.</translation>
    </message>
    <message>
      <source>Select a stack.</source>
      <translation>Seleccione una cadena de cotas.</translation>
    </message>
    <message>
      <source>Select faces or mates to apply the result to.</source>
      <translation>Seleccione caras o acoplamientos a los que aplicar el resultado.</translation>
    </message>
    <message>
      <source>Select one hole and one shaft, or one slot and one key.</source>
      <translation>Seleccione un agujero y un eje, o una ranura y una chaveta.</translation>
    </message>
    <message>
      <source>Select one or more mates first.</source>
      <translation>Seleccione antes uno o más acoplamientos.</translation>
    </message>
    <message>
      <source>Select one solid part, and not a working copy.</source>
      <translation>Seleccione una pieza sólida, y no una copia de trabajo.</translation>
    </message>
    <message>
      <source>Select two parallel faces, and work out the gap from the parts between them.</source>
      <translation>Seleccione dos caras paralelas y calcule el hueco a partir de las piezas intermedias.</translation>
    </message>
    <message>
      <source>Select two parallel flat faces.</source>
      <translation>Seleccione dos caras planas paralelas.</translation>
    </message>
    <message>
      <source>Selected dimension</source>
      <translation>Cota seleccionada</translation>
    </message>
    <message>
      <source>Several features lie behind each other here. Select the face on the model.</source>
      <translation>Aquí hay varios elementos, uno detrás de otro. Seleccione la cara en el modelo.</translation>
    </message>
    <message>
      <source>Several tables stand side by side. Put them one below the other.</source>
      <translation>Hay varias tablas una al lado de otra. Póngalas una debajo de otra.</translation>
    </message>
    <message>
      <source>Shaded: guard bands.</source>
      <translation>Sombreado: bandas de guarda.</translation>
    </message>
    <message>
      <source>Shaft</source>
      <translation>Eje</translation>
    </message>
    <message>
      <source>Shaft basis</source>
      <translation>Eje base</translation>
    </message>
    <message>
      <source>Shaft on</source>
      <translation>Eje en</translation>
    </message>
    <message>
      <source>Shaft's Rz, µm</source>
      <translation>Rz del eje, µm</translation>
    </message>
    <message>
      <source>Shaft's bore, mm</source>
      <translation>Interior del eje, mm</translation>
    </message>
    <message>
      <source>Shaft, °C</source>
      <translation>Eje, °C</translation>
    </message>
    <message>
      <source>Shank of a fitted or shoulder screw.</source>
      <translation>Vástago de un tornillo de ajuste o de tope.</translation>
    </message>
    <message>
      <source>Share of hub's yield</source>
      <translation>Fracción del límite elástico del cubo</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Hoja</translation>
    </message>
    <message>
      <source>Shift {name} by {amount} mm.</source>
      <translation>Desplazar {name} {amount} mm.</translation>
    </message>
    <message>
      <source>Show or Hide Labels</source>
      <translation>Mostrar u ocultar etiquetas</translation>
    </message>
    <message>
      <source>Show or hide all tolerance labels in the 3D view. Nothing needs to be selected.</source>
      <translation>Muestra u oculta todas las etiquetas de tolerancia en la vista 3D. No hace falta seleccionar nada.</translation>
    </message>
    <message>
      <source>Shrunk on for high torque; check the hub's stress.</source>
      <translation>Montado en caliente para pares altos; compruebe la tensión del cubo.</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Lado</translation>
    </message>
    <message>
      <source>Sintered bush in its housing.</source>
      <translation>Casquillo sinterizado en su alojamiento.</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Medida</translation>
    </message>
    <message>
      <source>Size Tolerance</source>
      <translation>Tolerancia dimensional</translation>
    </message>
    <message>
      <source>Size step: over {over} up to {up_to} mm</source>
      <translation>Grupo de medidas: más de {over} hasta {up_to} mm</translation>
    </message>
    <message>
      <source>Sizes</source>
      <translation>Medidas</translation>
    </message>
    <message>
      <source>Sizes at</source>
      <translation>Medidas en</translation>
    </message>
    <message>
      <source>Skipped</source>
      <translation>Omitidas</translation>
    </message>
    <message>
      <source>Skipped “{part}”: {reason}.</source>
      <translation>Omitida «{part}»: {reason}.</translation>
    </message>
    <message>
      <source>Slides and guides accurately; not for steady running.</source>
      <translation>Desliza y guía con precisión; no es para giro continuo.</translation>
    </message>
    <message>
      <source>Sliding</source>
      <translation>Deslizante</translation>
    </message>
    <message>
      <source>Smallest</source>
      <translation>Mínima</translation>
    </message>
    <message>
      <source>Smallest clearance</source>
      <translation>Juego mínimo</translation>
    </message>
    <message>
      <source>Smallest interference</source>
      <translation>Apriete mínimo</translation>
    </message>
    <message>
      <source>Smallest size</source>
      <translation>Medida mínima</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Fuente</translation>
    </message>
    <message>
      <source>Span</source>
      <translation>Tolerancia del ajuste</translation>
    </message>
    <message>
      <source>Spreadsheet</source>
      <translation>Hoja de cálculo</translation>
    </message>
    <message>
      <source>Stack</source>
      <translation>Cadena de cotas</translation>
    </message>
    <message>
      <source>Stacked</source>
      <translation>Apiladas</translation>
    </message>
    <message>
      <source>Stacked beside a class</source>
      <translation>Apiladas junto a una clase</translation>
    </message>
    <message>
      <source>Stacks, mm</source>
      <translation>Cadenas de cotas, mm</translation>
    </message>
    <message>
      <source>Stainless steel (304)</source>
      <translation>Acero inoxidable (304)</translation>
    </message>
    <message>
      <source>Standard Part</source>
      <translation>Pieza normalizada</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Desviación típica</translation>
    </message>
    <message>
      <source>Standard parts</source>
      <translation>Piezas normalizadas</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Indicar</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Estado</translation>
    </message>
    <message>
      <source>Steel (C45)</source>
      <translation>Acero (C45)</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Pasos</translation>
    </message>
    <message>
      <source>Straightness and flatness</source>
      <translation>Rectitud y planitud</translation>
    </message>
    <message>
      <source>Subgroup</source>
      <translation>Subgrupo</translation>
    </message>
    <message>
      <source>Suggest Fits</source>
      <translation>Sugerir ajustes</translation>
    </message>
    <message>
      <source>Suggest Fits…</source>
      <translation>Sugerir ajustes…</translation>
    </message>
    <message>
      <source>Suggested for {size} ({hole}, {shaft}): {fit}. {reason} Source: {source}.</source>
      <translation>Sugerido para {size} ({hole}, {shaft}): {fit}. {reason} Fuente: {source}.</translation>
    </message>
    <message>
      <source>Surface textures are not taken over.</source>
      <translation>No se importan los acabados superficiales.</translation>
    </message>
    <message>
      <source>Symmetry</source>
      <translation>Simetría</translation>
    </message>
    <message>
      <source>System</source>
      <translation>Sistema</translation>
    </message>
    <message>
      <source>TOLERANCE INVALID</source>
      <translation>TOLERANCIA NO VÁLIDA</translation>
    </message>
    <message>
      <source>TOLERANCE LOST</source>
      <translation>TOLERANCIA PERDIDA</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabla</translation>
    </message>
    <message>
      <source>Take Back</source>
      <translation>Retirar</translation>
    </message>
    <message>
      <source>Temperature</source>
      <translation>Temperatura</translation>
    </message>
    <message>
      <source>Test every shape</source>
      <translation>Validar todas las formas</translation>
    </message>
    <message>
      <source>That cannot be checked until both sides have limits.</source>
      <translation>No se puede comprobar hasta que ambos lados tengan límites.</translation>
    </message>
    <message>
      <source>That comes from “{name}”.</source>
      <translation>Eso viene de «{name}».</translation>
    </message>
    <message>
      <source>That feature already has the tolerance {name}.</source>
      <translation>Ese elemento ya tiene la tolerancia {name}.</translation>
    </message>
    <message>
      <source>The ISO 492 values here are for normal, P6 and P5 bearings, not {name}.</source>
      <translation>Los valores de ISO 492 son aquí para rodamientos normales, P6 y P5, no {name}.</translation>
    </message>
    <message>
      <source>The ISO 492 values here cover this ring over {over} up to {up_to} mm, not {size} mm. Give the maker's deviations instead.</source>
      <translation>Los valores ISO 492 incluidos cubren este aro de más de {over} hasta {up_to} mm, no {size} mm. Indique las desviaciones del fabricante.</translation>
    </message>
    <message>
      <source>The RSS range</source>
      <translation>El intervalo RSS</translation>
    </message>
    <message>
      <source>The allowance would leave nothing of it.</source>
      <translation>La holgura no dejaría nada.</translation>
    </message>
    <message>
      <source>The angle is missing. Put it first, as in “30° ±0°30'”.</source>
      <translation>Falta el ángulo. Póngalo delante, como en «30° ±0°30'».</translation>
    </message>
    <message>
      <source>The band is the mating zone.</source>
      <translation>La banda es la zona de la otra pieza.</translation>
    </message>
    <message>
      <source>The check was cancelled.</source>
      <translation>Se ha cancelado la comprobación.</translation>
    </message>
    <message>
      <source>The class that new pages get</source>
      <translation>La clase que reciben las páginas nuevas</translation>
    </message>
    <message>
      <source>The closest preferred fit is {fit}.</source>
      <translation>El ajuste preferente más próximo es {fit}.</translation>
    </message>
    <message>
      <source>The copy has {size}, which is outside the limits.</source>
      <translation>La copia tiene {size}, que está fuera de los límites.</translation>
    </message>
    <message>
      <source>The copy is in its part's file, “{name}”.</source>
      <translation>La copia está en el archivo de su pieza, «{name}».</translation>
    </message>
    <message>
      <source>The datums {names} are not taken over.</source>
      <translation>No se importan las referencias {names}.</translation>
    </message>
    <message>
      <source>The dimension is {size}, so it cannot show {name}.</source>
      <translation>La cota es {size}, así que no puede mostrar {name}.</translation>
    </message>
    <message>
      <source>The dimensions of {path} are damaged.</source>
      <translation>Las cotas de {path} están dañadas.</translation>
    </message>
    <message>
      <source>The face of “{name}” is gone, or cannot be told from another.</source>
      <translation>La cara de «{name}» ya no existe o no se distingue de otra.</translation>
    </message>
    <message>
      <source>The faces are not parallel. A stack has only one direction.</source>
      <translation>Las caras no son paralelas. Una cadena de cotas tiene una sola dirección.</translation>
    </message>
    <message>
      <source>The faces of “{first}” and “{second}” no longer lie on each other.</source>
      <translation>Las caras de «{first}» y «{second}» ya no se apoyan una en otra.</translation>
    </message>
    <message>
      <source>The features of a pattern must be of one sort and one size.</source>
      <translation>Los elementos de un patrón deben ser de un mismo tipo y medida.</translation>
    </message>
    <message>
      <source>The file cannot be read as {encoding}.</source>
      <translation>El archivo no se puede leer como {encoding}.</translation>
    </message>
    <message>
      <source>The file gives no limits. Give a designation for its readings.</source>
      <translation>El archivo no da límites. Indique una designación para sus lecturas.</translation>
    </message>
    <message>
      <source>The file has other limits, {name}. They were not used.</source>
      <translation>El archivo tiene otros límites, {name}. No se usaron.</translation>
    </message>
    <message>
      <source>The file has {count} features.</source>
      <translation>El archivo tiene {count} elementos.</translation>
    </message>
    <message>
      <source>The file is not Unicode, and was read as Windows-1252. Only names can be affected.</source>
      <translation>El archivo no es Unicode y se ha leído como Windows-1252. Solo puede afectar a los nombres.</translation>
    </message>
    <message>
      <source>The file's annotations are only drawn, and hold no numbers to read.</source>
      <translation>Las anotaciones del archivo solo están dibujadas y no contienen números legibles.</translation>
    </message>
    <message>
      <source>The file's table of general tolerances is not taken over.</source>
      <translation>No se importa la tabla de tolerancias generales del archivo.</translation>
    </message>
    <message>
      <source>The files that “{name}” shows have no stack.</source>
      <translation>Los archivos que muestra «{name}» no tienen cadenas de cotas.</translation>
    </message>
    <message>
      <source>The finished part</source>
      <translation>La pieza terminada</translation>
    </message>
    <message>
      <source>The fits of ANSI B4.1 are here for the hole basis only.</source>
      <translation>Los ajustes de ANSI B4.1 están aquí solo para agujero base.</translation>
    </message>
    <message>
      <source>The formula gives {times}·i = {value} µm; the table is what counts.</source>
      <translation>La fórmula da {times}·i = {value} µm; lo que vale es la tabla.</translation>
    </message>
    <message>
      <source>The friction</source>
      <translation>El rozamiento</translation>
    </message>
    <message>
      <source>The grades are more than two apart, so the finer one gains little.</source>
      <translation>Las calidades distan más de dos grados, así que la más fina aporta poco.</translation>
    </message>
    <message>
      <source>The heaviest shrink fit, for thick hubs of strong steel.</source>
      <translation>El zunchado más fuerte, para cubos gruesos de acero resistente.</translation>
    </message>
    <message>
      <source>The hole is finer than the shaft, though holes are harder to make.</source>
      <translation>El agujero es más fino que el eje, aunque los agujeros son más difíciles de fabricar.</translation>
    </message>
    <message>
      <source>The hole is tapped {thread}.</source>
      <translation>El agujero tiene rosca {thread}.</translation>
    </message>
    <message>
      <source>The hole is {hole} mm and the shaft {shaft} mm. A fit needs one nominal size.</source>
      <translation>El agujero mide {hole} mm y el eje {shaft} mm. Un ajuste necesita una sola medida nominal.</translation>
    </message>
    <message>
      <source>The hub has no yield strength: check its hoop stress against fracture.</source>
      <translation>El cubo no tiene límite elástico: compare su tensión tangencial con la de rotura.</translation>
    </message>
    <message>
      <source>The hub's diameter</source>
      <translation>El diámetro del cubo</translation>
    </message>
    <message>
      <source>The hub, {value} mm, must be larger than its shaft, {size} mm.</source>
      <translation>El cubo, {value} mm, debe ser mayor que su eje, {size} mm.</translation>
    </message>
    <message>
      <source>The length</source>
      <translation>La longitud</translation>
    </message>
    <message>
      <source>The limits {limits} are far from the size, {size} mm. If they are deviations, give each its sign.</source>
      <translation>Los límites {limits} quedan lejos de la medida, {size} mm. Si son desviaciones, ponga el signo a cada una.</translation>
    </message>
    <message>
      <source>The middle of each zone</source>
      <translation>El centro de cada zona</translation>
    </message>
    <message>
      <source>The middle of each zone, maximum material, or least</source>
      <translation>El centro de cada zona, máximo material o mínimo</translation>
    </message>
    <message>
      <source>The model has changed since the check. Check again.</source>
      <translation>El modelo ha cambiado desde la comprobación. Compruebe de nuevo.</translation>
    </message>
    <message>
      <source>The model has {name} here, which this sort of dimension cannot show.</source>
      <translation>El modelo tiene aquí {name}, que este tipo de cota no puede mostrar.</translation>
    </message>
    <message>
      <source>The model says {name}. Update Drawing writes that here.</source>
      <translation>El modelo indica {name}. Actualizar plano lo escribe aquí.</translation>
    </message>
    <message>
      <source>The nearest defined class is {name}.</source>
      <translation>La clase definida más próxima es {name}.</translation>
    </message>
    <message>
      <source>The nearest misses:</source>
      <translation>Los más próximos:</translation>
    </message>
    <message>
      <source>The note “{text}” is not taken over.</source>
      <translation>No se importa la nota «{text}».</translation>
    </message>
    <message>
      <source>The part has a tolerance there. Change that, or delete it.</source>
      <translation>La pieza tiene una tolerancia ahí. Cámbiela o elimínela.</translation>
    </message>
    <message>
      <source>The part has no tolerances yet, so the copy is the same.</source>
      <translation>La pieza aún no tiene tolerancias, así que la copia es igual.</translation>
    </message>
    <message>
      <source>The part has no {element}.</source>
      <translation>La pieza no tiene {element}.</translation>
    </message>
    <message>
      <source>The part that it follows</source>
      <translation>La pieza a la que sigue</translation>
    </message>
    <message>
      <source>The part's file has changed on disk. Select the part again.</source>
      <translation>El archivo de la pieza ha cambiado en el disco. Seleccione la pieza de nuevo.</translation>
    </message>
    <message>
      <source>The part's file is not loaded.</source>
      <translation>El archivo de la pieza no está cargado.</translation>
    </message>
    <message>
      <source>The part's own shape is no valid solid.</source>
      <translation>La forma de la propia pieza no es un sólido válido.</translation>
    </message>
    <message>
      <source>The range from {low} to {high} µm is reversed. Give the smaller end first.</source>
      <translation>El intervalo de {low} a {high} µm está invertido. Indique primero el extremo menor.</translation>
    </message>
    <message>
      <source>The readings are in inches, and {name} is in mm. Add “in” to it, if it is not.</source>
      <translation>Las lecturas están en pulgadas y {name} en mm. Si no es así, añádale «in».</translation>
    </message>
    <message>
      <source>The readings lie near {typical}, far from {size} mm. {question} Give the unit to go on.</source>
      <translation>Las lecturas rondan {typical}, lejos de {size} mm. {question} Indique la unidad para continuar.</translation>
    </message>
    <message>
      <source>The record of its chain is damaged.</source>
      <translation>El registro de su cadena está dañado.</translation>
    </message>
    <message>
      <source>The record of its feature is damaged.</source>
      <translation>El registro de su elemento está dañado.</translation>
    </message>
    <message>
      <source>The record of its tolerance is damaged.</source>
      <translation>El registro de su tolerancia está dañado.</translation>
    </message>
    <message>
      <source>The report would overwrite {path}.</source>
      <translation>El informe sobrescribiría {path}.</translation>
    </message>
    <message>
      <source>The required range is reversed.</source>
      <translation>El intervalo exigido está invertido.</translation>
    </message>
    <message>
      <source>The roughness</source>
      <translation>La rugosidad</translation>
    </message>
    <message>
      <source>The selected edge is not the rim of one cylinder. Select the face itself.</source>
      <translation>La arista seleccionada no es el borde de un solo cilindro. Seleccione la cara misma.</translation>
    </message>
    <message>
      <source>The selected face is not cylindrical, conical or flat.</source>
      <translation>La cara seleccionada no es cilíndrica, cónica ni plana.</translation>
    </message>
    <message>
      <source>The selection is of another size than this result.</source>
      <translation>La selección tiene otra medida que este resultado.</translation>
    </message>
    <message>
      <source>The shaft is modelled {amount} mm larger than the hole.</source>
      <translation>El eje está modelado {amount} mm mayor que el agujero.</translation>
    </message>
    <message>
      <source>The shaft is modelled {amount} mm smaller than the hole, with nothing between.</source>
      <translation>El eje está modelado {amount} mm menor que el agujero, sin nada en medio.</translation>
    </message>
    <message>
      <source>The shaft is tilted by {amount}° in the hole.</source>
      <translation>El eje está inclinado {amount}° en el agujero.</translation>
    </message>
    <message>
      <source>The shaft is {amount} mm off the hole's axis.</source>
      <translation>El eje está a {amount} mm del eje del agujero.</translation>
    </message>
    <message>
      <source>The shaft's bore</source>
      <translation>El diámetro interior del eje</translation>
    </message>
    <message>
      <source>The shaft's bore, {value} mm, must be smaller than the shaft, {size} mm.</source>
      <translation>El interior del eje, {value} mm, debe ser menor que el eje, {size} mm.</translation>
    </message>
    <message>
      <source>The shapes of {path} are damaged.</source>
      <translation>Las formas de {path} están dañadas.</translation>
    </message>
    <message>
      <source>The sheet has no readings for feature {numbers}.</source>
      <translation>La hoja no tiene lecturas del elemento {numbers}.</translation>
    </message>
    <message>
      <source>The sheet has no row for {name}.</source>
      <translation>La hoja no tiene ninguna fila para {name}.</translation>
    </message>
    <message>
      <source>The size is missing. Put it first, as in “40 H7”.</source>
      <translation>Falta la medida. Póngala delante, como en «40 H7».</translation>
    </message>
    <message>
      <source>The sizes that it does not have</source>
      <translation>Las medidas que no tiene</translation>
    </message>
    <message>
      <source>The stack has {count} links.</source>
      <translation>La cadena tiene {count} eslabones.</translation>
    </message>
    <message>
      <source>The template has no field “{field}”. It has: {fields}.</source>
      <translation>La plantilla no tiene el campo «{field}». Tiene: {fields}.</translation>
    </message>
    <message>
      <source>The template of “{name}” has {note} as fixed text. Change the template.</source>
      <translation>La plantilla de «{name}» tiene {note} como texto fijo. Cambie la plantilla.</translation>
    </message>
    <message>
      <source>The text has {count} characters, and a designation may have {limit}. Give one such as “H7”.</source>
      <translation>El texto tiene {count} caracteres y una designación admite {limit}. Indique una como «H7».</translation>
    </message>
    <message>
      <source>The text says {said}×, but the pattern has {count}. Leave that out.</source>
      <translation>El texto dice {said}×, pero el patrón tiene {count}. Omítalo.</translation>
    </message>
    <message>
      <source>The text says {stated} mm, but the size is {size} mm. Leave the size out, or correct it.</source>
      <translation>El texto dice {stated} mm, pero la medida es {size} mm. Omita la medida o corríjala.</translation>
    </message>
    <message>
      <source>The text says {stated}, but the angle is {size}. Leave it out, or correct it.</source>
      <translation>El texto dice {stated}, pero el ángulo es {size}. Omítalo o corríjalo.</translation>
    </message>
    <message>
      <source>The thermal expansion</source>
      <translation>La dilatación térmica</translation>
    </message>
    <message>
      <source>The typed readings are not exported. Discard them?</source>
      <translation>Las lecturas escritas no se han exportado. ¿Descartarlas?</translation>
    </message>
    <message>
      <source>The uncertainty</source>
      <translation>La incertidumbre</translation>
    </message>
    <message>
      <source>The uncertainty is too large: at half the tolerance or more, no part can be proved good.</source>
      <translation>La incertidumbre es demasiado grande: con la mitad de la tolerancia o más, no se puede demostrar que una pieza sea buena.</translation>
    </message>
    <message>
      <source>The uncertainty takes more than half of the tolerance. Measure more finely.</source>
      <translation>La incertidumbre consume más de la mitad de la tolerancia. Mida con más precisión.</translation>
    </message>
    <message>
      <source>The worst case</source>
      <translation>El peor caso</translation>
    </message>
    <message>
      <source>The yield strength</source>
      <translation>El límite elástico</translation>
    </message>
    <message>
      <source>The {count} coaxial ones as one</source>
      <translation>Los {count} coaxiales como uno</translation>
    </message>
    <message>
      <source>There are more. Hide parts that do not matter.</source>
      <translation>Hay más. Oculte las piezas que no importan.</translation>
    </message>
    <message>
      <source>There are no readings. Give one a line, or a row for each part.</source>
      <translation>No hay lecturas. Indique una por línea, o una fila por pieza.</translation>
    </message>
    <message>
      <source>There are too many contacts. Hide the parts that do not matter.</source>
      <translation>Hay demasiados contactos. Oculte las piezas que no importan.</translation>
    </message>
    <message>
      <source>There are too many parts and features. Split the file.</source>
      <translation>Hay demasiadas piezas y elementos. Divida el archivo.</translation>
    </message>
    <message>
      <source>There is no column “{name}”. Choose from: {names}.</source>
      <translation>No hay ninguna columna «{name}». Elija entre: {names}.</translation>
    </message>
    <message>
      <source>There is no drawing page. Make one with TechDraw first.</source>
      <translation>No hay ninguna página de plano. Cree antes una con TechDraw.</translation>
    </message>
    <message>
      <source>There is no material “{name}”. Choose from {names}.</source>
      <translation>No existe el material «{name}». Elija entre {names}.</translation>
    </message>
    <message>
      <source>There is nothing named “{path}” to pick.</source>
      <translation>No hay nada llamado «{path}» que elegir.</translation>
    </message>
    <message>
      <source>These faces are not parallel and opposite each other, so their size is their angle. Give deviations such as ±0°30'.</source>
      <translation>Estas caras no son paralelas y opuestas, así que su medida es su ángulo. Indique desviaciones como ±0°30'.</translation>
    </message>
    <message>
      <source>These faces belong to different parts. Give one feature.</source>
      <translation>Estas caras son de piezas distintas. Indique un solo elemento.</translation>
    </message>
    <message>
      <source>These faces make {count} features. Give one cylinder, or two flat faces.</source>
      <translation>Estas caras forman {count} elementos. Indique un cilindro o dos caras planas.</translation>
    </message>
    <message>
      <source>These features belong to {first} and to {second}. Delete one of them.</source>
      <translation>Estos elementos pertenecen a {first} y a {second}. Elimine una de ellas.</translation>
    </message>
    <message>
      <source>These formulas hold for round parts only.</source>
      <translation>Estas fórmulas solo valen para piezas cilíndricas.</translation>
    </message>
    <message>
      <source>These two faces lie in one plane, so there is no size between them.</source>
      <translation>Estas dos caras están en un mismo plano, y no hay medida entre ellas.</translation>
    </message>
    <message>
      <source>This document has no ISO 2768 class yet. Give one, such as mK.</source>
      <translation>Este documento aún no tiene clase ISO 2768. Indique una, como mK.</translation>
    </message>
    <message>
      <source>This face of “{name}” is no longer on the finished body. Select a face of its last feature.</source>
      <translation>Esta cara de «{name}» ya no está en el cuerpo terminado. Seleccione una cara de su última operación.</translation>
    </message>
    <message>
      <source>This is a cone, and its size is its angle. Give deviations such as ±0°30'.</source>
      <translation>Esto es un cono, y su medida es su ángulo. Indique desviaciones como ±0°30'.</translation>
    </message>
    <message>
      <source>This is a thread, {thread}, which takes no size tolerance. Give its class in the Hole.</source>
      <translation>Esto es una rosca, {thread}, que no lleva tolerancia dimensional. Indique su clase en el agujero.</translation>
    </message>
    <message>
      <source>This is advice, and makers differ. Select a row for its evidence.</source>
      <translation>Son consejos, y los fabricantes difieren. Seleccione una fila para ver sus indicios.</translation>
    </message>
    <message>
      <source>This is {name} output, which is not read. Export a table of parts, features and readings as CSV, or a Q-DAS file.</source>
      <translation>Esto es una salida de {name}, que no se lee. Exporte una tabla de piezas, elementos y lecturas como CSV, o un archivo Q-DAS.</translation>
    </message>
    <message>
      <source>This link scales “{name}”. Select the face on the part itself.</source>
      <translation>Este enlace escala «{name}». Seleccione la cara en la propia pieza.</translation>
    </message>
    <message>
      <source>This tolerance is lost. Select the face that it belongs on.</source>
      <translation>Esta tolerancia se ha perdido. Seleccione la cara a la que pertenece.</translation>
    </message>
    <message>
      <source>Tightest</source>
      <translation>Más apretado</translation>
    </message>
    <message>
      <source>Titanium (grade 5)</source>
      <translation>Titanio (grado 5)</translation>
    </message>
    <message>
      <source>To look at</source>
      <translation>Por revisar</translation>
    </message>
    <message>
      <source>To move it to another feature, select that now.</source>
      <translation>Para pasarla a otro elemento, selecciónelo ahora.</translation>
    </message>
    <message>
      <source>To shrink it on, heat the hub to {celsius} °C.</source>
      <translation>Para montarlo en caliente, caliente el cubo a {celsius} °C.</translation>
    </message>
    <message>
      <source>To, µm</source>
      <translation>Hasta, µm</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>Tolerancia</translation>
    </message>
    <message>
      <source>Tolerance a hole and its shaft at once. Select one or both, before or afterwards.</source>
      <translation>Da tolerancia a un agujero y su eje a la vez. Seleccione uno o ambos, antes o después.</translation>
    </message>
    <message>
      <source>Tolerance lost or invalid</source>
      <translation>Tolerancia perdida o no válida</translation>
    </message>
    <message>
      <source>Tolerance, ±</source>
      <translation>Tolerancia, ±</translation>
    </message>
    <message>
      <source>Toleranced and in no mate</source>
      <translation>Con tolerancia y sin pareja</translation>
    </message>
    <message>
      <source>Tolerances taken over: {count}</source>
      <translation>Tolerancias importadas: {count}</translation>
    </message>
    <message>
      <source>Torque, N·m</source>
      <translation>Par, N·m</translation>
    </message>
    <message>
      <source>Transition fit</source>
      <translation>Ajuste indeterminado</translation>
    </message>
    <message>
      <source>Turns easily, with room for oil in a long bearing.</source>
      <translation>Gira con facilidad, con sitio para el aceite en un cojinete largo.</translation>
    </message>
    <message>
      <source>Turns freely when fast or hot; does not centre well.</source>
      <translation>Gira libre a gran velocidad o en caliente; no centra bien.</translation>
    </message>
    <message>
      <source>Turns with little play, as in an ordinary plain bearing.</source>
      <translation>Gira con poco juego, como en un cojinete liso corriente.</translation>
    </message>
    <message>
      <source>Two dimensions give one feature both {first} and {second}. Choose one.</source>
      <translation>Dos cotas dan a un elemento {first} y {second}. Elija una.</translation>
    </message>
    <message>
      <source>Type or paste readings: one a line, or a row for each part.</source>
      <translation>Escriba o pegue las lecturas: una por línea, o una fila por pieza.</translation>
    </message>
    <message>
      <source>Typed</source>
      <translation>Escrita</translation>
    </message>
    <message>
      <source>Typed Tolerances</source>
      <translation>Tolerancias escritas</translation>
    </message>
    <message>
      <source>Uncertainty</source>
      <translation>Incertidumbre</translation>
    </message>
    <message>
      <source>Uncertainty, mm</source>
      <translation>Incertidumbre, mm</translation>
    </message>
    <message>
      <source>Undecided</source>
      <translation>Dudosa</translation>
    </message>
    <message>
      <source>Under the general tolerances it can jam.</source>
      <translation>Con las tolerancias generales puede atascarse.</translation>
    </message>
    <message>
      <source>Unexpected failure</source>
      <translation>Fallo inesperado</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <source>Update Drawing</source>
      <translation>Actualizar plano</translation>
    </message>
    <message>
      <source>Upper</source>
      <translation>Superior</translation>
    </message>
    <message>
      <source>Upper deviation</source>
      <translation>Desviación superior</translation>
    </message>
    <message>
      <source>Upper limit</source>
      <translation>Límite superior</translation>
    </message>
    <message>
      <source>UpperTolerance and LowerTolerance, in full</source>
      <translation>UpperTolerance y LowerTolerance, sin redondear</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>Uso</translation>
    </message>
    <message>
      <source>Use This Chain</source>
      <translation>Usar esta cadena</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>Versión</translation>
    </message>
    <message>
      <source>Very wide play, for rough parts, dirt or thick coatings.</source>
      <translation>Juego muy amplio, para piezas bastas, suciedad o recubrimientos gruesos.</translation>
    </message>
    <message>
      <source>Warning: near miss</source>
      <translation>Aviso: casi pareja</translation>
    </message>
    <message>
      <source>Warning: shrinking it on would take {celsius} °C, and over about {limit} °C the hub is spoilt. Press it on, or cool the shaft too.</source>
      <translation>Aviso: montarlo en caliente exigiría {celsius} °C, y por encima de unos {limit} °C el cubo se daña. Móntelo a presión, o enfríe también el eje.</translation>
    </message>
    <message>
      <source>Warning: the hub yields, so these elastic figures are too high.</source>
      <translation>Aviso: el cubo plastifica, así que estas cifras elásticas son excesivas.</translation>
    </message>
    <message>
      <source>Warning: the kind of fit changes at working temperature.</source>
      <translation>Aviso: el tipo de ajuste cambia a la temperatura de servicio.</translation>
    </message>
    <message>
      <source>Warning: the loosest pair does not grip at all.</source>
      <translation>Aviso: el par más flojo no sujeta en absoluto.</translation>
    </message>
    <message>
      <source>Washer</source>
      <translation>Arandela</translation>
    </message>
    <message>
      <source>What it is the size of</source>
      <translation>De qué es la medida</translation>
    </message>
    <message>
      <source>What it measures cannot be found on the model. Select the faces there.</source>
      <translation>Lo que mide no se encuentra en el modelo. Seleccione allí las caras.</translation>
    </message>
    <message>
      <source>What it measures has no tolerance on the model.</source>
      <translation>Lo que mide no tiene tolerancia en el modelo.</translation>
    </message>
    <message>
      <source>What made the faces of “{name}” cannot be traced: {cause}</source>
      <translation>No se puede rastrear el origen de las caras de «{name}»: {cause}</translation>
    </message>
    <message>
      <source>What must stay inside: worst or rss</source>
      <translation>Lo que debe quedar dentro: worst o rss</translation>
    </message>
    <message>
      <source>Which feature is {name}?</source>
      <translation>¿Qué elemento es {name}?</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Motivo</translation>
    </message>
    <message>
      <source>Why the tolerance is lost or invalid</source>
      <translation>Por qué la tolerancia se ha perdido o no es válida</translation>
    </message>
    <message>
      <source>Wide play, for hinges and pins that must never bind.</source>
      <translation>Juego amplio, para bisagras y pasadores que nunca deben trabarse.</translation>
    </message>
    <message>
      <source>With fewer than 50 parts, Pp and Ppk are weak evidence.</source>
      <translation>Con menos de 50 piezas, Pp y Ppk son poco fiables.</translation>
    </message>
    <message>
      <source>Working</source>
      <translation>En servicio</translation>
    </message>
    <message>
      <source>Working Copy</source>
      <translation>Copia de trabajo</translation>
    </message>
    <message>
      <source>Workshop</source>
      <translation>Taller</translation>
    </message>
    <message>
      <source>Worst case</source>
      <translation>Peor caso</translation>
    </message>
    <message>
      <source>Write each with its sign.</source>
      <translation>Escriba cada uno con su signo.</translation>
    </message>
    <message>
      <source>Written to {path}. Parts: {parts}. Tolerances: {tolerances}.</source>
      <translation>Escrito en {path}. Piezas: {parts}. Tolerancias: {tolerances}.</translation>
    </message>
    <message>
      <source>Yield, MPa</source>
      <translation>Límite elástico, MPa</translation>
    </message>
    <message>
      <source>Young's modulus</source>
      <translation>El módulo de Young</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <source>Zoom</source>
      <translation>Acercar</translation>
    </message>
    <message>
      <source>a chain of sizes in one direction</source>
      <translation>una cadena de medidas en una dirección</translation>
    </message>
    <message>
      <source>a face beside it would vanish</source>
      <translation>desaparecería una cara contigua</translation>
    </message>
    <message>
      <source>a file of readings</source>
      <translation>un archivo de lecturas</translation>
    </message>
    <message>
      <source>a fit at working temperatures</source>
      <translation>un ajuste a temperaturas de servicio</translation>
    </message>
    <message>
      <source>a fixed tolerance, such as H7 or “ISO 492”</source>
      <translation>una tolerancia dada, como H7 o «ISO 492»</translation>
    </message>
    <message>
      <source>a fixed tolerance, such as h6 or “ISO 492”</source>
      <translation>una tolerancia dada, como h6 o «ISO 492»</translation>
    </message>
    <message>
      <source>a heading or a number; may be repeated</source>
      <translation>un encabezado o un número; se puede repetir</translation>
    </message>
    <message>
      <source>a maker's catalogue</source>
      <translation>un catálogo de fabricante</translation>
    </message>
    <message>
      <source>a, b, A and B are not used for sizes up to 1 mm</source>
      <translation>a, b, A y B no se usan para medidas de hasta 1 mm</translation>
    </message>
    <message>
      <source>also with the hole at {hole} °C and the shaft at {shaft} °C</source>
      <translation>también con el agujero a {hole} °C y el eje a {shaft} °C</translation>
    </message>
    <message>
      <source>also write a CSV file</source>
      <translation>escribir también un archivo CSV</translation>
    </message>
    <message>
      <source>also write an HTML page</source>
      <translation>escribir también una página HTML</translation>
    </message>
    <message>
      <source>ansi for a size in inches, else iso</source>
      <translation>ansi para una medida en pulgadas; si no, iso</translation>
    </message>
    <message>
      <source>any size</source>
      <translation>toda medida</translation>
    </message>
    <message>
      <source>beside the title block</source>
      <translation>junto al cajetín</translation>
    </message>
    <message>
      <source>boring and milling</source>
      <translation>mandrinado y fresado</translation>
    </message>
    <message>
      <source>broaching and reaming</source>
      <translation>brochado y escariado</translation>
    </message>
    <message>
      <source>casting and forging</source>
      <translation>fundición y forja</translation>
    </message>
    <message>
      <source>class</source>
      <translation>clase</translation>
    </message>
    <message>
      <source>clearance</source>
      <translation>juego</translation>
    </message>
    <message>
      <source>clearance {low} to {high} µm</source>
      <translation>juego de {low} a {high} µm</translation>
    </message>
    <message>
      <source>coarse</source>
      <translation>grosera</translation>
    </message>
    <message>
      <source>cold drawing</source>
      <translation>estirado en frío</translation>
    </message>
    <message>
      <source>column {number}</source>
      <translation>columna {number}</translation>
    </message>
    <message>
      <source>cylindrical grinding</source>
      <translation>rectificado cilíndrico</translation>
    </message>
    <message>
      <source>drilling</source>
      <translation>taladrado</translation>
    </message>
    <message>
      <source>empty</source>
      <translation>vacía</translation>
    </message>
    <message>
      <source>en</source>
      <translation>es</translation>
    </message>
    <message>
      <source>every fit in a FreeCAD or STEP file</source>
      <translation>todos los ajustes de un archivo FreeCAD o STEP</translation>
    </message>
    <message>
      <source>exit 1 also for a mate without limits</source>
      <translation>salida 1 también si un acoplamiento no tiene límites</translation>
    </message>
    <message>
      <source>fine</source>
      <translation>fina</translation>
    </message>
    <message>
      <source>fine boring</source>
      <translation>mandrinado fino</translation>
    </message>
    <message>
      <source>fine turning</source>
      <translation>torneado fino</translation>
    </message>
    <message>
      <source>for limits without a class</source>
      <translation>para límites sin clase</translation>
    </message>
    <message>
      <source>gauged</source>
      <translation>con calibre</translation>
    </message>
    <message>
      <source>heavy load</source>
      <translation>carga pesada</translation>
    </message>
    <message>
      <source>how long FreeCAD may take; 900 by default</source>
      <translation>cuánto puede tardar FreeCAD; 900 por defecto</translation>
    </message>
    <message>
      <source>in mm; without it, the whole tables</source>
      <translation>en mm; sin ella, las tablas completas</translation>
    </message>
    <message>
      <source>inches</source>
      <translation>pulgadas</translation>
    </message>
    <message>
      <source>interference {low} to {high} µm</source>
      <translation>apriete de {low} a {high} µm</translation>
    </message>
    <message>
      <source>it cannot be read: {cause}</source>
      <translation>no se puede leer: {cause}</translation>
    </message>
    <message>
      <source>it failed to recompute</source>
      <translation>su recálculo falló</translation>
    </message>
    <message>
      <source>it failed to recompute, so only its last good shape was checked</source>
      <translation>no se pudo recalcular, así que solo se comprobó su última forma válida</translation>
    </message>
    <message>
      <source>it has no shape</source>
      <translation>no tiene forma</translation>
    </message>
    <message>
      <source>it is a mesh, which has no cylinders</source>
      <translation>es una malla, que no tiene cilindros</translation>
    </message>
    <message>
      <source>it is a surface and not a solid</source>
      <translation>es una superficie y no un sólido</translation>
    </message>
    <message>
      <source>it lies in a keyway</source>
      <translation>está en un chavetero</translation>
    </message>
    <message>
      <source>it links to {file}, which is missing or lacks the object</source>
      <translation>enlaza con {file}, que falta o no contiene el objeto</translation>
    </message>
    <message>
      <source>it would run into another face</source>
      <translation>chocaría con otra cara</translation>
    </message>
    <message>
      <source>its Fasteners properties</source>
      <translation>sus propiedades de Fasteners</translation>
    </message>
    <message>
      <source>its faces cannot be rebuilt: {cause}</source>
      <translation>sus caras no se pueden reconstruir: {cause}</translation>
    </message>
    <message>
      <source>its hexagon</source>
      <translation>su hexágono</translation>
    </message>
    <message>
      <source>its link is broken or circular</source>
      <translation>su enlace está roto o es circular</translation>
    </message>
    <message>
      <source>its link scales it</source>
      <translation>su enlace la escala</translation>
    </message>
    <message>
      <source>its material and working temperature</source>
      <translation>su material y su temperatura de trabajo</translation>
    </message>
    <message>
      <source>its name in the report</source>
      <translation>su nombre en el informe</translation>
    </message>
    <message>
      <source>its races</source>
      <translation>sus aros</translation>
    </message>
    <message>
      <source>its shape is invalid, so some of its mates may be missing or wrong</source>
      <translation>su forma no es válida, así que pueden faltar acoplamientos o ser erróneos</translation>
    </message>
    <message>
      <source>its size depends on another one</source>
      <translation>su medida depende de otra</translation>
    </message>
    <message>
      <source>its sizes {sizes}</source>
      <translation>sus medidas {sizes}</translation>
    </message>
    <message>
      <source>its solids are one object, so they were not checked against each other</source>
      <translation>sus sólidos son un solo objeto, así que no se comprobaron entre sí</translation>
    </message>
    <message>
      <source>judge by RSS, not the worst case</source>
      <translation>juzgar por RSS, no por el peor caso</translation>
    </message>
    <message>
      <source>judge measured parts</source>
      <translation>evaluar piezas medidas</translation>
    </message>
    <message>
      <source>lapping and honing</source>
      <translation>lapeado y bruñido</translation>
    </message>
    <message>
      <source>largest, mm</source>
      <translation>máxima, mm</translation>
    </message>
    <message>
      <source>light load</source>
      <translation>carga ligera</translation>
    </message>
    <message>
      <source>list every fit, not only the best</source>
      <translation>listar todos los ajustes, no solo los mejores</translation>
    </message>
    <message>
      <source>list only these</source>
      <translation>listar solo estos</translation>
    </message>
    <message>
      <source>medium</source>
      <translation>media</translation>
    </message>
    <message>
      <source>no limits for {name}</source>
      <translation>sin límites para {name}</translation>
    </message>
    <message>
      <source>no reading of {name}</source>
      <translation>sin lectura de {name}</translation>
    </message>
    <message>
      <source>no usual process</source>
      <translation>ningún proceso habitual</translation>
    </message>
    <message>
      <source>none</source>
      <translation>ninguna</translation>
    </message>
    <message>
      <source>normal</source>
      <translation>normal</translation>
    </message>
    <message>
      <source>normal load</source>
      <translation>carga normal</translation>
    </message>
    <message>
      <source>not OK</source>
      <translation>no OK</translation>
    </message>
    <message>
      <source>not applied: {names}</source>
      <translation>sin aplicar: {names}</translation>
    </message>
    <message>
      <source>not covered</source>
      <translation>no cubierta</translation>
    </message>
    <message>
      <source>of a hollow shaft</source>
      <translation>de un eje hueco</translation>
    </message>
    <message>
      <source>of an .xlsx workbook</source>
      <translation>de un libro .xlsx</translation>
    </message>
    <message>
      <source>of readings that state none</source>
      <translation>de las lecturas que no indican ninguna</translation>
    </message>
    <message>
      <source>of the joint</source>
      <translation>de la unión</translation>
    </message>
    <message>
      <source>of the measurement</source>
      <translation>de la medición</translation>
    </message>
    <message>
      <source>of the output</source>
      <translation>de la salida</translation>
    </message>
    <message>
      <source>of the required range</source>
      <translation>del intervalo exigido</translation>
    </message>
    <message>
      <source>only j5 to j7 and J6 to J8 exist, up to 500 mm, and j8 up to 3 mm</source>
      <translation>solo existen j5 a j7 y J6 a J8, hasta 500 mm, y j8 hasta 3 mm</translation>
    </message>
    <message>
      <source>open</source>
      <translation>abierto</translation>
    </message>
    <message>
      <source>outside</source>
      <translation>exterior</translation>
    </message>
    <message>
      <source>over {over}</source>
      <translation>más de {over}</translation>
    </message>
    <message>
      <source>over {over} to {up_to}</source>
      <translation>más de {over} hasta {up_to}</translation>
    </message>
    <message>
      <source>part</source>
      <translation>pieza</translation>
    </message>
    <message>
      <source>print JSON and nothing else</source>
      <translation>imprimir JSON y nada más</translation>
    </message>
    <message>
      <source>punching</source>
      <translation>punzonado</translation>
    </message>
    <message>
      <source>rare</source>
      <translation>poco común</translation>
    </message>
    <message>
      <source>rough turning</source>
      <translation>torneado de desbaste</translation>
    </message>
    <message>
      <source>see note</source>
      <translation>véase la nota</translation>
    </message>
    <message>
      <source>see title block</source>
      <translation>véase el cajetín</translation>
    </message>
    <message>
      <source>show the steps</source>
      <translation>mostrar los pasos</translation>
    </message>
    <message>
      <source>size, mm</source>
      <translation>medida, mm</translation>
    </message>
    <message>
      <source>sizes with their signs, such as “-0.5*20 h7”; or one CSV file</source>
      <translation>medidas con su signo, como «-0.5*20 h7»; o un archivo CSV</translation>
    </message>
    <message>
      <source>sliding</source>
      <translation>deslizante</translation>
    </message>
    <message>
      <source>smallest, mm</source>
      <translation>mínima, mm</translation>
    </message>
    <message>
      <source>steel unless given</source>
      <translation>acero si no se indica</translation>
    </message>
    <message>
      <source>such as “20 e9”; none for a file with limits of its own</source>
      <translation>como «20 e9»; ninguna para un archivo con límites propios</translation>
    </message>
    <message>
      <source>the clearances of a hole and a shaft</source>
      <translation>los juegos de un agujero y un eje</translation>
    </message>
    <message>
      <source>the clearances of a lot of holes with a lot of shafts</source>
      <translation>los juegos de un lote de agujeros con un lote de ejes</translation>
    </message>
    <message>
      <source>the coefficient; 0.15 unless given</source>
      <translation>el coeficiente; 0.15 si no se indica</translation>
    </message>
    <message>
      <source>the faces beside it would no longer meet it</source>
      <translation>las caras contiguas ya no se unirían a ella</translation>
    </message>
    <message>
      <source>the fits inside a range of clearance</source>
      <translation>los ajustes dentro de un intervalo de juego</translation>
    </message>
    <message>
      <source>the general tolerances of ISO 2768</source>
      <translation>las tolerancias generales de ISO 2768</translation>
    </message>
    <message>
      <source>the inner ring turns</source>
      <translation>gira el aro interior</translation>
    </message>
    <message>
      <source>the limits of one size</source>
      <translation>los límites de una medida</translation>
    </message>
    <message>
      <source>the load has no fixed direction</source>
      <translation>la carga no tiene dirección fija</translation>
    </message>
    <message>
      <source>the model</source>
      <translation>el modelo</translation>
    </message>
    <message>
      <source>the outer ring turns</source>
      <translation>gira el aro exterior</translation>
    </message>
    <message>
      <source>the preferred fits and their uses</source>
      <translation>los ajustes preferentes y sus usos</translation>
    </message>
    <message>
      <source>the pressure, torque and stress of a press fit</source>
      <translation>la presión, el par y la tensión de un ajuste a presión</translation>
    </message>
    <message>
      <source>the readings are from the nominal size</source>
      <translation>las lecturas se miden desde la medida nominal</translation>
    </message>
    <message>
      <source>the result would be no valid solid</source>
      <translation>el resultado no sería un sólido válido</translation>
    </message>
    <message>
      <source>the roughness</source>
      <translation>la rugosidad</translation>
    </message>
    <message>
      <source>this FreeCAD cannot load its type, {type}</source>
      <translation>este FreeCAD no puede cargar su tipo, {type}</translation>
    </message>
    <message>
      <source>tight</source>
      <translation>apretado</translation>
    </message>
    <message>
      <source>tolerance</source>
      <translation>tolerancia</translation>
    </message>
    <message>
      <source>turning</source>
      <translation>torneado</translation>
    </message>
    <message>
      <source>two rings</source>
      <translation>dos aros</translation>
    </message>
    <message>
      <source>typed</source>
      <translation>escrito</translation>
    </message>
    <message>
      <source>up to {up_to}</source>
      <translation>hasta {up_to}</translation>
    </message>
    <message>
      <source>very coarse</source>
      <translation>muy grosera</translation>
    </message>
    <message>
      <source>what rows and columns are, such as by=rows,c1=part,c4=ignore,r9=ignore</source>
      <translation>qué son las filas y columnas, como by=rows,c1=part,c4=ignore,r9=ignore</translation>
    </message>
    <message>
      <source>which side has H or h</source>
      <translation>qué lado lleva H o h</translation>
    </message>
    <message>
      <source>you said so</source>
      <translation>usted lo indicó</translation>
    </message>
    <message>
      <source>{designation} (invalid)</source>
      <translation>{designation} (no válida)</translation>
    </message>
    <message>
      <source>{designation} (lost)</source>
      <translation>{designation} (perdida)</translation>
    </message>
    <message>
      <source>{kind}, by ISO 2768</source>
      <translation>{kind}, según ISO 2768</translation>
    </message>
    <message>
      <source>{kind}; a negative clearance is interference.</source>
      <translation>{kind}; un juego negativo es apriete.</translation>
    </message>
    <message>
      <source>{limits} was stated for {before}, and the size is now {size}.</source>
      <translation>{limits} se indicó para {before}, y la medida es ahora {size}.</translation>
    </message>
    <message>
      <source>{low} to {high} mm</source>
      <translation>{low} a {high} mm</translation>
    </message>
    <message>
      <source>{low} µm interference to {high} µm clearance</source>
      <translation>de {low} µm de apriete a {high} µm de juego</translation>
    </message>
    <message>
      <source>{name} (#{number}): geometric tolerances are not taken over.</source>
      <translation>{name} (#{number}): no se importan las tolerancias geométricas.</translation>
    </message>
    <message>
      <source>{name} at {size} mm is {right}, not {wrong}. Correct the numbers or leave them out.</source>
      <translation>{name} con {size} mm es {right}, no {wrong}. Corrija las cifras u omítalas.</translation>
    </message>
    <message>
      <source>{name} cannot be negative, as {value} is.</source>
      <translation>{name} no admite valores negativos, como {value}.</translation>
    </message>
    <message>
      <source>{name} covers more faces than are selected, and would change on them too. Select them all, or edit that tolerance.</source>
      <translation>{name} abarca más caras que las seleccionadas y también cambiaría en ellas. Selecciónelas todas o edite esa tolerancia.</translation>
    </message>
    <message>
      <source>{name} in its housing.</source>
      <translation>{name} en su alojamiento.</translation>
    </message>
    <message>
      <source>{name} is a fit. Say which side: “{name} hole” or “{name} shaft”.</source>
      <translation>{name} es un ajuste. Indique el lado: «{name} hole» o «{name} shaft».</translation>
    </message>
    <message>
      <source>{name} is an inch fit. Give the size's unit, as in “{size} in {name}”.</source>
      <translation>{name} es un ajuste en pulgadas. Indique la unidad, como en «{size} in {name}».</translation>
    </message>
    <message>
      <source>{name} is another standard than ISO 2768, and is not converted.</source>
      <translation>{name} es una norma distinta de ISO 2768 y no se convierte.</translation>
    </message>
    <message>
      <source>{name} is defined over {over} up to {up_to} in, not at {size} in.</source>
      <translation>{name} está definido de más de {over} hasta {up_to} in, no en {size} in.</translation>
    </message>
    <message>
      <source>{name} is for a hole or other inner size, and this is an outer one. Try {other}.</source>
      <translation>{name} es para un agujero u otra medida interior, y esta es exterior. Pruebe {other}.</translation>
    </message>
    <message>
      <source>{name} is for a shaft or other outer size, and this is an inner one. Try {other}.</source>
      <translation>{name} es para un eje u otra medida exterior, y esta es interior. Pruebe {other}.</translation>
    </message>
    <message>
      <source>{name} is in a file that this drawing does not show.</source>
      <translation>{name} está en un archivo que este plano no muestra.</translation>
    </message>
    <message>
      <source>{name} is not defined at {size} mm: {rule}.</source>
      <translation>{name} no está definida para {size} mm: {rule}.</translation>
    </message>
    <message>
      <source>{name} mixes cases. Write {hole} for a hole or {shaft} for a shaft.</source>
      <translation>{name} mezcla mayúsculas y minúsculas. Escriba {hole} para un agujero o {shaft} para un eje.</translation>
    </message>
    <message>
      <source>{name} must be over 0, and {value} is not.</source>
      <translation>{name} debe ser mayor que 0, y {value} no lo es.</translation>
    </message>
    <message>
      <source>{name} no longer covers {count} of its features, whose size has changed.</source>
      <translation>{name} ya no abarca {count} de sus elementos, cuya medida ha cambiado.</translation>
    </message>
    <message>
      <source>{name} on its shaft.</source>
      <translation>{name} en su eje.</translation>
    </message>
    <message>
      <source>{name} takes its designation from {expression}. Change it there.</source>
      <translation>{name} toma su designación de {expression}. Cámbiela allí.</translation>
    </message>
    <message>
      <source>{name}: ISO 286 has no grade {grade}. It has 01, 0 and 1 to 18.</source>
      <translation>{name}: ISO 286 no tiene la calidad {grade}. Tiene 01, 0 y de 1 a 18.</translation>
    </message>
    <message>
      <source>{name}: ISO 286 has no position {position}. It has {positions}.</source>
      <translation>{name}: ISO 286 no tiene la posición {position}. Tiene {positions}.</translation>
    </message>
    <message>
      <source>{note} does not give this value. Add one of the classes {classes}.</source>
      <translation>{note} no da este valor. Añada una de las clases {classes}.</translation>
    </message>
    <message>
      <source>{note} ends at {up_to} mm, so {size} mm needs its own tolerance.</source>
      <translation>{note} termina en {up_to} mm, así que {size} mm necesita su propia tolerancia.</translation>
    </message>
    <message>
      <source>{note} starts at {over} mm, so {size} mm needs its own tolerance.</source>
      <translation>{note} empieza en {over} mm, así que {size} mm necesita su propia tolerancia.</translation>
    </message>
    <message>
      <source>{note}, in mm ({edition})</source>
      <translation>{note}, en mm ({edition})</translation>
    </message>
    <message>
      <source>{over} to {up_to}</source>
      <translation>{over} a {up_to}</translation>
    </message>
    <message>
      <source>{part} is {name}: {evidence}.</source>
      <translation>{part} es {name}: {evidence}.</translation>
    </message>
    <message>
      <source>{part} may be {name}: {evidence}.</source>
      <translation>{part} puede ser {name}: {evidence}.</translation>
    </message>
    <message>
      <source>{path} is an {kind} workbook, which is not read. Save it as CSV or as .xlsx.</source>
      <translation>{path} es un libro {kind}, que no se lee. Guárdelo como CSV o .xlsx.</translation>
    </message>
    <message>
      <source>{path} is cut short or damaged, at line {line}.</source>
      <translation>{path} está cortado o dañado, en la línea {line}.</translation>
    </message>
    <message>
      <source>{path} is cut short or damaged.</source>
      <translation>{path} está incompleto o dañado.</translation>
    </message>
    <message>
      <source>{path} is damaged, at the entity #{number}.</source>
      <translation>{path} está dañado, en la entidad #{number}.</translation>
    </message>
    <message>
      <source>{path} is larger than the limit of {limit} MB.</source>
      <translation>{path} supera el límite de {limit} MB.</translation>
    </message>
    <message>
      <source>{path} is larger than {size} MB. Its tolerances are not read.</source>
      <translation>{path} ocupa más de {size} MB. No se leen sus tolerancias.</translation>
    </message>
    <message>
      <source>{path} is neither a FreeCAD nor a STEP file.</source>
      <translation>{path} no es un archivo de FreeCAD ni STEP.</translation>
    </message>
    <message>
      <source>{path} is no STEP file.</source>
      <translation>{path} no es un archivo STEP.</translation>
    </message>
    <message>
      <source>{path} is not a readable .xlsx workbook.</source>
      <translation>{path} no es un libro .xlsx legible.</translation>
    </message>
    <message>
      <source>{path} is not text. Save it as CSV or as .xlsx.</source>
      <translation>{path} no es texto. Guárdelo como CSV o .xlsx.</translation>
    </message>
    <message>
      <source>{path}: end the name with .html or .csv.</source>
      <translation>{path}: termine el nombre en .html o .csv.</translation>
    </message>
    <message>
      <source>{path}: end the name with .step or .stp.</source>
      <translation>{path}: el nombre debe terminar en .step o .stp.</translation>
    </message>
    <message>
      <source>{position} exists only over {over} up to {up_to} mm</source>
      <translation>{position} solo existe de más de {over} hasta {up_to} mm</translation>
    </message>
    <message>
      <source>{question} Give one of these layouts: {choices}.</source>
      <translation>{question} Indique una de estas disposiciones: {choices}.</translation>
    </message>
    <message>
      <source>{range} is inside.</source>
      <translation>{range} queda dentro.</translation>
    </message>
    <message>
      <source>{range} leaves the required range.</source>
      <translation>{range} sale del intervalo exigido.</translation>
    </message>
    <message>
      <source>{text} was typed, and the model has {size} mm.</source>
      <translation>Se escribió {text} y el modelo tiene {size} mm.</translation>
    </message>
    <message>
      <source>{value} of “{name}” is not known. Enter it.</source>
      <translation>{value} de «{name}» se desconoce. Introduzca el valor.</translation>
    </message>
    <message>
      <source>“{first}” and “{second}” have moved since they were bridged.</source>
      <translation>«{first}» y «{second}» se han movido desde que se puentearon.</translation>
    </message>
    <message>
      <source>“{first}” no longer touches “{second}”. Their gap is {amount} mm.</source>
      <translation>«{first}» ya no toca «{second}». Su hueco es de {amount} mm.</translation>
    </message>
    <message>
      <source>“{name}” cannot be copied, since {reason}.</source>
      <translation>No se puede copiar «{name}», porque {reason}.</translation>
    </message>
    <message>
      <source>“{name}” cannot be exported, since {reason}. Mend it or hide it.</source>
      <translation>«{name}» no se puede exportar, porque {reason}. Repárelo u ocúltelo.</translation>
    </message>
    <message>
      <source>“{name}” cites a standard in mixed formats. Retype that, or remove it.</source>
      <translation>«{name}» cita una norma con formatos mezclados. Vuelva a escribirla o quítela.</translation>
    </message>
    <message>
      <source>“{name}” cites no ISO 2768 class. Run General Tolerance first.</source>
      <translation>«{name}» no cita ninguna clase ISO 2768. Ejecute antes Tolerancia general.</translation>
    </message>
    <message>
      <source>“{name}” cites {notes}. General Tolerance makes them one.</source>
      <translation>«{name}» cita {notes}. Tolerancia general las deja en una.</translation>
    </message>
    <message>
      <source>“{name}” cites {other}. Say that it is to be replaced, or remove it.</source>
      <translation>«{name}» cita {other}. Indique que debe sustituirse, o quítela.</translation>
    </message>
    <message>
      <source>“{name}” does not show a plain size.</source>
      <translation>«{name}» no muestra una medida simple.</translation>
    </message>
    <message>
      <source>“{name}” failed to recompute, so the part's shape is out of date.</source>
      <translation>«{name}» no se pudo recalcular, así que la forma de la pieza está desactualizada.</translation>
    </message>
    <message>
      <source>“{name}” has changed on disk since it was opened. Open it again.</source>
      <translation>«{name}» ha cambiado en el disco desde que se abrió. Ábralo de nuevo.</translation>
    </message>
    <message>
      <source>“{name}” has edits that FreeCAD cannot save, since it has loaded only part of that file, and loading the rest would drop them. Undo them, or open the file and make them again there.</source>
      <translation>«{name}» tiene cambios que FreeCAD no puede guardar, porque solo ha cargado parte del archivo, y al cargar el resto se perderían. Deshágalos, o abra el archivo y repítalos allí.</translation>
    </message>
    <message>
      <source>“{name}” has no reading.</source>
      <translation>«{name}» no tiene ninguna lectura.</translation>
    </message>
    <message>
      <source>“{name}” has no room for it. Move the views, or use a larger sheet.</source>
      <translation>En «{name}» no hay sitio. Mueva las vistas o use una hoja mayor.</translation>
    </message>
    <message>
      <source>“{name}” has no room, and may lie over the drawing.</source>
      <translation>«{name}» no tiene sitio y puede tapar el dibujo.</translation>
    </message>
    <message>
      <source>“{name}” has no template. Give it one in TechDraw first.</source>
      <translation>«{name}» no tiene plantilla. Asígnele antes una en TechDraw.</translation>
    </message>
    <message>
      <source>“{name}” has no tolerances.</source>
      <translation>«{name}» no tiene tolerancias.</translation>
    </message>
    <message>
      <source>“{name}” is a working copy. Select the face on its original.</source>
      <translation>«{name}» es una copia de trabajo. Seleccione la cara en su original.</translation>
    </message>
    <message>
      <source>“{name}” is gone, hidden or cannot be told from another.</source>
      <translation>«{name}» ya no existe, está oculta o no se distingue de otra.</translation>
    </message>
    <message>
      <source>“{name}” is hidden, or stands in several places. Select the face there.</source>
      <translation>«{name}» está oculta o aparece en varios sitios. Seleccione la cara allí.</translation>
    </message>
    <message>
      <source>“{name}” is marked for a recompute, so its shape may be out of date. Recompute first.</source>
      <translation>«{name}» está marcado para recalcular, así que su forma puede estar desactualizada. Recalcule primero.</translation>
    </message>
    <message>
      <source>“{name}” is no longer square to the stack.</source>
      <translation>«{name}» ya no es perpendicular a la cadena.</translation>
    </message>
    <message>
      <source>“{name}” is not a TechDraw page. Select one.</source>
      <translation>«{name}» no es una página de TechDraw. Seleccione una.</translation>
    </message>
    <message>
      <source>“{name}” is not a size tolerance.</source>
      <translation>«{name}» no es una tolerancia dimensional.</translation>
    </message>
    <message>
      <source>“{name}” is not a solid part.</source>
      <translation>«{name}» no es una pieza sólida.</translation>
    </message>
    <message>
      <source>“{name}” is not a spreadsheet.</source>
      <translation>«{name}» no es una hoja de cálculo.</translation>
    </message>
    <message>
      <source>“{name}” is not certain.</source>
      <translation>«{name}» no es seguro.</translation>
    </message>
    <message>
      <source>“{name}” is there twice.</source>
      <translation>«{name}» aparece dos veces.</translation>
    </message>
    <message>
      <source>“{name}” shows no tolerance yet. Run Update Drawing.</source>
      <translation>«{name}» aún no muestra ninguna tolerancia. Ejecute Actualizar plano.</translation>
    </message>
    <message>
      <source>“{name}” shows several parts, or a mirror image. Select the part itself.</source>
      <translation>«{name}» muestra varias piezas o una imagen especular. Seleccione la pieza misma.</translation>
    </message>
    <message>
      <source>“{name}” was saved by a newer Tolerance workbench (format {version}) and is left as it is. Update the add-on to use it.</source>
      <translation>«{name}» se guardó con un Tolerance más reciente (formato {version}) y se deja como está. Actualice el complemento para usarlo.</translation>
    </message>
    <message>
      <source>“{name}”: give the readings in mm, µm or inches.</source>
      <translation>«{name}»: indique las lecturas en mm, µm o pulgadas.</translation>
    </message>
    <message>
      <source>“{text}” does not suit an angle of {size}.</source>
      <translation>«{text}» no corresponde a un ángulo de {size}.</translation>
    </message>
    <message>
      <source>“{text}” has 60 minutes or more.</source>
      <translation>«{text}» tiene 60 minutos o más.</translation>
    </message>
    <message>
      <source>“{text}” is a fit. Give one class here, such as H7.</source>
      <translation>«{text}» es un ajuste. Indique aquí una sola clase, como H7.</translation>
    </message>
    <message>
      <source>“{text}” is for an angle, and this is a length.</source>
      <translation>«{text}» es para un ángulo, y esto es una longitud.</translation>
    </message>
    <message>
      <source>“{text}” is no part of a layout, which reads like {example}.</source>
      <translation>«{text}» no forma parte de una disposición, que se escribe como {example}.</translation>
    </message>
    <message>
      <source>“{text}” is not an ISO 2768 class. Give f, m, c or v, or H, K or L, or one of each, such as mK.</source>
      <translation>«{text}» no es una clase ISO 2768. Indique f, m, c o v, o bien H, K o L, o una de cada, como mK.</translation>
    </message>
    <message>
      <source>“{text}” leaves no tolerance. The two limits must differ.</source>
      <translation>«{text}» no deja tolerancia. Los dos límites deben ser distintos.</translation>
    </message>
    <message>
      <source>“{text}” may be two limits, or a size and a deviation. Write “/” or “0/-”.</source>
      <translation>«{text}» pueden ser dos límites, o una medida y una desviación. Escriba «/» o «0/-».</translation>
    </message>
    <message>
      <source>“{text}” needs one hole (capital letters) and one shaft (small letters), such as H7/g6.</source>
      <translation>«{text}» necesita un agujero (mayúsculas) y un eje (minúsculas), como H7/g6.</translation>
    </message>
    <message>
      <source>“{text}”: a material has at most four values.</source>
      <translation>«{text}»: un material tiene como máximo cuatro valores.</translation>
    </message>
    <message>
      <source>“{value}” is not a usable number.</source>
      <translation>«{value}» no es un número utilizable.</translation>
    </message>
    <message>
      <source>“{value}” is not one of {choices}.</source>
      <translation>«{value}» no es ninguno de {choices}.</translation>
    </message>
    <message>
      <source>“{word}” in its name</source>
      <translation>«{word}» en su nombre</translation>
    </message>
    <message>
      <source>↑ too large, ↓ too small, ? within the uncertainty of a limit.</source>
      <translation>↑ demasiado grande, ↓ demasiado pequeña, ? dentro de la incertidumbre de un límite.</translation>
    </message>
    <message>
      <source>★ marks the standard's first choices.</source>
      <translation>★ señala las primeras opciones de la norma.</translation>
    </message>
  </context>
</TS>
