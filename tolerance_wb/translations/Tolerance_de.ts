<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="de" sourcelanguage="en">
  <!-- Translated by a language model. Corrections by native speakers are welcome. -->
  <context>
    <name>Tolerance</name>
    <message>
      <source>* first choice</source>
      <translation>* erste Wahl</translation>
    </message>
    <message>
      <source>A MATERIAL is one of {names}, or its values: expansion in µm/(m·K), then optionally modulus in GPa, Poisson's ratio and yield in MPa, as in 11.5:210:0.3:305.</source>
      <translation>Ein MATERIAL ist eines von {names} oder seine Werte: Ausdehnung in µm/(m·K), dann wahlweise E-Modul in GPa, Querkontraktionszahl und Streckgrenze in MPa, etwa 11.5:210:0.3:305.</translation>
    </message>
    <message>
      <source>A class is for a cylinder, or for two faces opposite each other. This length takes deviations or limits, such as +0.1/0.</source>
      <translation>Eine Klasse gilt für einen Zylinder oder zwei einander gegenüberliegende Flächen. Diese Länge erhält Abmaße oder Grenzmaße, etwa +0.1/0.</translation>
    </message>
    <message>
      <source>A class, deviations or limits, such as H7 or ±0.1</source>
      <translation>Eine Toleranzklasse, Abmaße oder Grenzmaße, etwa H7 oder ±0,1</translation>
    </message>
    <message>
      <source>A clearance fit does not grip. Choose one with interference.</source>
      <translation>Eine Spielpassung hält nicht. Wählen Sie eine mit Übermaß.</translation>
    </message>
    <message>
      <source>A distance, a radius or an angle makes no fit.</source>
      <translation>Ein Abstand, ein Radius oder ein Winkel ergibt keine Passung.</translation>
    </message>
    <message>
      <source>A firm press for bushes and hubs under light load.</source>
      <translation>Fester Presssitz für Buchsen und Naben bei geringer Last.</translation>
    </message>
    <message>
      <source>A fit needs a shaft as well as a hole.</source>
      <translation>Eine Passung braucht außer der Bohrung eine Welle.</translation>
    </message>
    <message>
      <source>A fit takes a hole (capital letters) and then a shaft (small letters).</source>
      <translation>Eine Passung nennt erst die Bohrung (Großbuchstaben), dann die Welle (Kleinbuchstaben).</translation>
    </message>
    <message>
      <source>A flat face has a size with a cylinder only as a keyway's floor or a flat on it. Select the opposite face, or another flat one.</source>
      <translation>Eine ebene Fläche hat mit einem Zylinder nur als Nutgrund oder Abflachung ein Maß. Wählen Sie die gegenüberliegende oder eine andere ebene Fläche.</translation>
    </message>
    <message>
      <source>A flat face has no size alone. Select the opposite face too, or another.</source>
      <translation>Eine ebene Fläche allein hat kein Maß. Wählen Sie auch die gegenüberliegende oder eine andere.</translation>
    </message>
    <message>
      <source>A heavy press that carries torque; check the hub's stress.</source>
      <translation>Schwerer Presssitz, der Drehmoment überträgt; Nabenspannung prüfen.</translation>
    </message>
    <message>
      <source>A lasting joint of steel parts, pressed or shrunk.</source>
      <translation>Dauerhafte Verbindung von Stahlteilen, gepresst oder geschrumpft.</translation>
    </message>
    <message>
      <source>A length cannot become an angle, nor an angle a length.</source>
      <translation>Aus einer Länge kann kein Winkel werden, und umgekehrt.</translation>
    </message>
    <message>
      <source>A light press that holds a bush or a pin, but carries no torque.</source>
      <translation>Leichter Presssitz, der Buchse oder Stift hält, aber kein Drehmoment überträgt.</translation>
    </message>
    <message>
      <source>A link needs a factor, such as 1 or -1, and a size.</source>
      <translation>Ein Glied braucht einen Faktor, etwa 1 oder -1, und ein Maß.</translation>
    </message>
    <message>
      <source>A link needs both its limits.</source>
      <translation>Ein Glied braucht beide Grenzmaße.</translation>
    </message>
    <message>
      <source>A link's factor cannot be 0.</source>
      <translation>Der Faktor eines Glieds kann nicht 0 sein.</translation>
    </message>
    <message>
      <source>A pattern is of holes, pins, slots, radii or cones.</source>
      <translation>Ein Muster besteht aus Bohrungen, Stiften, Nuten, Radien oder Kegeln.</translation>
    </message>
    <message>
      <source>A radius takes deviations or limits, such as ±0.1.</source>
      <translation>Ein Radius erhält Abmaße oder Grenzmaße, etwa ±0.1.</translation>
    </message>
    <message>
      <source>A round feature and a flat one make no fit.</source>
      <translation>Ein rundes und ein ebenes Element ergeben keine Passung.</translation>
    </message>
    <message>
      <source>A sheet has columns for 1 to {most} parts.</source>
      <translation>Ein Prüfblatt hat Spalten für 1 bis {most} Teile.</translation>
    </message>
    <message>
      <source>A size must be over 0 mm, and {size} is not.</source>
      <translation>Ein Maß muss über 0 mm liegen, {size} tut das nicht.</translation>
    </message>
    <message>
      <source>A size with only “min” or “max” makes no fit. Give both limits.</source>
      <translation>Ein Maß nur mit „min“ oder „max“ ergibt keine Passung. Geben Sie beide Grenzmaße an.</translation>
    </message>
    <message>
      <source>A spreadsheet holds {limit} rows. Export to CSV instead.</source>
      <translation>Eine Tabelle fasst {limit} Zeilen. Exportieren Sie stattdessen als CSV.</translation>
    </message>
    <message>
      <source>A stack needs a link.</source>
      <translation>Eine Maßkette braucht ein Glied.</translation>
    </message>
    <message>
      <source>A stored requirement is damaged.</source>
      <translation>Eine gespeicherte Anforderung ist beschädigt.</translation>
    </message>
    <message>
      <source>A tolerance has one feature. Select only that.</source>
      <translation>Eine Toleranz gehört zu einem Element. Wählen Sie nur dieses.</translation>
    </message>
    <message>
      <source>A tolerance stays in its part's file. Pick a face in that file.</source>
      <translation>Eine Toleranz bleibt in der Datei ihres Teils. Wählen Sie dort eine Fläche.</translation>
    </message>
    <message>
      <source>ANSI B4.1 has no class {name}. It has {first} to {last}.</source>
      <translation>ANSI B4.1 hat keine Klasse {name}. Es gibt {first} bis {last}.</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>Annehmen</translation>
    </message>
    <message>
      <source>Accepted</source>
      <translation>Angenommen</translation>
    </message>
    <message>
      <source>Acetal (POM)</source>
      <translation>Acetal (POM)</translation>
    </message>
    <message>
      <source>Add Balloons</source>
      <translation>Prüfmaße nummerieren</translation>
    </message>
    <message>
      <source>Add Dimensions</source>
      <translation>Maße hinzufügen</translation>
    </message>
    <message>
      <source>Add a table of the values</source>
      <translation>Wertetabelle einfügen</translation>
    </message>
    <message>
      <source>After smoothing, µm</source>
      <translation>Nach Glättung, µm</translation>
    </message>
    <message>
      <source>All fits</source>
      <translation>Alle Passungen</translation>
    </message>
    <message>
      <source>All pages</source>
      <translation>Alle Blätter</translation>
    </message>
    <message>
      <source>All {count} like features</source>
      <translation>Alle {count} gleichen Elemente</translation>
    </message>
    <message>
      <source>Allowance</source>
      <translation>Zugabe</translation>
    </message>
    <message>
      <source>Also tests large shapes for validity, which is slow.</source>
      <translation>Prüft auch große Formen auf Gültigkeit; das ist langsam.</translation>
    </message>
    <message>
      <source>Aluminium (6061-T6)</source>
      <translation>Aluminium (6061-T6)</translation>
    </message>
    <message>
      <source>Always stacked</source>
      <translation>Immer übereinander</translation>
    </message>
    <message>
      <source>An allowance makes holes larger and shafts smaller, as a 3D printer needs.</source>
      <translation>Eine Zugabe macht Bohrungen größer und Wellen kleiner, wie es ein 3D-Drucker braucht.</translation>
    </message>
    <message>
      <source>Angle</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <source>Angles are in degrees, or as 30°15'.</source>
      <translation>Winkel in Grad oder als 30°15'.</translation>
    </message>
    <message>
      <source>Angles, by the shorter side</source>
      <translation>Winkel, nach kürzerem Schenkel</translation>
    </message>
    <message>
      <source>Another dimension gives its faces other limits.</source>
      <translation>Ein anderes Maß gibt seinen Flächen andere Grenzen.</translation>
    </message>
    <message>
      <source>Another tool is open. Finish or cancel it first.</source>
      <translation>Ein anderes Werkzeug ist geöffnet. Beenden Sie es zuerst, oder brechen Sie es ab.</translation>
    </message>
    <message>
      <source>Any</source>
      <translation>Beliebig</translation>
    </message>
    <message>
      <source>Applied.</source>
      <translation>Übernommen.</translation>
    </message>
    <message>
      <source>Applies to</source>
      <translation>Gilt für</translation>
    </message>
    <message>
      <source>Apply to Selection</source>
      <translation>Auf Auswahl anwenden</translation>
    </message>
    <message>
      <source>Are the parts in rows or in columns?</source>
      <translation>Stehen die Teile in Zeilen oder in Spalten?</translation>
    </message>
    <message>
      <source>Are they in another unit, deviations, or of another feature?</source>
      <translation>Haben sie eine andere Einheit, sind es Abmaße, oder gehören sie zu einem anderen Element?</translation>
    </message>
    <message>
      <source>Are they in inches?</source>
      <translation>Sind es Zoll?</translation>
    </message>
    <message>
      <source>Are they in micrometres?</source>
      <translation>Sind es Mikrometer?</translation>
    </message>
    <message>
      <source>As recognised</source>
      <translation>Wie erkannt</translation>
    </message>
    <message>
      <source>As stated, else mm</source>
      <translation>Wie angegeben, sonst mm</translation>
    </message>
    <message>
      <source>As the page</source>
      <translation>Wie das Blatt</translation>
    </message>
    <message>
      <source>Assign Fit</source>
      <translation>Passung zuweisen</translation>
    </message>
    <message>
      <source>Assign Fit…</source>
      <translation>Passung zuweisen…</translation>
    </message>
    <message>
      <source>Assumes elastic plain rings, a static load at 20 °C, and no safety factor.</source>
      <translation>Angenommen sind elastische glatte Ringe, ruhende Last bei 20 °C und kein Sicherheitsfaktor.</translation>
    </message>
    <message>
      <source>At 20 °C</source>
      <translation>Bei 20 °C</translation>
    </message>
    <message>
      <source>At working temperature: {limits}.</source>
      <translation>Bei Betriebstemperatur: {limits}.</translation>
    </message>
    <message>
      <source>At {size} mm the smallest size would be {smallest} mm. It must be over 0.</source>
      <translation>Bei {size} mm wäre das Mindestmaß {smallest} mm. Es muss über 0 liegen.</translation>
    </message>
    <message>
      <source>Axial and pressing force, N</source>
      <translation>Axial- und Einpresskraft, N</translation>
    </message>
    <message>
      <source>Bearing bronze</source>
      <translation>Lagerbronze</translation>
    </message>
    <message>
      <source>Bearing in its housing: {duty}.</source>
      <translation>Lager im Gehäuse: {duty}.</translation>
    </message>
    <message>
      <source>Bearing on its shaft: {duty}.</source>
      <translation>Lager auf der Welle: {duty}.</translation>
    </message>
    <message>
      <source>Bearing seats</source>
      <translation>Lagersitze</translation>
    </message>
    <message>
      <source>Because of</source>
      <translation>Wegen</translation>
    </message>
    <message>
      <source>Bind</source>
      <translation>Zuordnen</translation>
    </message>
    <message>
      <source>Both a hole and a shaft are here. Give a fit, or a class.</source>
      <translation>Hier liegen Bohrung und Welle. Geben Sie eine Passung oder eine Klasse an.</translation>
    </message>
    <message>
      <source>Bought: keep it in the stack</source>
      <translation>Kaufteil: in der Maßkette halten</translation>
    </message>
    <message>
      <source>Brass</source>
      <translation>Messing</translation>
    </message>
    <message>
      <source>Bridge It</source>
      <translation>Überbrücken</translation>
    </message>
    <message>
      <source>Bridge Selected Faces</source>
      <translation>Gewählte Flächen überbrücken</translation>
    </message>
    <message>
      <source>Broken edges</source>
      <translation>Gebrochene Kanten</translation>
    </message>
    <message>
      <source>Browse</source>
      <translation>Übersicht</translation>
    </message>
    <message>
      <source>Browse and search fits, and work out temperature and press fits. Select faces to take their size.</source>
      <translation>Passungen ansehen und suchen, Temperatur und Pressverband berechnen. Wählen Sie Flächen, um ihr Maß zu übernehmen.</translation>
    </message>
    <message>
      <source>Bushes and seals</source>
      <translation>Buchsen und Dichtungen</translation>
    </message>
    <message>
      <source>CHECK TOLERANCE</source>
      <translation>TOLERANZ PRÜFEN</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <source>Cannot be moved</source>
      <translation>Nicht übertragbar</translation>
    </message>
    <message>
      <source>Cannot read {path}: {cause}.</source>
      <translation>{path} lässt sich nicht lesen: {cause}.</translation>
    </message>
    <message>
      <source>Cannot read “{text}” as a fit. Give a hole and a shaft, such as H7/g6.</source>
      <translation>„{text}“ ist nicht als Passung lesbar. Geben Sie Bohrung und Welle an, etwa H7/g6.</translation>
    </message>
    <message>
      <source>Cannot read “{text}” as a tolerance. Give a class (H7), signed deviations (+0.1/-0.2, ±0.1) or limits (40.1/39.8).</source>
      <translation>„{text}“ ist nicht als Toleranz lesbar. Geben Sie eine Klasse (H7), Abmaße mit Vorzeichen (+0,1/-0,2; ±0,1) oder Grenzmaße (40,1/39,8) an.</translation>
    </message>
    <message>
      <source>Cannot read “{text}” as an angle's tolerance. Give one such as ±0°30' or +1°/0.</source>
      <translation>„{text}“ ist nicht als Winkeltoleranz lesbar. Geben Sie etwa ±0°30' oder +1°/0 an.</translation>
    </message>
    <message>
      <source>Cannot start {path}: {cause}.</source>
      <translation>{path} lässt sich nicht starten: {cause}.</translation>
    </message>
    <message>
      <source>Cannot write {path}: {cause}.</source>
      <translation>{path} lässt sich nicht schreiben: {cause}.</translation>
    </message>
    <message>
      <source>Centres closely; goes together with a push or a light tap.</source>
      <translation>Zentriert genau; lässt sich von Hand oder mit leichtem Schlag fügen.</translation>
    </message>
    <message>
      <source>Centres parts at rest, and comes apart by hand.</source>
      <translation>Zentriert ruhende Teile und lässt sich von Hand lösen.</translation>
    </message>
    <message>
      <source>Chain</source>
      <translation>Kette</translation>
    </message>
    <message>
      <source>Chart</source>
      <translation>Diagramm</translation>
    </message>
    <message>
      <source>Check Again</source>
      <translation>Erneut prüfen</translation>
    </message>
    <message>
      <source>Check Fits</source>
      <translation>Passungen prüfen</translation>
    </message>
    <message>
      <source>Check at working temperature too</source>
      <translation>Auch bei Betriebstemperatur prüfen</translation>
    </message>
    <message>
      <source>Checking fits…</source>
      <translation>Passungen werden geprüft…</translation>
    </message>
    <message>
      <source>Choose one of the workbook's sheets: {names}.</source>
      <translation>Wählen Sie ein Blatt der Arbeitsmappe: {names}.</translation>
    </message>
    <message>
      <source>Choose the chain that sets the gap. The shortest is not always right.</source>
      <translation>Die Kette wählen, die den Spalt bestimmt. Die kürzeste ist nicht immer die richtige.</translation>
    </message>
    <message>
      <source>Circular run-out</source>
      <translation>Lauf</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Klasse</translation>
    </message>
    <message>
      <source>Class and deviations</source>
      <translation>Klasse und Abmaße</translation>
    </message>
    <message>
      <source>Class and limits</source>
      <translation>Klasse und Grenzmaße</translation>
    </message>
    <message>
      <source>Clearance</source>
      <translation>Spiel</translation>
    </message>
    <message>
      <source>Clearance fit</source>
      <translation>Spielpassung</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Schließen</translation>
    </message>
    <message>
      <source>Columns not used</source>
      <translation>Nicht verwendete Spalten</translation>
    </message>
    <message>
      <source>Columns used</source>
      <translation>Verwendete Spalten</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Komma</translation>
    </message>
    <message>
      <source>Conforming</source>
      <translation>Konform</translation>
    </message>
    <message>
      <source>Copper alloy bush in its housing.</source>
      <translation>Buchse aus Kupferlegierung im Gehäuse.</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <source>Cp and Cpk use the ranges within the subgroups.</source>
      <translation>Cp und Cpk verwenden die Spannweiten innerhalb der Stichproben.</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <source>Decimals</source>
      <translation>Dezimalzeichen</translation>
    </message>
    <message>
      <source>Defaults</source>
      <translation>Vorgaben</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Konstruktion</translation>
    </message>
    <message>
      <source>Designation</source>
      <translation>Bezeichnung</translation>
    </message>
    <message>
      <source>Deviations</source>
      <translation>Abmaße</translation>
    </message>
    <message>
      <source>Dimension</source>
      <translation>Maß</translation>
    </message>
    <message>
      <source>Dimensions with a tolerance: {count}</source>
      <translation>Maße mit Toleranz: {count}</translation>
    </message>
    <message>
      <source>Disagrees with ISO 286</source>
      <translation>Widerspricht ISO 286</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Abstand</translation>
    </message>
    <message>
      <source>Do the numbers under “{name}” lack a minus?</source>
      <translation>Fehlt den Zahlen unter „{name}“ ein Minus?</translation>
    </message>
    <message>
      <source>Does row {row}, “{name}”, hold readings?</source>
      <translation>Enthält Zeile {row}, „{name}“, Messwerte?</translation>
    </message>
    <message>
      <source>Does the column “{name}” hold readings?</source>
      <translation>Enthält die Spalte „{name}“ Messwerte?</translation>
    </message>
    <message>
      <source>Does the column “{name}” tell features apart?</source>
      <translation>Unterscheidet die Spalte „{name}“ Merkmale?</translation>
    </message>
    <message>
      <source>Double-click a row to leave it out, or to take it back.</source>
      <translation>Ein Doppelklick lässt eine Zeile aus oder nimmt sie wieder auf.</translation>
    </message>
    <message>
      <source>Dowel in a reamed hole; a transition fit.</source>
      <translation>Stift in geriebener Bohrung; eine Übergangspassung.</translation>
    </message>
    <message>
      <source>Dowel pin</source>
      <translation>Zylinderstift</translation>
    </message>
    <message>
      <source>Dowels and fitted screws</source>
      <translation>Stifte und Passschrauben</translation>
    </message>
    <message>
      <source>Drawing</source>
      <translation>Zeichnung</translation>
    </message>
    <message>
      <source>Drop Stale Requirements</source>
      <translation>Verwaiste Anforderungen verwerfen</translation>
    </message>
    <message>
      <source>Each column is a feature</source>
      <translation>Jede Spalte ist ein Merkmal</translation>
    </message>
    <message>
      <source>Each column is a part</source>
      <translation>Jede Spalte ist ein Teil</translation>
    </message>
    <message>
      <source>Each of its features has a tolerance of its own. Delete it.</source>
      <translation>Jedes ihrer Elemente hat eine eigene Toleranz. Löschen Sie sie.</translation>
    </message>
    <message>
      <source>Each row is a part</source>
      <translation>Jede Zeile ist ein Teil</translation>
    </message>
    <message>
      <source>Each row is a subgroup of parts</source>
      <translation>Jede Zeile ist eine Stichprobe von Teilen</translation>
    </message>
    <message>
      <source>Each selected feature</source>
      <translation>Jedes gewählte Element</translation>
    </message>
    <message>
      <source>Engaged, mm</source>
      <translation>Fugenlänge, mm</translation>
    </message>
    <message>
      <source>English</source>
      <translation>Deutsch</translation>
    </message>
    <message>
      <source>Enter a number.</source>
      <translation>Geben Sie eine Zahl ein.</translation>
    </message>
    <message>
      <source>Envelope requirement</source>
      <translation>Hüllbedingung</translation>
    </message>
    <message>
      <source>Every hole with every shaft, each at its mean reading. Left empty, the range is the fit's own.</source>
      <translation>Jede Bohrung mit jeder Welle, jeweils mit ihrem Mittelwert. Bleibt der Bereich leer, gilt der der Passung.</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Beispiel</translation>
    </message>
    <message>
      <source>Exit 0: fine. 1: a requirement is violated or a part rejected. 2: bad input.</source>
      <translation>Exit-Code 0: in Ordnung. 1: Anforderung verletzt oder Teil zurückgewiesen. 2: falsche Eingabe.</translation>
    </message>
    <message>
      <source>Expansion, µm/(m·K)</source>
      <translation>Ausdehnung, µm/(m·K)</translation>
    </message>
    <message>
      <source>Expected a text such as “40 H7”, not {value}.</source>
      <translation>Erwartet wird ein Text wie „40 H7“, nicht {value}.</translation>
    </message>
    <message>
      <source>Expected outside</source>
      <translation>Erwartet außerhalb</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Export</translation>
    </message>
    <message>
      <source>Export DXF</source>
      <translation>DXF exportieren</translation>
    </message>
    <message>
      <source>Export STEP</source>
      <translation>STEP exportieren</translation>
    </message>
    <message>
      <source>Export the selected parts, or else all, as STEP AP242 with their tolerances.</source>
      <translation>Die gewählten Teile, sonst alle, mit ihren Toleranzen als STEP AP242 exportieren.</translation>
    </message>
    <message>
      <source>FREECADCMD is “{path}”, which is not a program.</source>
      <translation>FREECADCMD ist „{path}“, und das ist kein Programm.</translation>
    </message>
    <message>
      <source>Far from the nominal size: {names}. Is that a slip, or another unit?</source>
      <translation>Weit vom Nennmaß entfernt: {names}. Ein Versehen oder eine andere Einheit?</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>Element</translation>
    </message>
    <message>
      <source>Features with different tolerances lie behind each other here.</source>
      <translation>Hier liegen Elemente mit verschiedenen Toleranzen hintereinander.</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>Feld</translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>Zahlen</translation>
    </message>
    <message>
      <source>Fill in both lots first: one of holes and one of shafts.</source>
      <translation>Füllen Sie zuerst beide Lose aus: eines mit Bohrungen, eines mit Wellen.</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Filter</translation>
    </message>
    <message>
      <source>Find and judge every shaft in every hole of this document. Nothing needs to be selected.</source>
      <translation>Findet und beurteilt jede Welle in jeder Bohrung dieses Dokuments. Es muss nichts ausgewählt sein.</translation>
    </message>
    <message>
      <source>Fine</source>
      <translation>In Ordnung</translation>
    </message>
    <message>
      <source>Finish Page</source>
      <translation>Blatt fertigstellen</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Passung</translation>
    </message>
    <message>
      <source>Fit Calculator</source>
      <translation>Passungsrechner</translation>
    </message>
    <message>
      <source>Fit Requirement</source>
      <translation>Passungsanforderung</translation>
    </message>
    <message>
      <source>Fit Table</source>
      <translation>Passungstabelle</translation>
    </message>
    <message>
      <source>Fit requirements</source>
      <translation>Passungsanforderungen</translation>
    </message>
    <message>
      <source>Fitted screw</source>
      <translation>Passschraube</translation>
    </message>
    <message>
      <source>Fix the hole or the shaft, not both.</source>
      <translation>Geben Sie die Bohrung oder die Welle vor, nicht beide.</translation>
    </message>
    <message>
      <source>Fixed hole</source>
      <translation>Bohrung vorgegeben</translation>
    </message>
    <message>
      <source>Fixed shaft</source>
      <translation>Welle vorgegeben</translation>
    </message>
    <message>
      <source>For DXF use Export DXF. TechDraw's own leaves out stacked numbers.</source>
      <translation>Für DXF „DXF exportieren“ verwenden. TechDraws eigener Export lässt übereinanderstehende Zahlen weg.</translation>
    </message>
    <message>
      <source>For a hub of {hub}, a shaft of {shaft}, and a friction of {friction}.</source>
      <translation>Für eine Nabe aus {hub}, eine Welle aus {shaft} und eine Reibung von {friction}.</translation>
    </message>
    <message>
      <source>Form</source>
      <translation>Form</translation>
    </message>
    <message>
      <source>FreeCAD cannot check {path}: {cause}</source>
      <translation>FreeCAD kann {path} nicht prüfen: {cause}</translation>
    </message>
    <message>
      <source>FreeCAD cannot import {path}: {cause}</source>
      <translation>FreeCAD kann {path} nicht importieren: {cause}</translation>
    </message>
    <message>
      <source>FreeCAD cannot write “{name}”: {cause}</source>
      <translation>FreeCAD kann „{name}“ nicht schreiben: {cause}</translation>
    </message>
    <message>
      <source>FreeCAD crashed or did not start on {path} (exit code {code}).</source>
      <translation>FreeCAD ist bei {path} abgestürzt oder nicht gestartet (Exit-Code {code}).</translation>
    </message>
    <message>
      <source>FreeCAD finds no solid in {path}.</source>
      <translation>FreeCAD findet in {path} keinen Volumenkörper.</translation>
    </message>
    <message>
      <source>FreeCAD had not checked {path} after {seconds} s. --timeout gives it longer.</source>
      <translation>FreeCAD hatte {path} nach {seconds} s nicht geprüft. --timeout gibt ihm mehr Zeit.</translation>
    </message>
    <message>
      <source>FreeCAD has made only {found} of the file's {stated} solids.</source>
      <translation>FreeCAD hat nur {found} der {stated} Körper der Datei erzeugt.</translation>
    </message>
    <message>
      <source>FreeCAD has not written all the faces of “{name}”.</source>
      <translation>FreeCAD hat nicht alle Flächen von „{name}“ geschrieben.</translation>
    </message>
    <message>
      <source>FreeCAD prints {value} as {shown}. On the model it is written right.</source>
      <translation>FreeCAD druckt {value} als {shown}. Am Modell wird es richtig geschrieben.</translation>
    </message>
    <message>
      <source>FreeCAD was not found. Install it, or set FREECADCMD to its freecadcmd program.</source>
      <translation>FreeCAD wurde nicht gefunden. Installieren Sie es, oder setzen Sie FREECADCMD auf sein Programm freecadcmd.</translation>
    </message>
    <message>
      <source>FreeCAD's sandbox cannot read {path}. Copy the files to a folder of your home that is not hidden.</source>
      <translation>Die Sandbox von FreeCAD kann {path} nicht lesen. Kopieren Sie die Dateien in einen nicht versteckten Ordner Ihres Home-Verzeichnisses.</translation>
    </message>
    <message>
      <source>Friction</source>
      <translation>Haftbeiwert</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Aus</translation>
    </message>
    <message>
      <source>From the class</source>
      <translation>Nach der Klasse</translation>
    </message>
    <message>
      <source>From the feature to its label; 0 is automatic</source>
      <translation>Vom Element zu seiner Beschriftung; 0 ist automatisch</translation>
    </message>
    <message>
      <source>From the table, IT{grade} = {value} µm</source>
      <translation>Nach der Tabelle ist IT{grade} = {value} µm</translation>
    </message>
    <message>
      <source>From, µm</source>
      <translation>Von, µm</translation>
    </message>
    <message>
      <source>Fundamental deviation of {name}, over {over} up to {up_to} mm: {value} µm</source>
      <translation>Grundabmaß von {name}, über {over} bis {up_to} mm: {value} µm</translation>
    </message>
    <message>
      <source>General Tolerance</source>
      <translation>Allgemeintoleranz</translation>
    </message>
    <message>
      <source>General Tolerance Values</source>
      <translation>Werte der Allgemeintoleranz</translation>
    </message>
    <message>
      <source>General tolerances in mm (1989 edition)</source>
      <translation>Allgemeintoleranzen in mm (Ausgabe 1989)</translation>
    </message>
    <message>
      <source>Give Young's modulus in GPa, such as 210 for steel, not {value}.</source>
      <translation>Geben Sie den E-Modul in GPa an, etwa 210 für Stahl, nicht {value}.</translation>
    </message>
    <message>
      <source>Give a Requirement, or None to clear it.</source>
      <translation>Geben Sie ein Requirement an, oder None, um es zu löschen.</translation>
    </message>
    <message>
      <source>Give a class or deviations to holes, shafts, lengths, radii or angles. Select their faces, a Hole or a dimension, before or afterwards.</source>
      <translation>Gibt Bohrungen, Wellen, Längen, Radien oder Winkeln eine Klasse oder Abmaße. Wählen Sie vorher oder danach ihre Flächen, eine Bohrung oder ein Maß.</translation>
    </message>
    <message>
      <source>Give a fit with a class on this side first.</source>
      <translation>Geben Sie zuerst eine Passung mit einer Klasse auf dieser Seite an.</translation>
    </message>
    <message>
      <source>Give a kind of fit or a range of clearance, or “not a fit”.</source>
      <translation>Geben Sie eine Passungsart oder einen Spielbereich an, oder „keine Passung“.</translation>
    </message>
    <message>
      <source>Give a number of seconds over 0, up to 1000000.</source>
      <translation>Geben Sie eine Sekundenzahl über 0 bis 1000000 an.</translation>
    </message>
    <message>
      <source>Give a temperature from -273.15 to 2000 °C, not {value}.</source>
      <translation>Geben Sie eine Temperatur von -273,15 bis 2000 °C an, nicht {value}.</translation>
    </message>
    <message>
      <source>Give each link as a factor and a size.</source>
      <translation>Jedes Glied als Faktor und Maß angeben.</translation>
    </message>
    <message>
      <source>Give one of the chains that were found.</source>
      <translation>Eine der gefundenen Ketten angeben.</translation>
    </message>
    <message>
      <source>Give the expansion in µm/(m·K), such as 11.5 for steel, not {value}.</source>
      <translation>Geben Sie die Ausdehnung in µm/(m·K) an, etwa 11,5 für Stahl, nicht {value}.</translation>
    </message>
    <message>
      <source>Goes together easily, for spacers and covers; play may be nil.</source>
      <translation>Leicht zu fügen, für Abstandsstücke und Deckel; das Spiel kann null sein.</translation>
    </message>
    <message>
      <source>Grey cast iron</source>
      <translation>Grauguss</translation>
    </message>
    <message>
      <source>Group identical</source>
      <translation>Gleiche zusammenfassen</translation>
    </message>
    <message>
      <source>H7 is common practice</source>
      <translation>H7 ist üblich</translation>
    </message>
    <message>
      <source>Hidden parts</source>
      <translation>Ausgeblendete Teile</translation>
    </message>
    <message>
      <source>Hold Ctrl for several.</source>
      <translation>Mehrere mit Strg.</translation>
    </message>
    <message>
      <source>Hole</source>
      <translation>Bohrung</translation>
    </message>
    <message>
      <source>Hole basis</source>
      <translation>Einheitsbohrung</translation>
    </message>
    <message>
      <source>Hole in</source>
      <translation>Bohrung in</translation>
    </message>
    <message>
      <source>Hole, °C</source>
      <translation>Bohrung, °C</translation>
    </message>
    <message>
      <source>Hoop stress in hub, MPa</source>
      <translation>Tangentialspannung der Nabe, MPa</translation>
    </message>
    <message>
      <source>Housing and shaft classes for a radial seal.</source>
      <translation>Klassen von Gehäuse und Welle für einen Wellendichtring.</translation>
    </message>
    <message>
      <source>Housing and shaft classes for a wrapped PTFE bush.</source>
      <translation>Klassen von Gehäuse und Welle für eine gerollte PTFE-Buchse.</translation>
    </message>
    <message>
      <source>How many features it covers</source>
      <translation>Für wie viele Elemente sie gilt</translation>
    </message>
    <message>
      <source>How the tolerance is written here</source>
      <translation>Wie die Toleranz hier geschrieben wird</translation>
    </message>
    <message>
      <source>Hub</source>
      <translation>Nabe</translation>
    </message>
    <message>
      <source>Hub's Rz, µm</source>
      <translation>Rz der Nabe, µm</translation>
    </message>
    <message>
      <source>Hub's diameter, mm</source>
      <translation>Nabendurchmesser, mm</translation>
    </message>
    <message>
      <source>ISO 2768 class for form</source>
      <translation>ISO-2768-Klasse für Form und Lage</translation>
    </message>
    <message>
      <source>ISO 2768 class for sizes</source>
      <translation>ISO-2768-Klasse für Maße</translation>
    </message>
    <message>
      <source>ISO 286 covers sizes over 0 up to 3150 mm, not {size} mm. Give deviations instead.</source>
      <translation>ISO 286 gilt für Maße über 0 bis 3150 mm, nicht für {size} mm. Geben Sie Abmaße an.</translation>
    </message>
    <message>
      <source>ISO 286 limits and fits, and ISO 2768 general tolerances.</source>
      <translation>Grenzmaße und Passungen nach ISO 286, Allgemeintoleranzen nach ISO 2768.</translation>
    </message>
    <message>
      <source>ISO 492 is for the rings of bearings, not for slots or keys.</source>
      <translation>ISO 492 gilt für Wälzlagerringe, nicht für Nuten oder Passfedern.</translation>
    </message>
    <message>
      <source>IT01 and IT0 end at 500 mm</source>
      <translation>IT01 und IT0 enden bei 500 mm</translation>
    </message>
    <message>
      <source>IT14 to IT18 are not used for sizes up to 1 mm</source>
      <translation>IT14 bis IT18 werden für Maße bis 1 mm nicht verwendet</translation>
    </message>
    <message>
      <source>If not, empty the cell.</source>
      <translation>Falls nicht, die Zelle leeren.</translation>
    </message>
    <message>
      <source>Import STEP</source>
      <translation>STEP importieren</translation>
    </message>
    <message>
      <source>Import a STEP file with its size tolerances.</source>
      <translation>Eine STEP-Datei mit ihren Maßtoleranzen importieren.</translation>
    </message>
    <message>
      <source>In mm, from the 1989 edition.</source>
      <translation>In mm, nach der Ausgabe von 1989.</translation>
    </message>
    <message>
      <source>In mm. GO and NO-GO are nominal gauge sizes, without a gauge maker's tolerance.</source>
      <translation>In mm. GO (Gutseite) und NO-GO (Ausschussseite) sind Nennmaße der Lehre, ohne Herstelltoleranz.</translation>
    </message>
    <message>
      <source>In no mate</source>
      <translation>In keiner Paarung</translation>
    </message>
    <message>
      <source>In no mate: {size} of {part}.</source>
      <translation>In keiner Paarung: {size} von {part}.</translation>
    </message>
    <message>
      <source>In order, mm.  • conforming  ○ undecided  × nonconforming  Dashed: mean.</source>
      <translation>Der Reihe nach, mm.  • konform  ○ unsicher  × nicht konform  Gestrichelt: Mittel.</translation>
    </message>
    <message>
      <source>In the bearings</source>
      <translation>In den Lagern</translation>
    </message>
    <message>
      <source>In the copy</source>
      <translation>In der Kopie</translation>
    </message>
    <message>
      <source>In the variant “{name}”: {problem}</source>
      <translation>In der Variante „{name}“: {problem}</translation>
    </message>
    <message>
      <source>In this view, the feature that it measures cannot be told.</source>
      <translation>In dieser Ansicht ist nicht erkennbar, welches Element es misst.</translation>
    </message>
    <message>
      <source>Inner width</source>
      <translation>Innenbreite</translation>
    </message>
    <message>
      <source>Inspect</source>
      <translation>Teile prüfen</translation>
    </message>
    <message>
      <source>Inspection</source>
      <translation>Prüfung</translation>
    </message>
    <message>
      <source>Inspection Sheet</source>
      <translation>Prüfblatt</translation>
    </message>
    <message>
      <source>Interference</source>
      <translation>Übermaß</translation>
    </message>
    <message>
      <source>Interference fit</source>
      <translation>Übermaßpassung</translation>
    </message>
    <message>
      <source>Interference is negative. Leave all empty for no requirement.</source>
      <translation>Übermaß ist negativ. Für keine Anforderung alles leer lassen.</translation>
    </message>
    <message>
      <source>Interference, µm</source>
      <translation>Übermaß, µm</translation>
    </message>
    <message>
      <source>Is {numbers} in micrometres? Write “{numbers} µm”, or else “{numbers} mm”.</source>
      <translation>Ist {numbers} in Mikrometern gemeint? Schreiben Sie „{numbers} µm“ oder sonst „{numbers} mm“.</translation>
    </message>
    <message>
      <source>Is “{name}” plus and minus?</source>
      <translation>Gilt „{name}“ als plus und minus?</translation>
    </message>
    <message>
      <source>It belongs to an assembly, and not to a part.</source>
      <translation>Es gehört zu einer Baugruppe und nicht zu einem Teil.</translation>
    </message>
    <message>
      <source>It cannot be read: {cause}</source>
      <translation>Es lässt sich nicht lesen: {cause}</translation>
    </message>
    <message>
      <source>It cannot be told whether this radius is a broken edge.</source>
      <translation>Es ist nicht erkennbar, ob dieser Radius eine gebrochene Kante ist.</translation>
    </message>
    <message>
      <source>It has no nominal size.</source>
      <translation>Es hat kein Nennmaß.</translation>
    </message>
    <message>
      <source>It has no tolerance yet.</source>
      <translation>Es hat noch keine Toleranz.</translation>
    </message>
    <message>
      <source>It has no tolerance.</source>
      <translation>Es hat keine Toleranz.</translation>
    </message>
    <message>
      <source>It has only one limit.</source>
      <translation>Es hat nur ein Grenzmaß.</translation>
    </message>
    <message>
      <source>It has the modifier “{words}”.</source>
      <translation>Es hat den Modifikator „{words}“.</translation>
    </message>
    <message>
      <source>It is a reference, a chamfer, or theoretically exact.</source>
      <translation>Es ist ein Hilfsmaß, eine Fase oder theoretisch genau.</translation>
    </message>
    <message>
      <source>It is meant so. That holds for as long as it stays as it is.</source>
      <translation>Es ist so gewollt. Das gilt, solange es so bleibt.</translation>
    </message>
    <message>
      <source>It is modelled {amount} mm narrower than the slot, with nothing between.</source>
      <translation>Es ist {amount} mm schmaler als die Nut modelliert, ohne etwas dazwischen.</translation>
    </message>
    <message>
      <source>It is modelled {amount} mm wider than the slot.</source>
      <translation>Es ist {amount} mm breiter als die Nut modelliert.</translation>
    </message>
    <message>
      <source>It is not resized, since {reason}.</source>
      <translation>Es bleibt unverändert: {reason}.</translation>
    </message>
    <message>
      <source>It is tied to something other than the faces of a part.</source>
      <translation>Es hängt an etwas anderem als den Flächen eines Teils.</translation>
    </message>
    <message>
      <source>It is turned by {amount}° in the slot.</source>
      <translation>Es ist in der Nut um {amount}° verdreht.</translation>
    </message>
    <message>
      <source>It is {amount} mm off the middle of the slot.</source>
      <translation>Es liegt {amount} mm neben der Nutmitte.</translation>
    </message>
    <message>
      <source>It no longer measures the feature that it was bound to.</source>
      <translation>Es misst nicht mehr das Element, dem es zugeordnet wurde.</translation>
    </message>
    <message>
      <source>It said: {words}</source>
      <translation>Meldung: {words}</translation>
    </message>
    <message>
      <source>It says {count}×, but the model has {name} {have}×.</source>
      <translation>Es nennt {count}×, das Modell hat {name} aber {have}×.</translation>
    </message>
    <message>
      <source>It shows a thread or a text, and not a size.</source>
      <translation>Es zeigt ein Gewinde oder einen Text, kein Maß.</translation>
    </message>
    <message>
      <source>It was told to be left alone.</source>
      <translation>Es soll unverändert bleiben.</translation>
    </message>
    <message>
      <source>It would replace {name}.</source>
      <translation>Das würde {name} ersetzen.</translation>
    </message>
    <message>
      <source>Its designation comes from {expression}, which cannot be worked out.</source>
      <translation>Ihre Bezeichnung stammt aus {expression}, was sich nicht berechnen lässt.</translation>
    </message>
    <message>
      <source>Its edges are gone, or are not of a sort that can be read.</source>
      <translation>Seine Kanten fehlen oder sind von einer Art, die nicht gelesen werden kann.</translation>
    </message>
    <message>
      <source>Its face has become one with the next.</source>
      <translation>Ihre Fläche ist mit der nächsten verschmolzen.</translation>
    </message>
    <message>
      <source>Its faces are not of one sort and one size.</source>
      <translation>Seine Flächen haben nicht dieselbe Art und dasselbe Maß.</translation>
    </message>
    <message>
      <source>Its faces have no such size.</source>
      <translation>Seine Flächen haben kein solches Maß.</translation>
    </message>
    <message>
      <source>Its faces measure {size}.</source>
      <translation>Seine Flächen messen {size}.</translation>
    </message>
    <message>
      <source>Its faces were not imported.</source>
      <translation>Seine Flächen wurden nicht importiert.</translation>
    </message>
    <message>
      <source>Its feature cannot be told apart from another.</source>
      <translation>Ihr Element ist von einem anderen nicht zu unterscheiden.</translation>
    </message>
    <message>
      <source>Its feature is gone.</source>
      <translation>Ihr Element gibt es nicht mehr.</translation>
    </message>
    <message>
      <source>Its features no longer have one size.</source>
      <translation>Ihre Elemente haben nicht mehr dasselbe Maß.</translation>
    </message>
    <message>
      <source>Its numbers contradict each other.</source>
      <translation>Seine Zahlen widersprechen sich.</translation>
    </message>
    <message>
      <source>Its part cannot be read: {cause}</source>
      <translation>Das Teil lässt sich nicht lesen: {cause}</translation>
    </message>
    <message>
      <source>Its part cannot be told apart from another.</source>
      <translation>Sein Teil ist von einem anderen nicht zu unterscheiden.</translation>
    </message>
    <message>
      <source>Its part is gone.</source>
      <translation>Ihr Teil gibt es nicht mehr.</translation>
    </message>
    <message>
      <source>Its part waits for a recompute.</source>
      <translation>Das Teil muss erst neu berechnet werden.</translation>
    </message>
    <message>
      <source>Its part was not imported, or cannot be told from another.</source>
      <translation>Sein Teil wurde nicht importiert oder ist von einem anderen nicht zu unterscheiden.</translation>
    </message>
    <message>
      <source>Its record in the file is not understood.</source>
      <translation>Sein Eintrag in der Datei wird nicht verstanden.</translation>
    </message>
    <message>
      <source>Its sides cannot be measured.</source>
      <translation>Seine Schenkel lassen sich nicht messen.</translation>
    </message>
    <message>
      <source>Its text has “{text}”, and the model says {name}. Remove one of them.</source>
      <translation>Sein Text enthält „{text}“, das Modell sagt {name}. Eines davon entfernen.</translation>
    </message>
    <message>
      <source>Its tolerances give this length in two ways. Remove one, or state it.</source>
      <translation>Seine Toleranzen ergeben diese Länge auf zwei Wegen. Eine entfernen oder die Länge tolerieren.</translation>
    </message>
    <message>
      <source>Its typed numbers may not be millimetres.</source>
      <translation>Die eingetippten Zahlen sind vielleicht keine Millimeter.</translation>
    </message>
    <message>
      <source>Its typed tolerance was replaced by the model's.</source>
      <translation>Die eingetippte Toleranz wurde durch die des Modells ersetzt.</translation>
    </message>
    <message>
      <source>Judge measured parts. Select a tolerance or a filled-in sheet first, or type a designation.</source>
      <translation>Beurteilt gemessene Teile. Wählen Sie zuerst eine Toleranz oder ein ausgefülltes Prüfblatt, oder geben Sie eine Bezeichnung ein.</translation>
    </message>
    <message>
      <source>K above IT8 ends at 3 mm</source>
      <translation>K über IT8 endet bei 3 mm</translation>
    </message>
    <message>
      <source>K to ZC need Δ, which is given only from IT3</source>
      <translation>K bis ZC brauchen Δ, das erst ab IT3 angegeben ist</translation>
    </message>
    <message>
      <source>Key in the hub</source>
      <translation>Passfeder in der Nabe</translation>
    </message>
    <message>
      <source>Key in the shaft</source>
      <translation>Passfeder in der Welle</translation>
    </message>
    <message>
      <source>Keyways</source>
      <translation>Passfedernuten</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <source>Label size, pt</source>
      <translation>Beschriftungsgröße, pt</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Sprache</translation>
    </message>
    <message>
      <source>Largest</source>
      <translation>Höchstmaß</translation>
    </message>
    <message>
      <source>Largest clearance</source>
      <translation>Höchstspiel</translation>
    </message>
    <message>
      <source>Largest interference</source>
      <translation>Höchstübermaß</translation>
    </message>
    <message>
      <source>Largest size</source>
      <translation>Höchstmaß</translation>
    </message>
    <message>
      <source>Layout</source>
      <translation>Aufbau</translation>
    </message>
    <message>
      <source>Least material</source>
      <translation>Minimum-Material</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Ausgelassen</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Grenzmaße</translation>
    </message>
    <message>
      <source>Limits and fits, ISO 286</source>
      <translation>Grenzmaße und Passungen, ISO 286</translation>
    </message>
    <message>
      <source>Limits: {limits} mm</source>
      <translation>Grenzmaße: {limits} mm</translation>
    </message>
    <message>
      <source>Linear bushing</source>
      <translation>Linearkugellager</translation>
    </message>
    <message>
      <source>Linear sizes</source>
      <translation>Längenmaße</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Glied</translation>
    </message>
    <message>
      <source>Locating</source>
      <translation>Zentrieren</translation>
    </message>
    <message>
      <source>Loose</source>
      <translation>Lose</translation>
    </message>
    <message>
      <source>Loosest</source>
      <translation>Loseste</translation>
    </message>
    <message>
      <source>Lost: the feature is gone. Invalid: see Problem</source>
      <translation>Lost: das Element fehlt. Invalid: siehe Problem</translation>
    </message>
    <message>
      <source>Lot</source>
      <translation>Los</translation>
    </message>
    <message>
      <source>Lower</source>
      <translation>Unteres</translation>
    </message>
    <message>
      <source>Lower deviation</source>
      <translation>Unteres Abmaß</translation>
    </message>
    <message>
      <source>Lower deviation, without its minus</source>
      <translation>Unteres Abmaß, ohne sein Minus</translation>
    </message>
    <message>
      <source>Lower limit</source>
      <translation>Untere Grenze</translation>
    </message>
    <message>
      <source>Makes holes larger and shafts smaller by this much</source>
      <translation>Macht Bohrungen um so viel größer und Wellen kleiner</translation>
    </message>
    <message>
      <source>Making {name}</source>
      <translation>Fertigung {name}</translation>
    </message>
    <message>
      <source>Mate</source>
      <translation>Paarung</translation>
    </message>
    <message>
      <source>Material left to remove</source>
      <translation>Nacharbeit möglich</translation>
    </message>
    <message>
      <source>Mates</source>
      <translation>Paarungen</translation>
    </message>
    <message>
      <source>Mates: {count}</source>
      <translation>Paarungen: {count}</translation>
    </message>
    <message>
      <source>Mating lot</source>
      <translation>Gegenlos</translation>
    </message>
    <message>
      <source>MaxSize and MinSize, in full</source>
      <translation>MaxSize und MinSize, ungerundet</translation>
    </message>
    <message>
      <source>Maximum material</source>
      <translation>Maximum-Material</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Mittelwert</translation>
    </message>
    <message>
      <source>Mean clearance</source>
      <translation>Mittleres Spiel</translation>
    </message>
    <message>
      <source>Measured from the nominal size</source>
      <translation>Vom Nennmaß aus gemessen</translation>
    </message>
    <message>
      <source>Measured pairs</source>
      <translation>Gemessene Paare</translation>
    </message>
    <message>
      <source>Mixed</source>
      <translation>Gemischt</translation>
    </message>
    <message>
      <source>Modelled overlapping</source>
      <translation>Überlappend modelliert</translation>
    </message>
    <message>
      <source>Modelled with a gap</source>
      <translation>Mit Spalt modelliert</translation>
    </message>
    <message>
      <source>Modulus, GPa</source>
      <translation>E-Modul, GPa</translation>
    </message>
    <message>
      <source>Mostly tight, for parts that seldom come off.</source>
      <translation>Meist fest, für Teile, die selten gelöst werden.</translation>
    </message>
    <message>
      <source>Move Label</source>
      <translation>Beschriftung verschieben</translation>
    </message>
    <message>
      <source>N above IT8 is not used for sizes up to 1 mm</source>
      <translation>N über IT8 wird für Maße bis 1 mm nicht verwendet</translation>
    </message>
    <message>
      <source>Near contact</source>
      <translation>Beinahe-Kontakt</translation>
    </message>
    <message>
      <source>Near miss</source>
      <translation>Beinahe-Paarung</translation>
    </message>
    <message>
      <source>Nearly always tight, for the best centring; needs a press.</source>
      <translation>Fast immer fest, für beste Zentrierung; braucht eine Presse.</translation>
    </message>
    <message>
      <source>Neither H nor h: a mixed system needs special tools and gauges.</source>
      <translation>Weder H noch h: ein gemischtes System braucht Sonderwerkzeuge und -lehren.</translation>
    </message>
    <message>
      <source>Next to no play, for keyed gears and pulleys; needs a mallet.</source>
      <translation>Fast spielfrei, für Zahnräder und Scheiben mit Passfeder; braucht einen Hammer.</translation>
    </message>
    <message>
      <source>No chain of contacts joins the faces. One reaches {first}; the other {second}.</source>
      <translation>Keine Kette von Kontakten verbindet die Flächen. Die eine erreicht {first}, die andere {second}.</translation>
    </message>
    <message>
      <source>No column of readings was found. Choose from: {names}.</source>
      <translation>Keine Spalte mit Messwerten gefunden. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
      <source>No dimension has a typed tolerance.</source>
      <translation>Kein Maß hat eine eingetippte Toleranz.</translation>
    </message>
    <message>
      <source>No dimension shows:</source>
      <translation>Kein Maß zeigt:</translation>
    </message>
    <message>
      <source>No fit: no standard position lies inside this range. Widen it, or change the system.</source>
      <translation>Keine Passung: in diesem Bereich liegt keine genormte Lage. Erweitern Sie ihn, oder wechseln Sie das System.</translation>
    </message>
    <message>
      <source>No fit: the range is {width} µm wide, and the two tolerances need at least {span} µm.</source>
      <translation>Keine Passung: der Bereich ist {width} µm breit, die beiden Toleranzen brauchen mindestens {span} µm.</translation>
    </message>
    <message>
      <source>No part is visible. Select the parts or the working copy to export.</source>
      <translation>Kein Teil ist sichtbar. Die zu exportierenden Teile oder die Arbeitskopie auswählen.</translation>
    </message>
    <message>
      <source>No part on “{name}” has a tolerance yet.</source>
      <translation>Noch kein Teil auf „{name}“ hat eine Toleranz.</translation>
    </message>
    <message>
      <source>No preferred fit is of that sort.</source>
      <translation>Keine Vorzugspassung ist von dieser Art.</translation>
    </message>
    <message>
      <source>No range is required.</source>
      <translation>Es ist kein Bereich gefordert.</translation>
    </message>
    <message>
      <source>No reading in row {rows}.</source>
      <translation>Kein Messwert in Zeile {rows}.</translation>
    </message>
    <message>
      <source>No standard part</source>
      <translation>Kein Normteil</translation>
    </message>
    <message>
      <source>No standard part lacks its customary fit. Say what a part is in Check Fits.</source>
      <translation>Keinem Normteil fehlt seine übliche Passung. Was ein Teil ist, sagen Sie in der Passungsprüfung.</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>Nr.</translation>
    </message>
    <message>
      <source>Nominal size</source>
      <translation>Nennmaß</translation>
    </message>
    <message>
      <source>Nonconforming</source>
      <translation>Nicht konform</translation>
    </message>
    <message>
      <source>Not a fit</source>
      <translation>Keine Passung</translation>
    </message>
    <message>
      <source>Not a preferred class: {classes}.</source>
      <translation>Keine Vorzugsklasse: {classes}.</translation>
    </message>
    <message>
      <source>Not covered: {count}</source>
      <translation>Nicht erfasst: {count}</translation>
    </message>
    <message>
      <source>Not shown: {count}. Add --all.</source>
      <translation>Nicht gezeigt: {count}. Ergänzen Sie --all.</translation>
    </message>
    <message>
      <source>Not taken as readings, being titles or summaries: row {rows}.</source>
      <translation>Nicht als Messwerte genommen, da Titel oder Zusammenfassung: Zeile {rows}.</translation>
    </message>
    <message>
      <source>Not taken over: {count}</source>
      <translation>Nicht übernommen: {count}</translation>
    </message>
    <message>
      <source>Not toleranced</source>
      <translation>Nicht toleriert</translation>
    </message>
    <message>
      <source>Notation</source>
      <translation>Schreibweise</translation>
    </message>
    <message>
      <source>Nothing mates with it here. Select its partner too, with Ctrl.</source>
      <translation>Hier passt nichts dazu. Wählen Sie mit Strg auch das Gegenstück.</translation>
    </message>
    <message>
      <source>Numbers</source>
      <translation>Zahlen</translation>
    </message>
    <message>
      <source>Nut</source>
      <translation>Mutter</translation>
    </message>
    <message>
      <source>OK moves the selected ones onto the model. Where numbers disagree, the class counts.</source>
      <translation>OK überträgt die gewählten ins Modell. Widersprechen die Zahlen, gilt die Klasse.</translation>
    </message>
    <message>
      <source>Of the required range, in mm</source>
      <translation>Des geforderten Bereichs, in mm</translation>
    </message>
    <message>
      <source>On one line</source>
      <translation>In einer Zeile</translation>
    </message>
    <message>
      <source>On several rows, each judged alone: {names}.</source>
      <translation>In mehreren Zeilen, jede einzeln beurteilt: {names}.</translation>
    </message>
    <message>
      <source>On the inspection sheet and in balloons</source>
      <translation>Im Prüfblatt und in den Prüfmaßnummern</translation>
    </message>
    <message>
      <source>One feature has both {first} and {second}. Delete one of them.</source>
      <translation>Ein Element hat sowohl {first} als auch {second}. Löschen Sie eine davon.</translation>
    </message>
    <message>
      <source>One feature would get both {first} and {second}. Choose one.</source>
      <translation>Ein Formelement bekäme sowohl {first} als auch {second}. Wählen Sie eines.</translation>
    </message>
    <message>
      <source>One side toleranced</source>
      <translation>Nur eine Seite toleriert</translation>
    </message>
    <message>
      <source>Only a cylinder has zones.</source>
      <translation>Nur ein Zylinder hat Zonen.</translation>
    </message>
    <message>
      <source>Only a near miss or a shaft modelled too large can be accepted.</source>
      <translation>Nur eine Beinahe-Paarung oder eine zu groß modellierte Welle lässt sich annehmen.</translation>
    </message>
    <message>
      <source>Only diameters and widths are resized.</source>
      <translation>Nur Durchmesser und Breiten werden geändert.</translation>
    </message>
    <message>
      <source>Only diameters, radii, widths, distances and angles are taken over.</source>
      <translation>Nur Durchmesser, Radien, Breiten, Abstände und Winkel werden übernommen.</translation>
    </message>
    <message>
      <source>Only the selected faces</source>
      <translation>Nur die gewählten Flächen</translation>
    </message>
    <message>
      <source>Only the selected feature</source>
      <translation>Nur das gewählte Element</translation>
    </message>
    <message>
      <source>Open File…</source>
      <translation>Datei öffnen…</translation>
    </message>
    <message>
      <source>Open a document first, and give that.</source>
      <translation>Öffnen Sie zuerst ein Dokument, und geben Sie es an.</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>Anderer</translation>
    </message>
    <message>
      <source>Other files that will change: {names}</source>
      <translation>Weitere Dateien, die sich ändern: {names}</translation>
    </message>
    <message>
      <source>Other mates share these features, and will become:</source>
      <translation>Andere Paarungen teilen diese Elemente und werden zu:</translation>
    </message>
    <message>
      <source>Other problems</source>
      <translation>Weitere Probleme</translation>
    </message>
    <message>
      <source>Others that it did not cover have its new size too.</source>
      <translation>Auch andere, für die sie nicht galt, haben ihr neues Maß.</translation>
    </message>
    <message>
      <source>Outer width</source>
      <translation>Außenbreite</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Blatt</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Paare</translation>
    </message>
    <message>
      <source>Parallel key</source>
      <translation>Passfeder</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Teil</translation>
    </message>
    <message>
      <source>Part {number}</source>
      <translation>Teil {number}</translation>
    </message>
    <message>
      <source>Part {part}, feature {name}: the value is marked {mark}, not valid.</source>
      <translation>Teil {part}, Merkmal {name}: Der Wert ist mit {mark} gekennzeichnet, nicht als gültig.</translation>
    </message>
    <message>
      <source>Partner</source>
      <translation>Gegenstück</translation>
    </message>
    <message>
      <source>Parts</source>
      <translation>Teile</translation>
    </message>
    <message>
      <source>Parts that were only gauged cannot be paired.</source>
      <translation>Nur gelehrte Teile lassen sich nicht paaren.</translation>
    </message>
    <message>
      <source>Perpendicularity</source>
      <translation>Rechtwinkligkeit</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <source>Poisson's ratio</source>
      <translation>Querkontraktionszahl</translation>
    </message>
    <message>
      <source>Poisson's ratio lies between 0 and 0.5, and {value} does not.</source>
      <translation>Die Querkontraktionszahl liegt zwischen 0 und 0,5, {value} nicht.</translation>
    </message>
    <message>
      <source>Positions</source>
      <translation>Toleranzlagen</translation>
    </message>
    <message>
      <source>Positions of the</source>
      <translation>Lagen der</translation>
    </message>
    <message>
      <source>Pp and Ppk use the overall sample standard deviation (n − 1) of all readings.</source>
      <translation>Pp und Ppk verwenden die Stichproben-Standardabweichung (n − 1) aller Messwerte.</translation>
    </message>
    <message>
      <source>Press fit</source>
      <translation>Pressverband</translation>
    </message>
    <message>
      <source>Pressed</source>
      <translation>Gepresst</translation>
    </message>
    <message>
      <source>Pressure, MPa</source>
      <translation>Fugendruck, MPa</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>Problem</translation>
    </message>
    <message>
      <source>Propose the customary fits of all bearings, keys, dowels and bushings. Nothing needs to be selected.</source>
      <translation>Schlägt die üblichen Passungen aller Lager, Passfedern, Stifte und Buchsen vor. Es muss nichts gewählt sein.</translation>
    </message>
    <message>
      <source>Put on Page</source>
      <translation>Auf das Blatt</translation>
    </message>
    <message>
      <source>Q-DAS characteristics that count faults are not read.</source>
      <translation>Attributive Q-DAS-Merkmale werden nicht gelesen.</translation>
    </message>
    <message>
      <source>Q-DAS values with a number of their own are not read.</source>
      <translation>Q-DAS-Werte mit eigener Nummer werden nicht gelesen.</translation>
    </message>
    <message>
      <source>RSS and the share outside assume independent, normal links, centred, with their limits at 3σ. Only one direction is analysed, without tilt or form.</source>
      <translation>RSS und der Anteil außerhalb setzen unabhängige, normalverteilte, mittige Glieder mit Grenzen bei 3σ voraus. Nur eine Richtung wird untersucht, ohne Kippung und Form.</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Radius</translation>
    </message>
    <message>
      <source>Random pairs inside</source>
      <translation>Zufällige Paare im Bereich</translation>
    </message>
    <message>
      <source>Range</source>
      <translation>Spannweite</translation>
    </message>
    <message>
      <source>Re-attach Tolerance</source>
      <translation>Toleranz neu zuordnen</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>Messwert</translation>
    </message>
    <message>
      <source>Reading .xlsx needs the openpyxl package. Install it, or save as CSV.</source>
      <translation>Zum Lesen von .xlsx wird das Paket openpyxl gebraucht. Installieren Sie es, oder speichern Sie als CSV.</translation>
    </message>
    <message>
      <source>Readings</source>
      <translation>Messwerte</translation>
    </message>
    <message>
      <source>Readings from {name}</source>
      <translation>Messwerte aus {name}</translation>
    </message>
    <message>
      <source>Readings of an angle are in degrees.</source>
      <translation>Messwerte eines Winkels sind in Grad.</translation>
    </message>
    <message>
      <source>Recompute “{name}” first.</source>
      <translation>Berechnen Sie zuerst „{name}“ neu.</translation>
    </message>
    <message>
      <source>Reference and theoretically exact dimensions are not covered.</source>
      <translation>Hilfsmaße und theoretisch genaue Maße sind nicht erfasst.</translation>
    </message>
    <message>
      <source>Relative cost</source>
      <translation>Relative Kosten</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>Bemerkungen</translation>
    </message>
    <message>
      <source>Remedy</source>
      <translation>Abhilfe</translation>
    </message>
    <message>
      <source>Replace {name}</source>
      <translation>{name} ersetzen</translation>
    </message>
    <message>
      <source>Required</source>
      <translation>Gefordert</translation>
    </message>
    <message>
      <source>Required: {requirement}.</source>
      <translation>Gefordert: {requirement}.</translation>
    </message>
    <message>
      <source>Required: {requirement}. That mate is gone, hidden or cannot be told from another.</source>
      <translation>Gefordert: {requirement}. Diese Paarung fehlt, ist ausgeblendet oder von einer anderen nicht zu unterscheiden.</translation>
    </message>
    <message>
      <source>Requirement cannot be judged</source>
      <translation>Anforderung nicht prüfbar</translation>
    </message>
    <message>
      <source>Requirement violated</source>
      <translation>Anforderung verletzt</translation>
    </message>
    <message>
      <source>Requirement…</source>
      <translation>Anforderung…</translation>
    </message>
    <message>
      <source>Restore it, or double-click the tolerance and pick a face.</source>
      <translation>Stellen Sie es wieder her, oder doppelklicken Sie die Toleranz und wählen Sie eine Fläche.</translation>
    </message>
    <message>
      <source>Rolling bearing</source>
      <translation>Wälzlager</translation>
    </message>
    <message>
      <source>Row {row}</source>
      <translation>Zeile {row}</translation>
    </message>
    <message>
      <source>Row {row} has a reading of 0. Was that part measured?</source>
      <translation>Zeile {row} hat den Messwert 0. Wurde dieses Teil gemessen?</translation>
    </message>
    <message>
      <source>Row {row} is empty, and no heading.</source>
      <translation>Zeile {row} ist leer und keine Kopfzeile.</translation>
    </message>
    <message>
      <source>Row {row} may be a total. Remove it, or give the link another name.</source>
      <translation>Zeile {row} ist womöglich eine Summe. Sie entfernen oder das Glied anders nennen.</translation>
    </message>
    <message>
      <source>Row {row}, {column}: “{text}” is not a length. Correct it, or empty the cell.</source>
      <translation>Zeile {row}, {column}: „{text}“ ist keine Länge. Berichtigen oder leeren Sie die Zelle.</translation>
    </message>
    <message>
      <source>Row {row}: a quotation mark is not closed, or a cell is too long.</source>
      <translation>Zeile {row}: ein Anführungszeichen ist nicht geschlossen, oder eine Zelle ist zu lang.</translation>
    </message>
    <message>
      <source>Row {row}: a table may have {rows} rows, {columns} columns and {cells} cells, and a line {letters} characters. Split the file.</source>
      <translation>Zeile {row}: Eine Tabelle darf {rows} Zeilen, {columns} Spalten und {cells} Zellen haben, eine Zeile {letters} Zeichen. Die Datei teilen.</translation>
    </message>
    <message>
      <source>Row {row}: the limits are not those of {name}. Correct one of them.</source>
      <translation>Zeile {row}: Die Grenzmaße sind nicht die von {name}. Eines von beiden berichtigen.</translation>
    </message>
    <message>
      <source>Row {row}: the lower limit is above the upper.</source>
      <translation>Zeile {row}: Die untere Grenze liegt über der oberen.</translation>
    </message>
    <message>
      <source>Row {row}: “{text}” may be one number or two, as commas also part the cells. Save the file with semicolons or tabs.</source>
      <translation>Zeile {row}: „{text}“ kann eine Zahl sein oder zwei, da Kommas auch die Zellen trennen. Speichern Sie die Datei mit Semikolons oder Tabulatoren.</translation>
    </message>
    <message>
      <source>Running</source>
      <translation>Laufen</translation>
    </message>
    <message>
      <source>Say whether this is a hole or a shaft, to tell rework from scrap.</source>
      <translation>Geben Sie an, ob es eine Bohrung oder eine Welle ist, um Nacharbeit von Ausschuss zu unterscheiden.</translation>
    </message>
    <message>
      <source>Say which ring: “ISO 492 bore” or “ISO 492 outside”.</source>
      <translation>Nennen Sie den Ring: „ISO 492 bore“ oder „ISO 492 outside“.</translation>
    </message>
    <message>
      <source>Scale the free links to {share}.</source>
      <translation>Die freien Glieder auf {share} einengen.</translation>
    </message>
    <message>
      <source>Scrap</source>
      <translation>Ausschuss</translation>
    </message>
    <message>
      <source>Screw</source>
      <translation>Schraube</translation>
    </message>
    <message>
      <source>Screws ({count})</source>
      <translation>Schrauben ({count})</translation>
    </message>
    <message>
      <source>Screws in their holes</source>
      <translation>Schrauben in ihren Bohrungen</translation>
    </message>
    <message>
      <source>Screws in their holes, not listed: {count}.</source>
      <translation>Schrauben in ihren Bohrungen, nicht aufgeführt: {count}.</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Suche</translation>
    </message>
    <message>
      <source>Select All Like This</source>
      <translation>Alle gleichen wählen</translation>
    </message>
    <message>
      <source>Select a cylindrical face or its edge, a cone, or two flat faces.</source>
      <translation>Wählen Sie eine Zylinderfläche oder ihre Kante, einen Kegel oder zwei ebene Flächen.</translation>
    </message>
    <message>
      <source>Select a dimension on a drawing page.</source>
      <translation>Wählen Sie ein Maß auf einem Zeichnungsblatt.</translation>
    </message>
    <message>
      <source>Select a hole or a shaft, or both.</source>
      <translation>Wählen Sie eine Bohrung, eine Welle oder beide.</translation>
    </message>
    <message>
      <source>Select a link in the list.</source>
      <translation>Ein Glied in der Liste wählen.</translation>
    </message>
    <message>
      <source>Select a near contact in the list.</source>
      <translation>Einen Beinahe-Kontakt in der Liste wählen.</translation>
    </message>
    <message>
      <source>Select a page or a dimension, and see which ISO 2768 tolerance applies.</source>
      <translation>Wählen Sie ein Blatt oder ein Maß, und sehen Sie, welche Toleranz nach ISO 2768 gilt.</translation>
    </message>
    <message>
      <source>Select a page, and add a table of its limits and fits. Again, to choose its columns.</source>
      <translation>Ein Blatt wählen und eine Tabelle seiner Abmaße und Passungen hinzufügen. Ein zweites Mal, um die Spalten zu wählen.</translation>
    </message>
    <message>
      <source>Select a page, and add its toleranced dimensions, the note and the fit table.</source>
      <translation>Ein Blatt wählen und seine tolerierten Maße, den Hinweis und die Passungstabelle hinzufügen.</translation>
    </message>
    <message>
      <source>Select a page, and dimension every toleranced feature that it does not show yet.</source>
      <translation>Ein Blatt wählen und jedes tolerierte Element bemaßen, das es noch nicht zeigt.</translation>
    </message>
    <message>
      <source>Select a page, and export it with every tolerance, the note and the tables.</source>
      <translation>Ein Blatt wählen und mit allen Toleranzen, dem Hinweis und den Tabellen exportieren.</translation>
    </message>
    <message>
      <source>Select a page, and number its toleranced dimensions as the inspection sheet does.</source>
      <translation>Ein Blatt wählen und seine tolerierten Maße wie im Prüfblatt nummerieren.</translation>
    </message>
    <message>
      <source>Select a page, and write the model's tolerances on its dimensions.</source>
      <translation>Wählen Sie ein Blatt, und schreiben Sie die Toleranzen des Modells an seine Maße.</translation>
    </message>
    <message>
      <source>Select a page, check the tolerances typed on it, and move them onto the model.</source>
      <translation>Wählen Sie ein Blatt, prüfen Sie die dort eingetippten Toleranzen, und übertragen Sie sie ins Modell.</translation>
    </message>
    <message>
      <source>Select a page, or none for all, and write the ISO 2768 note in the title block.</source>
      <translation>Wählen Sie ein Blatt, oder keines für alle, und schreiben Sie die Angabe nach ISO 2768 ins Schriftfeld.</translation>
    </message>
    <message>
      <source>Select a part that has tolerances, and make a sheet to enter its readings in.</source>
      <translation>Wählen Sie ein Teil mit Toleranzen, und erstellen Sie ein Blatt für seine Messwerte.</translation>
    </message>
    <message>
      <source>Select a part that has tolerances.</source>
      <translation>Wählen Sie ein Teil mit Toleranzen.</translation>
    </message>
    <message>
      <source>Select a part, and make a solid with its sizes inside their tolerances, for CAM or a 3D printer.</source>
      <translation>Ein Teil wählen und für CAM oder 3D-Druck einen Körper erzeugen, dessen Maße in den Toleranzen liegen.</translation>
    </message>
    <message>
      <source>Select a stack.</source>
      <translation>Eine Maßkette wählen.</translation>
    </message>
    <message>
      <source>Select faces or mates to apply the result to.</source>
      <translation>Wählen Sie Flächen oder Paarungen, auf die das Ergebnis angewendet wird.</translation>
    </message>
    <message>
      <source>Select one hole and one shaft, or one slot and one key.</source>
      <translation>Wählen Sie eine Bohrung und eine Welle oder eine Nut und eine Passfeder.</translation>
    </message>
    <message>
      <source>Select one or more mates first.</source>
      <translation>Wählen Sie zuerst eine oder mehrere Paarungen.</translation>
    </message>
    <message>
      <source>Select one solid part, and not a working copy.</source>
      <translation>Ein festes Teil wählen, und keine Fertigungskopie.</translation>
    </message>
    <message>
      <source>Select two parallel faces, and work out the gap from the parts between them.</source>
      <translation>Zwei parallele Flächen wählen und den Spalt aus den Teilen dazwischen berechnen.</translation>
    </message>
    <message>
      <source>Select two parallel flat faces.</source>
      <translation>Zwei parallele ebene Flächen wählen.</translation>
    </message>
    <message>
      <source>Selected dimension</source>
      <translation>Gewähltes Maß</translation>
    </message>
    <message>
      <source>Several features lie behind each other here. Select the face on the model.</source>
      <translation>Hier liegen mehrere Elemente hintereinander. Wählen Sie die Fläche im Modell.</translation>
    </message>
    <message>
      <source>Several tables stand side by side. Put them one below the other.</source>
      <translation>Mehrere Tabellen stehen nebeneinander. Sie untereinander setzen.</translation>
    </message>
    <message>
      <source>Shaded: guard bands.</source>
      <translation>Schattiert: Sicherheitsabstände.</translation>
    </message>
    <message>
      <source>Shaft</source>
      <translation>Welle</translation>
    </message>
    <message>
      <source>Shaft basis</source>
      <translation>Einheitswelle</translation>
    </message>
    <message>
      <source>Shaft on</source>
      <translation>Welle an</translation>
    </message>
    <message>
      <source>Shaft's Rz, µm</source>
      <translation>Rz der Welle, µm</translation>
    </message>
    <message>
      <source>Shaft's bore, mm</source>
      <translation>Bohrung der Welle, mm</translation>
    </message>
    <message>
      <source>Shaft, °C</source>
      <translation>Welle, °C</translation>
    </message>
    <message>
      <source>Shank of a fitted or shoulder screw.</source>
      <translation>Schaft einer Pass- oder Schulterschraube.</translation>
    </message>
    <message>
      <source>Share of hub's yield</source>
      <translation>Auslastung der Nabe</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Tabellenblatt</translation>
    </message>
    <message>
      <source>Shift {name} by {amount} mm.</source>
      <translation>{name} um {amount} mm verschieben.</translation>
    </message>
    <message>
      <source>Show or Hide Labels</source>
      <translation>Beschriftungen ein/aus</translation>
    </message>
    <message>
      <source>Show or hide all tolerance labels in the 3D view. Nothing needs to be selected.</source>
      <translation>Blendet alle Toleranzbeschriftungen in der 3D-Ansicht ein oder aus. Es muss nichts ausgewählt sein.</translation>
    </message>
    <message>
      <source>Shrunk on for high torque; check the hub's stress.</source>
      <translation>Aufgeschrumpft für hohes Drehmoment; Nabenspannung prüfen.</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Seite</translation>
    </message>
    <message>
      <source>Sintered bush in its housing.</source>
      <translation>Sinterbuchse im Gehäuse.</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Maß</translation>
    </message>
    <message>
      <source>Size Tolerance</source>
      <translation>Maßtoleranz</translation>
    </message>
    <message>
      <source>Size step: over {over} up to {up_to} mm</source>
      <translation>Nennmaßbereich: über {over} bis {up_to} mm</translation>
    </message>
    <message>
      <source>Sizes</source>
      <translation>Maße</translation>
    </message>
    <message>
      <source>Sizes at</source>
      <translation>Maße auf</translation>
    </message>
    <message>
      <source>Skipped</source>
      <translation>Übersprungen</translation>
    </message>
    <message>
      <source>Skipped “{part}”: {reason}.</source>
      <translation>„{part}“ übersprungen: {reason}.</translation>
    </message>
    <message>
      <source>Slides and guides accurately; not for steady running.</source>
      <translation>Gleitet und führt genau; nicht für Dauerlauf.</translation>
    </message>
    <message>
      <source>Sliding</source>
      <translation>Gleiten</translation>
    </message>
    <message>
      <source>Smallest</source>
      <translation>Mindestmaß</translation>
    </message>
    <message>
      <source>Smallest clearance</source>
      <translation>Mindestspiel</translation>
    </message>
    <message>
      <source>Smallest interference</source>
      <translation>Mindestübermaß</translation>
    </message>
    <message>
      <source>Smallest size</source>
      <translation>Mindestmaß</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Quelle</translation>
    </message>
    <message>
      <source>Span</source>
      <translation>Passtoleranz</translation>
    </message>
    <message>
      <source>Spreadsheet</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <source>Stack</source>
      <translation>Maßkette</translation>
    </message>
    <message>
      <source>Stacked</source>
      <translation>Übereinander</translation>
    </message>
    <message>
      <source>Stacked beside a class</source>
      <translation>Neben einer Klasse übereinander</translation>
    </message>
    <message>
      <source>Stacks, mm</source>
      <translation>Maßketten, mm</translation>
    </message>
    <message>
      <source>Stainless steel (304)</source>
      <translation>Nichtrostender Stahl (304)</translation>
    </message>
    <message>
      <source>Standard Part</source>
      <translation>Normteil</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Standardabweichung</translation>
    </message>
    <message>
      <source>Standard parts</source>
      <translation>Normteile</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Festlegen</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <source>Steel (C45)</source>
      <translation>Stahl (C45)</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Rechenweg</translation>
    </message>
    <message>
      <source>Straightness and flatness</source>
      <translation>Geradheit und Ebenheit</translation>
    </message>
    <message>
      <source>Subgroup</source>
      <translation>Stichprobe</translation>
    </message>
    <message>
      <source>Suggest Fits</source>
      <translation>Passungen vorschlagen</translation>
    </message>
    <message>
      <source>Suggest Fits…</source>
      <translation>Passungen vorschlagen…</translation>
    </message>
    <message>
      <source>Suggested for {size} ({hole}, {shaft}): {fit}. {reason} Source: {source}.</source>
      <translation>Vorschlag für {size} ({hole}, {shaft}): {fit}. {reason} Quelle: {source}.</translation>
    </message>
    <message>
      <source>Surface textures are not taken over.</source>
      <translation>Oberflächenangaben werden nicht übernommen.</translation>
    </message>
    <message>
      <source>Symmetry</source>
      <translation>Symmetrie</translation>
    </message>
    <message>
      <source>System</source>
      <translation>System</translation>
    </message>
    <message>
      <source>TOLERANCE INVALID</source>
      <translation>TOLERANZ UNGÜLTIG</translation>
    </message>
    <message>
      <source>TOLERANCE LOST</source>
      <translation>TOLERANZ VERLOREN</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <source>Take Back</source>
      <translation>Zurücknehmen</translation>
    </message>
    <message>
      <source>Temperature</source>
      <translation>Temperatur</translation>
    </message>
    <message>
      <source>Test every shape</source>
      <translation>Jede Form testen</translation>
    </message>
    <message>
      <source>That cannot be checked until both sides have limits.</source>
      <translation>Das lässt sich erst prüfen, wenn beide Seiten Grenzmaße haben.</translation>
    </message>
    <message>
      <source>That comes from “{name}”.</source>
      <translation>Das stammt aus „{name}“.</translation>
    </message>
    <message>
      <source>That feature already has the tolerance {name}.</source>
      <translation>Dieses Element hat schon die Toleranz {name}.</translation>
    </message>
    <message>
      <source>The ISO 492 values here are for normal, P6 and P5 bearings, not {name}.</source>
      <translation>Die Werte nach ISO 492 gelten hier für Lager der Klassen Normal, P6 und P5, nicht {name}.</translation>
    </message>
    <message>
      <source>The ISO 492 values here cover this ring over {over} up to {up_to} mm, not {size} mm. Give the maker's deviations instead.</source>
      <translation>Die Werte nach ISO 492 gelten hier für diesen Ring über {over} bis {up_to} mm, nicht für {size} mm. Geben Sie die Abmaße des Herstellers an.</translation>
    </message>
    <message>
      <source>The RSS range</source>
      <translation>Der RSS-Bereich</translation>
    </message>
    <message>
      <source>The allowance would leave nothing of it.</source>
      <translation>Die Zugabe ließe nichts davon übrig.</translation>
    </message>
    <message>
      <source>The angle is missing. Put it first, as in “30° ±0°30'”.</source>
      <translation>Der Winkel fehlt. Stellen Sie ihn voran, wie in „30° ±0°30'“.</translation>
    </message>
    <message>
      <source>The band is the mating zone.</source>
      <translation>Das Band ist das Toleranzfeld des Gegenstücks.</translation>
    </message>
    <message>
      <source>The check was cancelled.</source>
      <translation>Die Prüfung wurde abgebrochen.</translation>
    </message>
    <message>
      <source>The class that new pages get</source>
      <translation>Die Klasse, die neue Blätter erhalten</translation>
    </message>
    <message>
      <source>The closest preferred fit is {fit}.</source>
      <translation>Die nächstliegende Vorzugspassung ist {fit}.</translation>
    </message>
    <message>
      <source>The copy has {size}, which is outside the limits.</source>
      <translation>Die Kopie hat {size}, was außerhalb der Grenzmaße liegt.</translation>
    </message>
    <message>
      <source>The copy is in its part's file, “{name}”.</source>
      <translation>Die Kopie liegt in der Datei ihres Teils, „{name}“.</translation>
    </message>
    <message>
      <source>The datums {names} are not taken over.</source>
      <translation>Die Bezüge {names} werden nicht übernommen.</translation>
    </message>
    <message>
      <source>The dimension is {size}, so it cannot show {name}.</source>
      <translation>Das Maß ist {size} und kann daher {name} nicht zeigen.</translation>
    </message>
    <message>
      <source>The dimensions of {path} are damaged.</source>
      <translation>Die Maße von {path} sind beschädigt.</translation>
    </message>
    <message>
      <source>The face of “{name}” is gone, or cannot be told from another.</source>
      <translation>Die Fläche von „{name}“ fehlt oder ist von einer anderen nicht zu unterscheiden.</translation>
    </message>
    <message>
      <source>The faces are not parallel. A stack has only one direction.</source>
      <translation>Die Flächen sind nicht parallel. Eine Maßkette hat nur eine Richtung.</translation>
    </message>
    <message>
      <source>The faces of “{first}” and “{second}” no longer lie on each other.</source>
      <translation>Die Flächen von „{first}“ und „{second}“ liegen nicht mehr aufeinander.</translation>
    </message>
    <message>
      <source>The features of a pattern must be of one sort and one size.</source>
      <translation>Die Elemente eines Musters müssen von einer Art und einem Maß sein.</translation>
    </message>
    <message>
      <source>The file cannot be read as {encoding}.</source>
      <translation>Die Datei lässt sich nicht als {encoding} lesen.</translation>
    </message>
    <message>
      <source>The file gives no limits. Give a designation for its readings.</source>
      <translation>Die Datei nennt keine Grenzmaße. Eine Bezeichnung für ihre Messwerte angeben.</translation>
    </message>
    <message>
      <source>The file has other limits, {name}. They were not used.</source>
      <translation>Die Datei hat andere Grenzmaße, {name}. Sie wurden nicht verwendet.</translation>
    </message>
    <message>
      <source>The file has {count} features.</source>
      <translation>Die Datei hat {count} Merkmale.</translation>
    </message>
    <message>
      <source>The file is not Unicode, and was read as Windows-1252. Only names can be affected.</source>
      <translation>Die Datei ist kein Unicode und wurde als Windows-1252 gelesen. Das kann nur Namen betreffen.</translation>
    </message>
    <message>
      <source>The file's annotations are only drawn, and hold no numbers to read.</source>
      <translation>Die Angaben der Datei sind nur gezeichnet und enthalten keine lesbaren Zahlen.</translation>
    </message>
    <message>
      <source>The file's table of general tolerances is not taken over.</source>
      <translation>Die Tabelle der Allgemeintoleranzen der Datei wird nicht übernommen.</translation>
    </message>
    <message>
      <source>The files that “{name}” shows have no stack.</source>
      <translation>Die Dateien, die „{name}“ zeigt, haben keine Maßkette.</translation>
    </message>
    <message>
      <source>The finished part</source>
      <translation>Das fertige Teil</translation>
    </message>
    <message>
      <source>The fits of ANSI B4.1 are here for the hole basis only.</source>
      <translation>Die Passungen nach ANSI B4.1 gibt es hier nur für die Einheitsbohrung.</translation>
    </message>
    <message>
      <source>The formula gives {times}·i = {value} µm; the table is what counts.</source>
      <translation>Die Formel ergibt {times}·i = {value} µm; maßgebend ist die Tabelle.</translation>
    </message>
    <message>
      <source>The friction</source>
      <translation>Der Haftbeiwert</translation>
    </message>
    <message>
      <source>The grades are more than two apart, so the finer one gains little.</source>
      <translation>Die Toleranzgrade liegen mehr als zwei auseinander, der feinere bringt also wenig.</translation>
    </message>
    <message>
      <source>The heaviest shrink fit, for thick hubs of strong steel.</source>
      <translation>Der schwerste Schrumpfsitz, für dicke Naben aus festem Stahl.</translation>
    </message>
    <message>
      <source>The hole is finer than the shaft, though holes are harder to make.</source>
      <translation>Die Bohrung ist feiner toleriert als die Welle, obwohl Bohrungen schwerer zu fertigen sind.</translation>
    </message>
    <message>
      <source>The hole is tapped {thread}.</source>
      <translation>Die Bohrung hat ein Gewinde {thread}.</translation>
    </message>
    <message>
      <source>The hole is {hole} mm and the shaft {shaft} mm. A fit needs one nominal size.</source>
      <translation>Die Bohrung misst {hole} mm, die Welle {shaft} mm. Eine Passung braucht ein gemeinsames Nennmaß.</translation>
    </message>
    <message>
      <source>The hub has no yield strength: check its hoop stress against fracture.</source>
      <translation>Die Nabe hat keine Streckgrenze: prüfen Sie ihre Tangentialspannung gegen Bruch.</translation>
    </message>
    <message>
      <source>The hub's diameter</source>
      <translation>Der Nabendurchmesser</translation>
    </message>
    <message>
      <source>The hub, {value} mm, must be larger than its shaft, {size} mm.</source>
      <translation>Die Nabe, {value} mm, muss größer sein als ihre Welle, {size} mm.</translation>
    </message>
    <message>
      <source>The length</source>
      <translation>Die Länge</translation>
    </message>
    <message>
      <source>The limits {limits} are far from the size, {size} mm. If they are deviations, give each its sign.</source>
      <translation>Die Grenzmaße {limits} liegen weit vom Maß {size} mm entfernt. Sind es Abmaße, geben Sie jedem sein Vorzeichen.</translation>
    </message>
    <message>
      <source>The middle of each zone</source>
      <translation>Toleranzmitte</translation>
    </message>
    <message>
      <source>The middle of each zone, maximum material, or least</source>
      <translation>Toleranzmitte, Maximum- oder Minimum-Material</translation>
    </message>
    <message>
      <source>The model has changed since the check. Check again.</source>
      <translation>Das Modell hat sich seit der Prüfung geändert. Prüfen Sie erneut.</translation>
    </message>
    <message>
      <source>The model has {name} here, which this sort of dimension cannot show.</source>
      <translation>Das Modell hat hier {name}, was diese Art von Maß nicht zeigen kann.</translation>
    </message>
    <message>
      <source>The model says {name}. Update Drawing writes that here.</source>
      <translation>Das Modell sagt {name}. „Zeichnung aktualisieren“ schreibt das hierher.</translation>
    </message>
    <message>
      <source>The nearest defined class is {name}.</source>
      <translation>Die nächste festgelegte Klasse ist {name}.</translation>
    </message>
    <message>
      <source>The nearest misses:</source>
      <translation>Am nächsten kommen:</translation>
    </message>
    <message>
      <source>The note “{text}” is not taken over.</source>
      <translation>Die Notiz „{text}“ wird nicht übernommen.</translation>
    </message>
    <message>
      <source>The part has a tolerance there. Change that, or delete it.</source>
      <translation>Das Teil hat dort eine Toleranz. Diese ändern oder löschen.</translation>
    </message>
    <message>
      <source>The part has no tolerances yet, so the copy is the same.</source>
      <translation>Das Teil hat noch keine Toleranzen, also ist die Kopie gleich.</translation>
    </message>
    <message>
      <source>The part has no {element}.</source>
      <translation>Das Teil hat kein {element}.</translation>
    </message>
    <message>
      <source>The part that it follows</source>
      <translation>Das Teil, dem sie folgt</translation>
    </message>
    <message>
      <source>The part's file has changed on disk. Select the part again.</source>
      <translation>Die Datei des Teils wurde inzwischen geändert. Wählen Sie das Teil erneut.</translation>
    </message>
    <message>
      <source>The part's file is not loaded.</source>
      <translation>Die Datei des Teils ist nicht geladen.</translation>
    </message>
    <message>
      <source>The part's own shape is no valid solid.</source>
      <translation>Die Form des Teils selbst ist kein gültiger Körper.</translation>
    </message>
    <message>
      <source>The range from {low} to {high} µm is reversed. Give the smaller end first.</source>
      <translation>Der Bereich von {low} bis {high} µm ist vertauscht. Nennen Sie zuerst das kleinere Ende.</translation>
    </message>
    <message>
      <source>The readings are in inches, and {name} is in mm. Add “in” to it, if it is not.</source>
      <translation>Die Messwerte sind in Zoll, {name} ist in mm. Falls nicht, „in“ anhängen.</translation>
    </message>
    <message>
      <source>The readings lie near {typical}, far from {size} mm. {question} Give the unit to go on.</source>
      <translation>Die Messwerte liegen um {typical}, weit entfernt von {size} mm. {question} Geben Sie die Einheit an, um fortzufahren.</translation>
    </message>
    <message>
      <source>The record of its chain is damaged.</source>
      <translation>Die Aufzeichnung ihrer Kette ist beschädigt.</translation>
    </message>
    <message>
      <source>The record of its feature is damaged.</source>
      <translation>Die Angaben zu ihrem Element sind beschädigt.</translation>
    </message>
    <message>
      <source>The record of its tolerance is damaged.</source>
      <translation>Der Eintrag zu seiner Toleranz ist beschädigt.</translation>
    </message>
    <message>
      <source>The report would overwrite {path}.</source>
      <translation>Der Bericht würde {path} überschreiben.</translation>
    </message>
    <message>
      <source>The required range is reversed.</source>
      <translation>Der geforderte Bereich ist vertauscht.</translation>
    </message>
    <message>
      <source>The roughness</source>
      <translation>Die Rauheit</translation>
    </message>
    <message>
      <source>The selected edge is not the rim of one cylinder. Select the face itself.</source>
      <translation>Die gewählte Kante ist nicht der Rand genau eines Zylinders. Wählen Sie die Fläche selbst.</translation>
    </message>
    <message>
      <source>The selected face is not cylindrical, conical or flat.</source>
      <translation>Die gewählte Fläche ist weder zylindrisch noch kegelig noch eben.</translation>
    </message>
    <message>
      <source>The selection is of another size than this result.</source>
      <translation>Die Auswahl hat ein anderes Maß als dieses Ergebnis.</translation>
    </message>
    <message>
      <source>The shaft is modelled {amount} mm larger than the hole.</source>
      <translation>Die Welle ist {amount} mm größer modelliert als die Bohrung.</translation>
    </message>
    <message>
      <source>The shaft is modelled {amount} mm smaller than the hole, with nothing between.</source>
      <translation>Die Welle ist {amount} mm kleiner modelliert als die Bohrung, und nichts liegt dazwischen.</translation>
    </message>
    <message>
      <source>The shaft is tilted by {amount}° in the hole.</source>
      <translation>Die Welle steht um {amount}° schief in der Bohrung.</translation>
    </message>
    <message>
      <source>The shaft is {amount} mm off the hole's axis.</source>
      <translation>Die Welle liegt {amount} mm neben der Achse der Bohrung.</translation>
    </message>
    <message>
      <source>The shaft's bore</source>
      <translation>Die Bohrung der Welle</translation>
    </message>
    <message>
      <source>The shaft's bore, {value} mm, must be smaller than the shaft, {size} mm.</source>
      <translation>Die Bohrung der Welle, {value} mm, muss kleiner sein als die Welle, {size} mm.</translation>
    </message>
    <message>
      <source>The shapes of {path} are damaged.</source>
      <translation>Die Formen von {path} sind beschädigt.</translation>
    </message>
    <message>
      <source>The sheet has no readings for feature {numbers}.</source>
      <translation>Das Prüfblatt hat keine Messwerte für Element {numbers}.</translation>
    </message>
    <message>
      <source>The sheet has no row for {name}.</source>
      <translation>Das Prüfblatt hat keine Zeile für {name}.</translation>
    </message>
    <message>
      <source>The size is missing. Put it first, as in “40 H7”.</source>
      <translation>Das Nennmaß fehlt. Stellen Sie es voran, wie in „40 H7“.</translation>
    </message>
    <message>
      <source>The sizes that it does not have</source>
      <translation>Die Maße, die sie nicht hat</translation>
    </message>
    <message>
      <source>The stack has {count} links.</source>
      <translation>Die Maßkette hat {count} Glieder.</translation>
    </message>
    <message>
      <source>The template has no field “{field}”. It has: {fields}.</source>
      <translation>Die Vorlage hat kein Feld „{field}“. Sie hat: {fields}.</translation>
    </message>
    <message>
      <source>The template of “{name}” has {note} as fixed text. Change the template.</source>
      <translation>Die Vorlage von „{name}“ enthält {note} als festen Text. Ändern Sie die Vorlage.</translation>
    </message>
    <message>
      <source>The text has {count} characters, and a designation may have {limit}. Give one such as “H7”.</source>
      <translation>Der Text hat {count} Zeichen, eine Bezeichnung darf {limit} haben. Geben Sie eine wie „H7“ an.</translation>
    </message>
    <message>
      <source>The text says {said}×, but the pattern has {count}. Leave that out.</source>
      <translation>Der Text nennt {said}×, das Muster hat aber {count}. Lassen Sie das weg.</translation>
    </message>
    <message>
      <source>The text says {stated} mm, but the size is {size} mm. Leave the size out, or correct it.</source>
      <translation>Der Text nennt {stated} mm, das Maß ist aber {size} mm. Lassen Sie es weg, oder berichtigen Sie es.</translation>
    </message>
    <message>
      <source>The text says {stated}, but the angle is {size}. Leave it out, or correct it.</source>
      <translation>Der Text nennt {stated}, der Winkel ist aber {size}. Lassen Sie ihn weg oder berichtigen Sie ihn.</translation>
    </message>
    <message>
      <source>The thermal expansion</source>
      <translation>Die Wärmeausdehnung</translation>
    </message>
    <message>
      <source>The typed readings are not exported. Discard them?</source>
      <translation>Die eingegebenen Messwerte sind nicht exportiert. Verwerfen?</translation>
    </message>
    <message>
      <source>The uncertainty</source>
      <translation>Die Messunsicherheit</translation>
    </message>
    <message>
      <source>The uncertainty is too large: at half the tolerance or more, no part can be proved good.</source>
      <translation>Die Messunsicherheit ist zu groß: ab der halben Toleranz lässt sich kein Teil als gut nachweisen.</translation>
    </message>
    <message>
      <source>The uncertainty takes more than half of the tolerance. Measure more finely.</source>
      <translation>Die Messunsicherheit verbraucht mehr als die Hälfte der Toleranz. Messen Sie genauer.</translation>
    </message>
    <message>
      <source>The worst case</source>
      <translation>Der ungünstigste Fall</translation>
    </message>
    <message>
      <source>The yield strength</source>
      <translation>Die Streckgrenze</translation>
    </message>
    <message>
      <source>The {count} coaxial ones as one</source>
      <translation>Die {count} koaxialen als eines</translation>
    </message>
    <message>
      <source>There are more. Hide parts that do not matter.</source>
      <translation>Es gibt weitere. Unwichtige Teile ausblenden.</translation>
    </message>
    <message>
      <source>There are no readings. Give one a line, or a row for each part.</source>
      <translation>Es gibt keine Messwerte. Geben Sie einen je Zeile an, oder eine Zeile je Teil.</translation>
    </message>
    <message>
      <source>There are too many contacts. Hide the parts that do not matter.</source>
      <translation>Es gibt zu viele Kontakte. Die unwichtigen Teile ausblenden.</translation>
    </message>
    <message>
      <source>There are too many parts and features. Split the file.</source>
      <translation>Es sind zu viele Teile und Merkmale. Die Datei teilen.</translation>
    </message>
    <message>
      <source>There is no column “{name}”. Choose from: {names}.</source>
      <translation>Es gibt keine Spalte „{name}“. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
      <source>There is no drawing page. Make one with TechDraw first.</source>
      <translation>Es gibt kein Zeichnungsblatt. Erstellen Sie zuerst eines mit TechDraw.</translation>
    </message>
    <message>
      <source>There is no material “{name}”. Choose from {names}.</source>
      <translation>Es gibt keinen Werkstoff „{name}“. Zur Wahl stehen {names}.</translation>
    </message>
    <message>
      <source>There is nothing named “{path}” to pick.</source>
      <translation>Es gibt nichts namens „{path}“ zum Auswählen.</translation>
    </message>
    <message>
      <source>These faces are not parallel and opposite each other, so their size is their angle. Give deviations such as ±0°30'.</source>
      <translation>Diese Flächen liegen einander nicht parallel gegenüber, ihr Maß ist also ihr Winkel. Geben Sie Abmaße wie ±0°30' an.</translation>
    </message>
    <message>
      <source>These faces belong to different parts. Give one feature.</source>
      <translation>Diese Flächen gehören zu verschiedenen Teilen. Geben Sie ein Element an.</translation>
    </message>
    <message>
      <source>These faces make {count} features. Give one cylinder, or two flat faces.</source>
      <translation>Diese Flächen ergeben {count} Elemente. Geben Sie einen Zylinder oder zwei ebene Flächen an.</translation>
    </message>
    <message>
      <source>These features belong to {first} and to {second}. Delete one of them.</source>
      <translation>Diese Elemente gehören zu {first} und zu {second}. Löschen Sie eine davon.</translation>
    </message>
    <message>
      <source>These formulas hold for round parts only.</source>
      <translation>Diese Formeln gelten nur für runde Teile.</translation>
    </message>
    <message>
      <source>These two faces lie in one plane, so there is no size between them.</source>
      <translation>Diese beiden Flächen liegen in einer Ebene, zwischen ihnen gibt es kein Maß.</translation>
    </message>
    <message>
      <source>This document has no ISO 2768 class yet. Give one, such as mK.</source>
      <translation>Dieses Dokument hat noch keine Klasse nach ISO 2768. Geben Sie eine an, etwa mK.</translation>
    </message>
    <message>
      <source>This face of “{name}” is no longer on the finished body. Select a face of its last feature.</source>
      <translation>Diese Fläche von „{name}“ gibt es am fertigen Körper nicht mehr. Wählen Sie eine Fläche seines letzten Elements.</translation>
    </message>
    <message>
      <source>This is a cone, and its size is its angle. Give deviations such as ±0°30'.</source>
      <translation>Dies ist ein Kegel, sein Maß ist sein Winkel. Geben Sie Abmaße wie ±0°30' an.</translation>
    </message>
    <message>
      <source>This is a thread, {thread}, which takes no size tolerance. Give its class in the Hole.</source>
      <translation>Dies ist ein Gewinde, {thread}, das keine Maßtoleranz erhält. Geben Sie seine Klasse in der Bohrung an.</translation>
    </message>
    <message>
      <source>This is advice, and makers differ. Select a row for its evidence.</source>
      <translation>Das sind Empfehlungen, und Hersteller weichen ab. Wählen Sie eine Zeile für ihre Belege.</translation>
    </message>
    <message>
      <source>This is {name} output, which is not read. Export a table of parts, features and readings as CSV, or a Q-DAS file.</source>
      <translation>Dies ist eine Ausgabe von {name}, die nicht gelesen wird. Eine Tabelle mit Teilen, Merkmalen und Messwerten als CSV oder eine Q-DAS-Datei exportieren.</translation>
    </message>
    <message>
      <source>This link scales “{name}”. Select the face on the part itself.</source>
      <translation>Diese Verknüpfung skaliert „{name}“. Wählen Sie die Fläche am Teil selbst.</translation>
    </message>
    <message>
      <source>This tolerance is lost. Select the face that it belongs on.</source>
      <translation>Diese Toleranz ist verloren. Wählen Sie die Fläche, zu der sie gehört.</translation>
    </message>
    <message>
      <source>Tightest</source>
      <translation>Festeste</translation>
    </message>
    <message>
      <source>Titanium (grade 5)</source>
      <translation>Titan (Grade 5)</translation>
    </message>
    <message>
      <source>To look at</source>
      <translation>Zu prüfen</translation>
    </message>
    <message>
      <source>To move it to another feature, select that now.</source>
      <translation>Um sie auf ein anderes Element zu verlegen, wählen Sie dieses jetzt.</translation>
    </message>
    <message>
      <source>To shrink it on, heat the hub to {celsius} °C.</source>
      <translation>Zum Aufschrumpfen die Nabe auf {celsius} °C erwärmen.</translation>
    </message>
    <message>
      <source>To, µm</source>
      <translation>Bis, µm</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>Toleranz</translation>
    </message>
    <message>
      <source>Tolerance a hole and its shaft at once. Select one or both, before or afterwards.</source>
      <translation>Toleriert eine Bohrung und ihre Welle zugleich. Wählen Sie vorher oder danach eine oder beide.</translation>
    </message>
    <message>
      <source>Tolerance lost or invalid</source>
      <translation>Toleranz verloren oder ungültig</translation>
    </message>
    <message>
      <source>Tolerance, ±</source>
      <translation>Toleranz, ±</translation>
    </message>
    <message>
      <source>Toleranced and in no mate</source>
      <translation>Toleriert und in keiner Paarung</translation>
    </message>
    <message>
      <source>Tolerances taken over: {count}</source>
      <translation>Übernommene Toleranzen: {count}</translation>
    </message>
    <message>
      <source>Torque, N·m</source>
      <translation>Drehmoment, N·m</translation>
    </message>
    <message>
      <source>Transition fit</source>
      <translation>Übergangspassung</translation>
    </message>
    <message>
      <source>Turns easily, with room for oil in a long bearing.</source>
      <translation>Läuft leicht, mit Raum für Öl in einem langen Lager.</translation>
    </message>
    <message>
      <source>Turns freely when fast or hot; does not centre well.</source>
      <translation>Läuft frei, auch schnell oder heiß; zentriert schlecht.</translation>
    </message>
    <message>
      <source>Turns with little play, as in an ordinary plain bearing.</source>
      <translation>Läuft mit wenig Spiel, wie in einem üblichen Gleitlager.</translation>
    </message>
    <message>
      <source>Two dimensions give one feature both {first} and {second}. Choose one.</source>
      <translation>Zwei Maße geben einem Element sowohl {first} als auch {second}. Wählen Sie eines.</translation>
    </message>
    <message>
      <source>Type or paste readings: one a line, or a row for each part.</source>
      <translation>Messwerte eingeben oder einfügen: einen je Zeile, oder eine Zeile je Teil.</translation>
    </message>
    <message>
      <source>Typed</source>
      <translation>Eingetippt</translation>
    </message>
    <message>
      <source>Typed Tolerances</source>
      <translation>Eingetippte Toleranzen</translation>
    </message>
    <message>
      <source>Uncertainty</source>
      <translation>Messunsicherheit</translation>
    </message>
    <message>
      <source>Uncertainty, mm</source>
      <translation>Unsicherheit, mm</translation>
    </message>
    <message>
      <source>Undecided</source>
      <translation>Unsicher</translation>
    </message>
    <message>
      <source>Under the general tolerances it can jam.</source>
      <translation>Mit den Allgemeintoleranzen kann es klemmen.</translation>
    </message>
    <message>
      <source>Unexpected failure</source>
      <translation>Unerwarteter Fehler</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <source>Update Drawing</source>
      <translation>Zeichnung aktualisieren</translation>
    </message>
    <message>
      <source>Upper</source>
      <translation>Oberes</translation>
    </message>
    <message>
      <source>Upper deviation</source>
      <translation>Oberes Abmaß</translation>
    </message>
    <message>
      <source>Upper limit</source>
      <translation>Obere Grenze</translation>
    </message>
    <message>
      <source>UpperTolerance and LowerTolerance, in full</source>
      <translation>UpperTolerance und LowerTolerance, ungerundet</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>Zweck</translation>
    </message>
    <message>
      <source>Use This Chain</source>
      <translation>Diese Kette verwenden</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Urteil</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>Version</translation>
    </message>
    <message>
      <source>Very wide play, for rough parts, dirt or thick coatings.</source>
      <translation>Sehr großes Spiel, für grobe Teile, Schmutz oder dicke Beschichtungen.</translation>
    </message>
    <message>
      <source>Warning: near miss</source>
      <translation>Warnung: Beinahe-Paarung</translation>
    </message>
    <message>
      <source>Warning: shrinking it on would take {celsius} °C, and over about {limit} °C the hub is spoilt. Press it on, or cool the shaft too.</source>
      <translation>Warnung: Aufschrumpfen bräuchte {celsius} °C, und über etwa {limit} °C nimmt die Nabe Schaden. Pressen Sie sie auf, oder kühlen Sie auch die Welle.</translation>
    </message>
    <message>
      <source>Warning: the hub yields, so these elastic figures are too high.</source>
      <translation>Warnung: die Nabe fließt, diese elastischen Werte sind also zu hoch.</translation>
    </message>
    <message>
      <source>Warning: the kind of fit changes at working temperature.</source>
      <translation>Warnung: bei Betriebstemperatur ändert sich die Passungsart.</translation>
    </message>
    <message>
      <source>Warning: the loosest pair does not grip at all.</source>
      <translation>Warnung: das loseste Paar hält gar nicht.</translation>
    </message>
    <message>
      <source>Washer</source>
      <translation>Scheibe</translation>
    </message>
    <message>
      <source>What it is the size of</source>
      <translation>Wovon es das Maß ist</translation>
    </message>
    <message>
      <source>What it measures cannot be found on the model. Select the faces there.</source>
      <translation>Was es misst, ist am Modell nicht zu finden. Wählen Sie die Flächen dort.</translation>
    </message>
    <message>
      <source>What it measures has no tolerance on the model.</source>
      <translation>Was es misst, hat am Modell keine Toleranz.</translation>
    </message>
    <message>
      <source>What made the faces of “{name}” cannot be traced: {cause}</source>
      <translation>Woraus die Flächen von „{name}“ entstanden sind, lässt sich nicht verfolgen: {cause}</translation>
    </message>
    <message>
      <source>What must stay inside: worst or rss</source>
      <translation>Was innerhalb bleiben muss: worst oder rss</translation>
    </message>
    <message>
      <source>Which feature is {name}?</source>
      <translation>Welches Merkmal ist {name}?</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Warum</translation>
    </message>
    <message>
      <source>Why the tolerance is lost or invalid</source>
      <translation>Warum die Toleranz verloren oder ungültig ist</translation>
    </message>
    <message>
      <source>Wide play, for hinges and pins that must never bind.</source>
      <translation>Großes Spiel, für Gelenke und Bolzen, die nie klemmen dürfen.</translation>
    </message>
    <message>
      <source>With fewer than 50 parts, Pp and Ppk are weak evidence.</source>
      <translation>Mit weniger als 50 Teilen sind Pp und Ppk wenig aussagekräftig.</translation>
    </message>
    <message>
      <source>Working</source>
      <translation>Im Betrieb</translation>
    </message>
    <message>
      <source>Working Copy</source>
      <translation>Fertigungskopie</translation>
    </message>
    <message>
      <source>Workshop</source>
      <translation>Werkstatt</translation>
    </message>
    <message>
      <source>Worst case</source>
      <translation>Ungünstigster Fall</translation>
    </message>
    <message>
      <source>Write each with its sign.</source>
      <translation>Jede mit ihrem Vorzeichen schreiben.</translation>
    </message>
    <message>
      <source>Written to {path}. Parts: {parts}. Tolerances: {tolerances}.</source>
      <translation>Nach {path} geschrieben. Teile: {parts}. Toleranzen: {tolerances}.</translation>
    </message>
    <message>
      <source>Yield, MPa</source>
      <translation>Streckgrenze, MPa</translation>
    </message>
    <message>
      <source>Young's modulus</source>
      <translation>Der E-Modul</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>Toleranzfelder</translation>
    </message>
    <message>
      <source>Zoom</source>
      <translation>Zoomen</translation>
    </message>
    <message>
      <source>a chain of sizes in one direction</source>
      <translation>eine Kette von Maßen in einer Richtung</translation>
    </message>
    <message>
      <source>a face beside it would vanish</source>
      <translation>eine Fläche daneben würde verschwinden</translation>
    </message>
    <message>
      <source>a file of readings</source>
      <translation>eine Datei mit Messwerten</translation>
    </message>
    <message>
      <source>a fit at working temperatures</source>
      <translation>eine Passung bei Betriebstemperaturen</translation>
    </message>
    <message>
      <source>a fixed tolerance, such as H7 or “ISO 492”</source>
      <translation>eine vorgegebene Toleranz, etwa H7 oder „ISO 492“</translation>
    </message>
    <message>
      <source>a fixed tolerance, such as h6 or “ISO 492”</source>
      <translation>eine vorgegebene Toleranz, etwa h6 oder „ISO 492“</translation>
    </message>
    <message>
      <source>a heading or a number; may be repeated</source>
      <translation>eine Überschrift oder Nummer; wiederholbar</translation>
    </message>
    <message>
      <source>a maker's catalogue</source>
      <translation>ein Herstellerkatalog</translation>
    </message>
    <message>
      <source>a, b, A and B are not used for sizes up to 1 mm</source>
      <translation>a, b, A und B werden für Maße bis 1 mm nicht verwendet</translation>
    </message>
    <message>
      <source>also with the hole at {hole} °C and the shaft at {shaft} °C</source>
      <translation>auch mit der Bohrung bei {hole} °C und der Welle bei {shaft} °C</translation>
    </message>
    <message>
      <source>also write a CSV file</source>
      <translation>auch eine CSV-Datei schreiben</translation>
    </message>
    <message>
      <source>also write an HTML page</source>
      <translation>auch eine HTML-Seite schreiben</translation>
    </message>
    <message>
      <source>ansi for a size in inches, else iso</source>
      <translation>ansi bei einem Maß in Zoll, sonst iso</translation>
    </message>
    <message>
      <source>any size</source>
      <translation>jedes Maß</translation>
    </message>
    <message>
      <source>beside the title block</source>
      <translation>neben dem Schriftfeld</translation>
    </message>
    <message>
      <source>boring and milling</source>
      <translation>Ausdrehen und Fräsen</translation>
    </message>
    <message>
      <source>broaching and reaming</source>
      <translation>Räumen und Reiben</translation>
    </message>
    <message>
      <source>casting and forging</source>
      <translation>Gießen und Schmieden</translation>
    </message>
    <message>
      <source>class</source>
      <translation>Klasse</translation>
    </message>
    <message>
      <source>clearance</source>
      <translation>Spiel</translation>
    </message>
    <message>
      <source>clearance {low} to {high} µm</source>
      <translation>Spiel {low} bis {high} µm</translation>
    </message>
    <message>
      <source>coarse</source>
      <translation>grob</translation>
    </message>
    <message>
      <source>cold drawing</source>
      <translation>Kaltziehen</translation>
    </message>
    <message>
      <source>column {number}</source>
      <translation>Spalte {number}</translation>
    </message>
    <message>
      <source>cylindrical grinding</source>
      <translation>Rundschleifen</translation>
    </message>
    <message>
      <source>drilling</source>
      <translation>Bohren</translation>
    </message>
    <message>
      <source>empty</source>
      <translation>leer</translation>
    </message>
    <message>
      <source>en</source>
      <translation>de</translation>
    </message>
    <message>
      <source>every fit in a FreeCAD or STEP file</source>
      <translation>jede Passung in einer FreeCAD- oder STEP-Datei</translation>
    </message>
    <message>
      <source>exit 1 also for a mate without limits</source>
      <translation>Exit-Code 1 auch bei einer Paarung ohne Grenzmaße</translation>
    </message>
    <message>
      <source>fine</source>
      <translation>fein</translation>
    </message>
    <message>
      <source>fine boring</source>
      <translation>Feinbohren</translation>
    </message>
    <message>
      <source>fine turning</source>
      <translation>Feindrehen</translation>
    </message>
    <message>
      <source>for limits without a class</source>
      <translation>für Grenzmaße ohne Klasse</translation>
    </message>
    <message>
      <source>gauged</source>
      <translation>gelehrt</translation>
    </message>
    <message>
      <source>heavy load</source>
      <translation>hohe Last</translation>
    </message>
    <message>
      <source>how long FreeCAD may take; 900 by default</source>
      <translation>wie lange FreeCAD brauchen darf; Vorgabe 900</translation>
    </message>
    <message>
      <source>in mm; without it, the whole tables</source>
      <translation>in mm; ohne Angabe die ganzen Tabellen</translation>
    </message>
    <message>
      <source>inches</source>
      <translation>Zoll</translation>
    </message>
    <message>
      <source>interference {low} to {high} µm</source>
      <translation>Übermaß {low} bis {high} µm</translation>
    </message>
    <message>
      <source>it cannot be read: {cause}</source>
      <translation>es lässt sich nicht lesen: {cause}</translation>
    </message>
    <message>
      <source>it failed to recompute</source>
      <translation>die Neuberechnung ist fehlgeschlagen</translation>
    </message>
    <message>
      <source>it failed to recompute, so only its last good shape was checked</source>
      <translation>die Neuberechnung schlug fehl, geprüft wurde nur die letzte gute Form</translation>
    </message>
    <message>
      <source>it has no shape</source>
      <translation>es hat keine Form</translation>
    </message>
    <message>
      <source>it is a mesh, which has no cylinders</source>
      <translation>es ist ein Netz und hat keine Zylinder</translation>
    </message>
    <message>
      <source>it is a surface and not a solid</source>
      <translation>es ist eine Fläche und kein Volumenkörper</translation>
    </message>
    <message>
      <source>it lies in a keyway</source>
      <translation>es liegt in einer Passfedernut</translation>
    </message>
    <message>
      <source>it links to {file}, which is missing or lacks the object</source>
      <translation>es verweist auf {file}, das fehlt oder das Objekt nicht enthält</translation>
    </message>
    <message>
      <source>it would run into another face</source>
      <translation>es würde in eine andere Fläche laufen</translation>
    </message>
    <message>
      <source>its Fasteners properties</source>
      <translation>seine Fasteners-Eigenschaften</translation>
    </message>
    <message>
      <source>its faces cannot be rebuilt: {cause}</source>
      <translation>seine Flächen lassen sich nicht neu aufbauen: {cause}</translation>
    </message>
    <message>
      <source>its hexagon</source>
      <translation>sein Sechskant</translation>
    </message>
    <message>
      <source>its link is broken or circular</source>
      <translation>seine Verknüpfung ist defekt oder zirkulär</translation>
    </message>
    <message>
      <source>its link scales it</source>
      <translation>seine Verknüpfung skaliert es</translation>
    </message>
    <message>
      <source>its material and working temperature</source>
      <translation>Werkstoff und Betriebstemperatur</translation>
    </message>
    <message>
      <source>its name in the report</source>
      <translation>sein Name im Bericht</translation>
    </message>
    <message>
      <source>its races</source>
      <translation>seine Ringe</translation>
    </message>
    <message>
      <source>its shape is invalid, so some of its mates may be missing or wrong</source>
      <translation>seine Form ist ungültig, Paarungen können daher fehlen oder falsch sein</translation>
    </message>
    <message>
      <source>its size depends on another one</source>
      <translation>sein Maß hängt von einem anderen ab</translation>
    </message>
    <message>
      <source>its sizes {sizes}</source>
      <translation>seine Maße {sizes}</translation>
    </message>
    <message>
      <source>its solids are one object, so they were not checked against each other</source>
      <translation>seine Volumenkörper sind ein Objekt und wurden daher nicht gegeneinander geprüft</translation>
    </message>
    <message>
      <source>judge by RSS, not the worst case</source>
      <translation>nach RSS beurteilen, nicht nach dem ungünstigsten Fall</translation>
    </message>
    <message>
      <source>judge measured parts</source>
      <translation>gemessene Teile beurteilen</translation>
    </message>
    <message>
      <source>lapping and honing</source>
      <translation>Läppen und Honen</translation>
    </message>
    <message>
      <source>largest, mm</source>
      <translation>Höchstmaß, mm</translation>
    </message>
    <message>
      <source>light load</source>
      <translation>leichte Last</translation>
    </message>
    <message>
      <source>list every fit, not only the best</source>
      <translation>alle Passungen zeigen, nicht nur die besten</translation>
    </message>
    <message>
      <source>list only these</source>
      <translation>nur diese auflisten</translation>
    </message>
    <message>
      <source>medium</source>
      <translation>mittel</translation>
    </message>
    <message>
      <source>no limits for {name}</source>
      <translation>keine Grenzmaße für {name}</translation>
    </message>
    <message>
      <source>no reading of {name}</source>
      <translation>kein Messwert für {name}</translation>
    </message>
    <message>
      <source>no usual process</source>
      <translation>kein übliches Verfahren</translation>
    </message>
    <message>
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <source>normal</source>
      <translation>normal</translation>
    </message>
    <message>
      <source>normal load</source>
      <translation>normale Last</translation>
    </message>
    <message>
      <source>not OK</source>
      <translation>nicht OK</translation>
    </message>
    <message>
      <source>not applied: {names}</source>
      <translation>nicht angewandt: {names}</translation>
    </message>
    <message>
      <source>not covered</source>
      <translation>nicht erfasst</translation>
    </message>
    <message>
      <source>of a hollow shaft</source>
      <translation>einer Hohlwelle</translation>
    </message>
    <message>
      <source>of an .xlsx workbook</source>
      <translation>einer .xlsx-Arbeitsmappe</translation>
    </message>
    <message>
      <source>of readings that state none</source>
      <translation>der Messwerte, die keine nennen</translation>
    </message>
    <message>
      <source>of the joint</source>
      <translation>der Fuge</translation>
    </message>
    <message>
      <source>of the measurement</source>
      <translation>der Messung</translation>
    </message>
    <message>
      <source>of the output</source>
      <translation>der Ausgabe</translation>
    </message>
    <message>
      <source>of the required range</source>
      <translation>des geforderten Bereichs</translation>
    </message>
    <message>
      <source>only j5 to j7 and J6 to J8 exist, up to 500 mm, and j8 up to 3 mm</source>
      <translation>es gibt nur j5 bis j7 und J6 bis J8 bis 500 mm, und j8 bis 3 mm</translation>
    </message>
    <message>
      <source>open</source>
      <translation>offen</translation>
    </message>
    <message>
      <source>outside</source>
      <translation>außen</translation>
    </message>
    <message>
      <source>over {over}</source>
      <translation>über {over}</translation>
    </message>
    <message>
      <source>over {over} to {up_to}</source>
      <translation>über {over} bis {up_to}</translation>
    </message>
    <message>
      <source>part</source>
      <translation>Teil</translation>
    </message>
    <message>
      <source>print JSON and nothing else</source>
      <translation>nur JSON ausgeben</translation>
    </message>
    <message>
      <source>punching</source>
      <translation>Stanzen</translation>
    </message>
    <message>
      <source>rare</source>
      <translation>selten</translation>
    </message>
    <message>
      <source>rough turning</source>
      <translation>Schruppdrehen</translation>
    </message>
    <message>
      <source>see note</source>
      <translation>siehe Hinweis</translation>
    </message>
    <message>
      <source>see title block</source>
      <translation>siehe Schriftfeld</translation>
    </message>
    <message>
      <source>show the steps</source>
      <translation>den Rechenweg zeigen</translation>
    </message>
    <message>
      <source>size, mm</source>
      <translation>Maß, mm</translation>
    </message>
    <message>
      <source>sizes with their signs, such as “-0.5*20 h7”; or one CSV file</source>
      <translation>Maße mit Vorzeichen, etwa „-0.5*20 h7“; oder eine CSV-Datei</translation>
    </message>
    <message>
      <source>sliding</source>
      <translation>gleitend</translation>
    </message>
    <message>
      <source>smallest, mm</source>
      <translation>Mindestmaß, mm</translation>
    </message>
    <message>
      <source>steel unless given</source>
      <translation>ohne Angabe Stahl</translation>
    </message>
    <message>
      <source>such as “20 e9”; none for a file with limits of its own</source>
      <translation>etwa „20 e9“; keine für eine Datei mit eigenen Grenzmaßen</translation>
    </message>
    <message>
      <source>the clearances of a hole and a shaft</source>
      <translation>das Spiel zwischen Bohrung und Welle</translation>
    </message>
    <message>
      <source>the clearances of a lot of holes with a lot of shafts</source>
      <translation>das Spiel eines Loses Bohrungen mit einem Los Wellen</translation>
    </message>
    <message>
      <source>the coefficient; 0.15 unless given</source>
      <translation>der Beiwert; ohne Angabe 0.15</translation>
    </message>
    <message>
      <source>the faces beside it would no longer meet it</source>
      <translation>die Flächen daneben würden es nicht mehr treffen</translation>
    </message>
    <message>
      <source>the fits inside a range of clearance</source>
      <translation>die Passungen in einem Spielbereich</translation>
    </message>
    <message>
      <source>the general tolerances of ISO 2768</source>
      <translation>die Allgemeintoleranzen nach ISO 2768</translation>
    </message>
    <message>
      <source>the inner ring turns</source>
      <translation>der Innenring dreht</translation>
    </message>
    <message>
      <source>the limits of one size</source>
      <translation>die Grenzmaße eines Maßes</translation>
    </message>
    <message>
      <source>the load has no fixed direction</source>
      <translation>die Last hat keine feste Richtung</translation>
    </message>
    <message>
      <source>the model</source>
      <translation>dem Modell</translation>
    </message>
    <message>
      <source>the outer ring turns</source>
      <translation>der Außenring dreht</translation>
    </message>
    <message>
      <source>the preferred fits and their uses</source>
      <translation>die Vorzugspassungen und ihre Zwecke</translation>
    </message>
    <message>
      <source>the pressure, torque and stress of a press fit</source>
      <translation>Fugendruck, Drehmoment und Spannung eines Pressverbands</translation>
    </message>
    <message>
      <source>the readings are from the nominal size</source>
      <translation>die Messwerte sind Abmaße vom Nennmaß</translation>
    </message>
    <message>
      <source>the result would be no valid solid</source>
      <translation>das Ergebnis wäre kein gültiger Körper</translation>
    </message>
    <message>
      <source>the roughness</source>
      <translation>die Rautiefe</translation>
    </message>
    <message>
      <source>this FreeCAD cannot load its type, {type}</source>
      <translation>dieses FreeCAD kann seinen Typ {type} nicht laden</translation>
    </message>
    <message>
      <source>tight</source>
      <translation>fest</translation>
    </message>
    <message>
      <source>tolerance</source>
      <translation>Toleranz</translation>
    </message>
    <message>
      <source>turning</source>
      <translation>Drehen</translation>
    </message>
    <message>
      <source>two rings</source>
      <translation>zwei Ringe</translation>
    </message>
    <message>
      <source>typed</source>
      <translation>Eingabe</translation>
    </message>
    <message>
      <source>up to {up_to}</source>
      <translation>bis {up_to}</translation>
    </message>
    <message>
      <source>very coarse</source>
      <translation>sehr grob</translation>
    </message>
    <message>
      <source>what rows and columns are, such as by=rows,c1=part,c4=ignore,r9=ignore</source>
      <translation>was Zeilen und Spalten sind, etwa by=rows,c1=part,c4=ignore,r9=ignore</translation>
    </message>
    <message>
      <source>which side has H or h</source>
      <translation>welche Seite H oder h hat</translation>
    </message>
    <message>
      <source>you said so</source>
      <translation>Ihre Angabe</translation>
    </message>
    <message>
      <source>{designation} (invalid)</source>
      <translation>{designation} (ungültig)</translation>
    </message>
    <message>
      <source>{designation} (lost)</source>
      <translation>{designation} (verloren)</translation>
    </message>
    <message>
      <source>{kind}, by ISO 2768</source>
      <translation>{kind}, nach ISO 2768</translation>
    </message>
    <message>
      <source>{kind}; a negative clearance is interference.</source>
      <translation>{kind}; negatives Spiel ist Übermaß.</translation>
    </message>
    <message>
      <source>{limits} was stated for {before}, and the size is now {size}.</source>
      <translation>{limits} wurde für {before} angegeben, und das Maß ist jetzt {size}.</translation>
    </message>
    <message>
      <source>{low} to {high} mm</source>
      <translation>{low} bis {high} mm</translation>
    </message>
    <message>
      <source>{low} µm interference to {high} µm clearance</source>
      <translation>{low} µm Übermaß bis {high} µm Spiel</translation>
    </message>
    <message>
      <source>{name} (#{number}): geometric tolerances are not taken over.</source>
      <translation>{name} (#{number}): Form- und Lagetoleranzen werden nicht übernommen.</translation>
    </message>
    <message>
      <source>{name} at {size} mm is {right}, not {wrong}. Correct the numbers or leave them out.</source>
      <translation>{name} ist bei {size} mm {right}, nicht {wrong}. Berichtigen Sie die Zahlen, oder lassen Sie sie weg.</translation>
    </message>
    <message>
      <source>{name} cannot be negative, as {value} is.</source>
      <translation>{name} darf nicht negativ sein wie {value}.</translation>
    </message>
    <message>
      <source>{name} covers more faces than are selected, and would change on them too. Select them all, or edit that tolerance.</source>
      <translation>{name} gilt für mehr Flächen als ausgewählt sind und würde sich auch dort ändern. Wählen Sie alle aus, oder bearbeiten Sie diese Toleranz.</translation>
    </message>
    <message>
      <source>{name} in its housing.</source>
      <translation>{name} im Gehäuse.</translation>
    </message>
    <message>
      <source>{name} is a fit. Say which side: “{name} hole” or “{name} shaft”.</source>
      <translation>{name} ist eine Passung. Nennen Sie die Seite: „{name} hole“ oder „{name} shaft“.</translation>
    </message>
    <message>
      <source>{name} is an inch fit. Give the size's unit, as in “{size} in {name}”.</source>
      <translation>{name} ist eine Zollpassung. Geben Sie die Einheit an, wie in „{size} in {name}“.</translation>
    </message>
    <message>
      <source>{name} is another standard than ISO 2768, and is not converted.</source>
      <translation>{name} ist eine andere Norm als ISO 2768 und wird nicht umgerechnet.</translation>
    </message>
    <message>
      <source>{name} is defined over {over} up to {up_to} in, not at {size} in.</source>
      <translation>{name} ist über {over} bis {up_to} in festgelegt, nicht bei {size} in.</translation>
    </message>
    <message>
      <source>{name} is for a hole or other inner size, and this is an outer one. Try {other}.</source>
      <translation>{name} gilt für eine Bohrung oder ein anderes Innenmaß, dies ist ein Außenmaß. Versuchen Sie {other}.</translation>
    </message>
    <message>
      <source>{name} is for a shaft or other outer size, and this is an inner one. Try {other}.</source>
      <translation>{name} gilt für eine Welle oder ein anderes Außenmaß, dies ist ein Innenmaß. Versuchen Sie {other}.</translation>
    </message>
    <message>
      <source>{name} is in a file that this drawing does not show.</source>
      <translation>{name} liegt in einer Datei, die diese Zeichnung nicht zeigt.</translation>
    </message>
    <message>
      <source>{name} is not defined at {size} mm: {rule}.</source>
      <translation>{name} ist bei {size} mm nicht festgelegt: {rule}.</translation>
    </message>
    <message>
      <source>{name} mixes cases. Write {hole} for a hole or {shaft} for a shaft.</source>
      <translation>{name} mischt Groß- und Kleinschreibung. Schreiben Sie {hole} für eine Bohrung oder {shaft} für eine Welle.</translation>
    </message>
    <message>
      <source>{name} must be over 0, and {value} is not.</source>
      <translation>{name} muss über 0 liegen, {value} tut das nicht.</translation>
    </message>
    <message>
      <source>{name} no longer covers {count} of its features, whose size has changed.</source>
      <translation>{name} gilt nicht mehr für {count} ihrer Elemente, deren Maß sich geändert hat.</translation>
    </message>
    <message>
      <source>{name} on its shaft.</source>
      <translation>{name} auf der Welle.</translation>
    </message>
    <message>
      <source>{name} takes its designation from {expression}. Change it there.</source>
      <translation>{name} bezieht die Bezeichnung aus {expression}. Ändern Sie sie dort.</translation>
    </message>
    <message>
      <source>{name}: ISO 286 has no grade {grade}. It has 01, 0 and 1 to 18.</source>
      <translation>{name}: ISO 286 kennt keinen Toleranzgrad {grade}, nur 01, 0 und 1 bis 18.</translation>
    </message>
    <message>
      <source>{name}: ISO 286 has no position {position}. It has {positions}.</source>
      <translation>{name}: ISO 286 kennt keine Lage {position}, nur {positions}.</translation>
    </message>
    <message>
      <source>{note} does not give this value. Add one of the classes {classes}.</source>
      <translation>{note} gibt diesen Wert nicht an. Ergänzen Sie eine der Klassen {classes}.</translation>
    </message>
    <message>
      <source>{note} ends at {up_to} mm, so {size} mm needs its own tolerance.</source>
      <translation>{note} endet bei {up_to} mm, {size} mm braucht also eine eigene Toleranz.</translation>
    </message>
    <message>
      <source>{note} starts at {over} mm, so {size} mm needs its own tolerance.</source>
      <translation>{note} beginnt bei {over} mm, {size} mm braucht also eine eigene Toleranz.</translation>
    </message>
    <message>
      <source>{note}, in mm ({edition})</source>
      <translation>{note}, in mm ({edition})</translation>
    </message>
    <message>
      <source>{over} to {up_to}</source>
      <translation>{over} bis {up_to}</translation>
    </message>
    <message>
      <source>{part} is {name}: {evidence}.</source>
      <translation>{part} ist {name}: {evidence}.</translation>
    </message>
    <message>
      <source>{part} may be {name}: {evidence}.</source>
      <translation>{part} ist vielleicht {name}: {evidence}.</translation>
    </message>
    <message>
      <source>{path} is an {kind} workbook, which is not read. Save it as CSV or as .xlsx.</source>
      <translation>{path} ist eine {kind}-Arbeitsmappe, die nicht gelesen wird. Als CSV oder .xlsx speichern.</translation>
    </message>
    <message>
      <source>{path} is cut short or damaged, at line {line}.</source>
      <translation>{path} ist abgeschnitten oder beschädigt, in Zeile {line}.</translation>
    </message>
    <message>
      <source>{path} is cut short or damaged.</source>
      <translation>{path} ist unvollständig oder beschädigt.</translation>
    </message>
    <message>
      <source>{path} is damaged, at the entity #{number}.</source>
      <translation>{path} ist beschädigt, beim Eintrag #{number}.</translation>
    </message>
    <message>
      <source>{path} is larger than the limit of {limit} MB.</source>
      <translation>{path} überschreitet die Grenze von {limit} MB.</translation>
    </message>
    <message>
      <source>{path} is larger than {size} MB. Its tolerances are not read.</source>
      <translation>{path} ist größer als {size} MB. Seine Toleranzen werden nicht gelesen.</translation>
    </message>
    <message>
      <source>{path} is neither a FreeCAD nor a STEP file.</source>
      <translation>{path} ist weder eine FreeCAD- noch eine STEP-Datei.</translation>
    </message>
    <message>
      <source>{path} is no STEP file.</source>
      <translation>{path} ist keine STEP-Datei.</translation>
    </message>
    <message>
      <source>{path} is not a readable .xlsx workbook.</source>
      <translation>{path} ist keine lesbare .xlsx-Arbeitsmappe.</translation>
    </message>
    <message>
      <source>{path} is not text. Save it as CSV or as .xlsx.</source>
      <translation>{path} ist kein Text. Speichern Sie als CSV oder .xlsx.</translation>
    </message>
    <message>
      <source>{path}: end the name with .html or .csv.</source>
      <translation>{path}: der Name muss auf .html oder .csv enden.</translation>
    </message>
    <message>
      <source>{path}: end the name with .step or .stp.</source>
      <translation>{path}: Der Name muss auf .step oder .stp enden.</translation>
    </message>
    <message>
      <source>{position} exists only over {over} up to {up_to} mm</source>
      <translation>{position} gibt es nur über {over} bis {up_to} mm</translation>
    </message>
    <message>
      <source>{question} Give one of these layouts: {choices}.</source>
      <translation>{question} Einen dieser Aufbauten angeben: {choices}.</translation>
    </message>
    <message>
      <source>{range} is inside.</source>
      <translation>{range} liegt innerhalb.</translation>
    </message>
    <message>
      <source>{range} leaves the required range.</source>
      <translation>{range} verlässt den geforderten Bereich.</translation>
    </message>
    <message>
      <source>{text} was typed, and the model has {size} mm.</source>
      <translation>{text} wurde eingegeben, das Modell hat {size} mm.</translation>
    </message>
    <message>
      <source>{value} of “{name}” is not known. Enter it.</source>
      <translation>{value} von „{name}“ ist nicht bekannt. Geben Sie den Wert ein.</translation>
    </message>
    <message>
      <source>“{first}” and “{second}” have moved since they were bridged.</source>
      <translation>„{first}“ und „{second}“ haben sich seit dem Überbrücken bewegt.</translation>
    </message>
    <message>
      <source>“{first}” no longer touches “{second}”. Their gap is {amount} mm.</source>
      <translation>„{first}“ berührt „{second}“ nicht mehr. Ihr Spalt ist {amount} mm.</translation>
    </message>
    <message>
      <source>“{name}” cannot be copied, since {reason}.</source>
      <translation>„{name}“ kann nicht kopiert werden, da {reason}.</translation>
    </message>
    <message>
      <source>“{name}” cannot be exported, since {reason}. Mend it or hide it.</source>
      <translation>„{name}“ lässt sich nicht exportieren: {reason}. Bitte reparieren oder ausblenden.</translation>
    </message>
    <message>
      <source>“{name}” cites a standard in mixed formats. Retype that, or remove it.</source>
      <translation>„{name}“ nennt eine Norm in gemischten Formaten. Das neu eingeben oder entfernen.</translation>
    </message>
    <message>
      <source>“{name}” cites no ISO 2768 class. Run General Tolerance first.</source>
      <translation>„{name}“ nennt keine Klasse nach ISO 2768. Führen Sie zuerst „Allgemeintoleranz“ aus.</translation>
    </message>
    <message>
      <source>“{name}” cites {notes}. General Tolerance makes them one.</source>
      <translation>„{name}“ nennt {notes}. „Allgemeintoleranz“ macht daraus eine.</translation>
    </message>
    <message>
      <source>“{name}” cites {other}. Say that it is to be replaced, or remove it.</source>
      <translation>„{name}“ nennt {other}. Das Ersetzen bestätigen oder es entfernen.</translation>
    </message>
    <message>
      <source>“{name}” does not show a plain size.</source>
      <translation>„{name}“ zeigt kein einfaches Maß.</translation>
    </message>
    <message>
      <source>“{name}” failed to recompute, so the part's shape is out of date.</source>
      <translation>„{name}“ ließ sich nicht neu berechnen, die Form des Teils ist daher veraltet.</translation>
    </message>
    <message>
      <source>“{name}” has changed on disk since it was opened. Open it again.</source>
      <translation>„{name}“ wurde seit dem Öffnen geändert. Öffnen Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>“{name}” has edits that FreeCAD cannot save, since it has loaded only part of that file, and loading the rest would drop them. Undo them, or open the file and make them again there.</source>
      <translation>„{name}“ enthält Änderungen, die FreeCAD nicht speichern kann, weil es die Datei nur teilweise geladen hat; beim Laden des Rests gingen sie verloren. Machen Sie sie rückgängig, oder öffnen Sie die Datei und wiederholen Sie sie dort.</translation>
    </message>
    <message>
      <source>“{name}” has no reading.</source>
      <translation>„{name}“ hat keinen Messwert.</translation>
    </message>
    <message>
      <source>“{name}” has no room for it. Move the views, or use a larger sheet.</source>
      <translation>Auf „{name}“ ist dafür kein Platz. Die Ansichten verschieben oder ein größeres Blatt verwenden.</translation>
    </message>
    <message>
      <source>“{name}” has no room, and may lie over the drawing.</source>
      <translation>„{name}“ hat keinen Platz und liegt womöglich über der Zeichnung.</translation>
    </message>
    <message>
      <source>“{name}” has no template. Give it one in TechDraw first.</source>
      <translation>„{name}“ hat keine Vorlage. Weisen Sie in TechDraw zuerst eine zu.</translation>
    </message>
    <message>
      <source>“{name}” has no tolerances.</source>
      <translation>„{name}“ hat keine Toleranzen.</translation>
    </message>
    <message>
      <source>“{name}” is a working copy. Select the face on its original.</source>
      <translation>„{name}“ ist eine Fertigungskopie. Die Fläche am Original wählen.</translation>
    </message>
    <message>
      <source>“{name}” is gone, hidden or cannot be told from another.</source>
      <translation>„{name}“ fehlt, ist ausgeblendet oder von einem anderen nicht zu unterscheiden.</translation>
    </message>
    <message>
      <source>“{name}” is hidden, or stands in several places. Select the face there.</source>
      <translation>„{name}“ ist ausgeblendet oder steht an mehreren Stellen. Die Fläche dort wählen.</translation>
    </message>
    <message>
      <source>“{name}” is marked for a recompute, so its shape may be out of date. Recompute first.</source>
      <translation>„{name}“ ist zur Neuberechnung markiert, seine Form kann also veraltet sein. Zuerst neu berechnen.</translation>
    </message>
    <message>
      <source>“{name}” is no longer square to the stack.</source>
      <translation>„{name}“ steht nicht mehr rechtwinklig zur Maßkette.</translation>
    </message>
    <message>
      <source>“{name}” is not a TechDraw page. Select one.</source>
      <translation>„{name}“ ist kein TechDraw-Blatt. Wählen Sie eines.</translation>
    </message>
    <message>
      <source>“{name}” is not a size tolerance.</source>
      <translation>„{name}“ ist keine Maßtoleranz.</translation>
    </message>
    <message>
      <source>“{name}” is not a solid part.</source>
      <translation>„{name}“ ist kein Volumenkörper.</translation>
    </message>
    <message>
      <source>“{name}” is not a spreadsheet.</source>
      <translation>„{name}“ ist keine Tabelle.</translation>
    </message>
    <message>
      <source>“{name}” is not certain.</source>
      <translation>„{name}“ ist nicht sicher.</translation>
    </message>
    <message>
      <source>“{name}” is there twice.</source>
      <translation>„{name}“ kommt zweimal vor.</translation>
    </message>
    <message>
      <source>“{name}” shows no tolerance yet. Run Update Drawing.</source>
      <translation>„{name}“ zeigt noch keine Toleranz. Führen Sie „Zeichnung aktualisieren“ aus.</translation>
    </message>
    <message>
      <source>“{name}” shows several parts, or a mirror image. Select the part itself.</source>
      <translation>„{name}“ zeigt mehrere Teile oder ein Spiegelbild. Das Teil selbst auswählen.</translation>
    </message>
    <message>
      <source>“{name}” was saved by a newer Tolerance workbench (format {version}) and is left as it is. Update the add-on to use it.</source>
      <translation>„{name}“ wurde von einem neueren Tolerance gespeichert (Format {version}) und bleibt unverändert. Aktualisieren Sie das Add-on, um es zu verwenden.</translation>
    </message>
    <message>
      <source>“{name}”: give the readings in mm, µm or inches.</source>
      <translation>„{name}“: geben Sie die Messwerte in mm, µm oder Zoll an.</translation>
    </message>
    <message>
      <source>“{text}” does not suit an angle of {size}.</source>
      <translation>„{text}“ passt nicht zu einem Winkel von {size}.</translation>
    </message>
    <message>
      <source>“{text}” has 60 minutes or more.</source>
      <translation>„{text}“ hat 60 Minuten oder mehr.</translation>
    </message>
    <message>
      <source>“{text}” is a fit. Give one class here, such as H7.</source>
      <translation>„{text}“ ist eine Passung. Geben Sie hier eine Klasse an, etwa H7.</translation>
    </message>
    <message>
      <source>“{text}” is for an angle, and this is a length.</source>
      <translation>„{text}“ gilt für einen Winkel, und dies ist eine Länge.</translation>
    </message>
    <message>
      <source>“{text}” is no part of a layout, which reads like {example}.</source>
      <translation>„{text}“ gehört nicht zu einem Aufbau, der etwa so lautet: {example}.</translation>
    </message>
    <message>
      <source>“{text}” is not an ISO 2768 class. Give f, m, c or v, or H, K or L, or one of each, such as mK.</source>
      <translation>„{text}“ ist keine Klasse nach ISO 2768. Geben Sie f, m, c oder v an, oder H, K oder L, oder je eine, etwa mK.</translation>
    </message>
    <message>
      <source>“{text}” leaves no tolerance. The two limits must differ.</source>
      <translation>„{text}“ lässt keine Toleranz. Die beiden Grenzen müssen verschieden sein.</translation>
    </message>
    <message>
      <source>“{text}” may be two limits, or a size and a deviation. Write “/” or “0/-”.</source>
      <translation>„{text}“ können zwei Grenzmaße sein oder ein Maß und ein Abmaß. Schreiben Sie „/“ oder „0/-“.</translation>
    </message>
    <message>
      <source>“{text}” needs one hole (capital letters) and one shaft (small letters), such as H7/g6.</source>
      <translation>„{text}“ braucht eine Bohrung (Großbuchstaben) und eine Welle (Kleinbuchstaben), etwa H7/g6.</translation>
    </message>
    <message>
      <source>“{text}”: a material has at most four values.</source>
      <translation>„{text}“: ein Werkstoff hat höchstens vier Werte.</translation>
    </message>
    <message>
      <source>“{value}” is not a usable number.</source>
      <translation>„{value}“ ist keine verwendbare Zahl.</translation>
    </message>
    <message>
      <source>“{value}” is not one of {choices}.</source>
      <translation>„{value}“ gehört nicht zu {choices}.</translation>
    </message>
    <message>
      <source>“{word}” in its name</source>
      <translation>„{word}“ im Namen</translation>
    </message>
    <message>
      <source>↑ too large, ↓ too small, ? within the uncertainty of a limit.</source>
      <translation>↑ zu groß, ↓ zu klein, ? innerhalb der Unsicherheit einer Grenze.</translation>
    </message>
    <message>
      <source>★ marks the standard's first choices.</source>
      <translation>★ kennzeichnet die erste Wahl der Norm.</translation>
    </message>
  </context>
</TS>
