import { prepare, reactivateTheme, type Library } from '../library';
import {
	highestPeak,
	measurePeak,
	PEAK_HEADINGS,
	peakCells,
	type Peak,
} from '../peaks';
import { BUILD_ROUTE, logIn } from '../requests';
import type { Section } from '../section';

// As the admin notice does it, until it is complete or a step fails.
async function buildInSteps( { site }: Library ): Promise< Peak[] > {
	const headers = await logIn( site );
	await reactivateTheme( site );

	const steps: Peak[] = [];
	let step: Peak;
	do {
		step = await measurePeak( site, BUILD_ROUTE, headers, 'POST' );
		steps.push( step );
	} while ( ! step.error && ! JSON.parse( step.body ).complete );
	return steps;
}

export const indexing: Section = async ( { large, detail } ) => {
	const steps = await buildInSteps( large );
	detail( [ 'Step', ...PEAK_HEADINGS ], steps.map( peakCells ) );

	// The steps may have left other derived data to do, which the timed build should not inherit.
	await prepare( large.site, { rebuild: true } );
	const seconds = await prepare( large.site, { rebuild: true } );

	return [
		{
			name: 'Full index build',
			figure: `${ seconds.toFixed( 1 ) } s`,
			target: 'under 60 s',
			isMet: seconds < 60,
		},
		highestPeak( 'Peak memory of a step of that build, highest', steps ),
	];
};
