import type { Texts } from "./texts.ts";

export const en: Texts = {
  title: "Handbook",
  labels: { contents: "Contents", languages: "Language" },
  glossary: {
    title: "Glossary",
    terms: [
      ["Replay suite", "The recorded tracks that every change is tested against."],
      ["Test loop", "The walk that we take before each release."],
      ["Tile", "One square of the map, at one zoom level."],
      ["Track", "The positions that a phone records along a walk."],
    ],
  },
  chapters: [
    {
      id: "reporting",
      title: "Reporting",
      paragraphs: [
        "Search before you write. If someone has seen the same thing, add what you know to their issue, since two half reports help less than one whole one.",
        "Say what you did, what you expected and what happened. For anything on the map, give the place, the zoom level and whether you had a signal.",
      ],
    },
    {
      id: "triage",
      title: "Triage",
      paragraphs: [
        "Every new issue is read within a working day. Whoever reads it tries to reproduce it, gives it a priority and asks for anything that is missing.",
        "Triage is not the time to design a fix. If it takes more than ten minutes, write down what you found and move on to the next.",
      ],
    },
    {
      id: "priorities",
      title: "Priorities",
      paragraphs: [
        "Urgent means that someone could get lost or lose their data, and it comes before all other work. High means that it ships in the next release.",
        "Normal is for everything that we mean to do. Low is for what we would gladly accept but do not plan.",
      ],
    },
    {
      id: "fixing",
      title: "Fixing",
      paragraphs: [
        "Mark an issue as started when you begin, so that nobody else does. If you put it down for more than a week, open it again and say how far you got.",
        "A fix comes with a test that fails without it. Where only a walk can show the fault, record the track and add it to the replay suite.",
      ],
    },
    {
      id: "field-tests",
      title: "Field tests",
      paragraphs: [
        "Before each release, two of us walk the test loop with an old phone and a new one, in flight mode, from a full battery.",
        "Write things down as they happen. What seems unforgettable on a ridge is gone by the car park.",
      ],
    },
    {
      id: "releasing",
      title: "Releasing",
      paragraphs: [
        "We release on Tuesdays, never before a weekend, when most people are out. A release goes to one user in ten for a day before it goes to all.",
        "An issue is done when its fix has reached everyone. Tell the person who reported it.",
      ],
    },
  ],
};
