import type { DebugProtocol } from "@vscode/debugprotocol";
import { ERROR_FILTERS } from "./breakpoints/error-breakpoints";

export const CAPABILITIES: DebugProtocol.Capabilities = {
  exceptionBreakpointFilters: ERROR_FILTERS,
  completionTriggerCharacters: ["$", "[", ":"],
  supportsBreakpointLocationsRequest: true,
  supportsClipboardContext: true,
  supportsCompletionsRequest: true,
  supportsConditionalBreakpoints: true,
  supportsConfigurationDoneRequest: true,
  supportsDataBreakpoints: true,
  supportsDelayedStackTraceLoading: true,
  supportsEvaluateForHovers: true,
  supportsExceptionFilterOptions: true,
  supportsExceptionInfoRequest: true,
  supportsFunctionBreakpoints: true,
  supportsHitConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsRestartRequest: true,
  supportsSetExpression: true,
  supportsSetVariable: true,
  // Withdrawn by an event once a launch turns out not to record.
  supportsStepBack: true,
  supportsStepInTargetsRequest: true,
  supportsTerminateRequest: true,
  supportTerminateDebuggee: true,
};
