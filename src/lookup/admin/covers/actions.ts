import { defineAction } from '../../../library/actions/define';
import { chooseBook, type Filled } from '../../api';
import { changedIds } from '../../results';
import { run, type RunInput, type RunResult } from './run';

export const lookUpLibrary = defineAction< RunInput, RunResult >( {
	name: 'look-up-library',
	run,
	report: ( { reviews, error } ) => ( {
		updated: changedIds( reviews ),
		error,
	} ),
} );

/** An empty `cover` turns down every choice. */
export const chooseCover = defineAction<
	{ id: number; cover: string },
	Filled[]
>( {
	name: 'choose-cover',
	run: ( { id, cover } ) => chooseBook( id, cover ),
	report: ( reviews ) => ( { updated: changedIds( reviews ) } ),
} );
