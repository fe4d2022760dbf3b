export { ballScrewCheckReply, ballScrewSelectReply } from "./ball-screw-reply.ts";
export { ballScrewCheckRequest, ballScrewSelectRequest } from "./ball-screw-request.ts";
export { crossedRollerCheckReply, crossedRollerSelectReply } from "./crossed-roller-reply.ts";
export { crossedRollerCheckRequest, crossedRollerSelectRequest } from "./crossed-roller-request.ts";
