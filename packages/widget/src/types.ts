// The package's types. Importing them also types the tags in `querySelector` and the events in `addEventListener`.
export type { ChatReply } from "./chat/events.ts";
export type { RacewayChat } from "./chat/raceway-chat.ts";
export type { ChosenPart, QuoteRequest } from "./selector/events.ts";
export type { RacewaySelector } from "./selector/raceway-selector.ts";
