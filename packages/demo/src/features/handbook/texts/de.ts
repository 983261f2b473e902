import type { Texts } from "./texts.ts";

export const de: Texts = {
  title: "Handbuch",
  labels: { contents: "Inhalt", languages: "Sprache" },
  glossary: {
    title: "Glossar",
    terms: [
      ["Kachel", "Ein Quadrat der Karte auf einer Zoomstufe."],
      ["Replay-Suite", "Die aufgezeichneten Tracks, mit denen jede Änderung getestet wird."],
      ["Testrunde", "Die Wanderung, die wir vor jeder Veröffentlichung machen."],
      ["Track", "Die Positionen, die ein Telefon unterwegs aufzeichnet."],
    ],
  },
  chapters: [
    {
      id: "reporting",
      title: "Melden",
      paragraphs: [
        "Suche, bevor du schreibst. Hat jemand dasselbe beobachtet, ergänze das vorhandene Ticket, denn zwei halbe Meldungen helfen weniger als eine ganze.",
        "Schreib, was du getan hast, was du erwartet hast und was passiert ist. Nenne bei allem auf der Karte den Ort, die Zoomstufe und ob du Empfang hattest.",
      ],
    },
    {
      id: "triage",
      title: "Sichten",
      paragraphs: [
        "Jedes neue Ticket wird innerhalb eines Arbeitstags gelesen. Wer es liest, versucht den Fehler nachzustellen, vergibt eine Priorität und fragt nach, was fehlt.",
        "Beim Sichten wird noch keine Lösung entworfen. Dauert es länger als zehn Minuten, notiere, was du herausgefunden hast, und nimm dir das nächste Ticket vor.",
      ],
    },
    {
      id: "priorities",
      title: "Prioritäten",
      paragraphs: [
        "Dringend heißt, dass sich jemand verlaufen oder Daten verlieren könnte, und geht jeder anderen Arbeit vor. Hoch heißt, dass es in die nächste Version kommt.",
        "Normal ist alles, was wir vorhaben. Niedrig ist, was wir gern annehmen würden, aber nicht planen.",
      ],
    },
    {
      id: "fixing",
      title: "Beheben",
      paragraphs: [
        "Markiere ein Ticket als begonnen, sobald du anfängst, damit es niemand sonst tut. Bleibt es länger als eine Woche liegen, öffne es wieder und schreib dazu, wie weit du gekommen bist.",
        "Zu jeder Korrektur gehört ein Test, der ohne sie fehlschlägt. Zeigt sich der Fehler nur unterwegs, zeichne den Track auf und nimm ihn in die Replay-Suite auf.",
      ],
    },
    {
      id: "field-tests",
      title: "Feldtests",
      paragraphs: [
        "Vor jeder Veröffentlichung gehen zwei von uns die Testrunde, mit einem alten und einem neuen Telefon, im Flugmodus und mit vollem Akku.",
        "Schreib alles sofort auf. Was auf dem Grat unvergesslich scheint, ist am Parkplatz schon weg.",
      ],
    },
    {
      id: "releasing",
      title: "Veröffentlichen",
      paragraphs: [
        "Wir veröffentlichen dienstags und nie vor dem Wochenende, wenn die meisten unterwegs sind. Eine Version geht einen Tag lang an jedes zehnte Gerät, danach an alle.",
        "Ein Ticket ist erledigt, wenn die Korrektur alle erreicht hat. Gib der Person Bescheid, die den Fehler gemeldet hat.",
      ],
    },
  ],
};
