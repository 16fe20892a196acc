import type { LoopQuery } from './loop-query';

/** The `flyleafLoop` attribute. See docs/developers/extending.md. */
export interface LoopSettings {
	perPage?: number;
	hideOnPaged?: boolean;
	excludeDisplayed?: boolean;
	hideWhenEmpty?: boolean;
}

export interface LoopAttributes {
	query?: LoopQuery;
	flyleafLoop?: LoopSettings;
}

/** The REST API's `per_page` limit, and so the preview's. */
export const MAX_PREVIEW_POSTS = 100;

// Drops settings that are off, and the whole attribute when all are.
export function mergeSettings(
	settings: LoopSettings,
	changes: LoopSettings
): LoopSettings | undefined {
	const enabled = Object.entries( { ...settings, ...changes } ).filter(
		( [ , value ] ) => value
	);

	return enabled.length ? Object.fromEntries( enabled ) : undefined;
}

// Returns undefined, meaning the Reading setting, unless the value is a number of 1 or more.
export function parsePerPage( value: unknown ): number | undefined {
	return Number( value ) >= 1 ? Math.floor( Number( value ) ) : undefined;
}
