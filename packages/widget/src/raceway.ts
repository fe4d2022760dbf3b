import { define } from "./base/define.ts";
import { RacewayChat } from "./chat/raceway-chat.ts";
import { RacewaySelector } from "./selector/raceway-selector.ts";

define("raceway-selector", RacewaySelector);
define("raceway-chat", RacewayChat);
