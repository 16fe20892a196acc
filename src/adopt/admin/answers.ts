/**
 * Remembers what the owner has said about the site, so that the next run need not ask.
 */
import { dispatch, select } from '@wordpress/data';
import { store as preferencesStore } from '@wordpress/preferences';

import type { Answers } from './types';

const PREFERENCE = 'adoptionAnswers';

export function savedAnswers(): Answers {
	return {
		mapping: [],
		...( select( preferencesStore ).get( 'flyleaf', PREFERENCE ) as
			Answers | undefined ),
	};
}

export function saveAnswers( answers: Answers ) {
	dispatch( preferencesStore ).set( 'flyleaf', PREFERENCE, answers );
}
