import type { LoopQuery } from './loop-query';

/** The `flyleafLoop` attribute. class-loop.php gives it its meaning. */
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

/** The most posts that the REST API gives a preview. */
export const MOST_PER_PAGE = 100;

// A setting that is off leaves no key, and a loop with none leaves no attribute.
export function changeSettings(
	settings: LoopSettings,
	changes: LoopSettings
): LoopSettings | undefined {
	const kept = Object.entries( { ...settings, ...changes } ).filter(
		( [ , value ] ) => value
	);

	return kept.length ? Object.fromEntries( kept ) : undefined;
}

// Anything but a number from 1 up means the Reading setting.
export function readPerPage( value: unknown ): number | undefined {
	return Number( value ) >= 1 ? Math.floor( Number( value ) ) : undefined;
}
