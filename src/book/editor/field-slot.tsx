/**
 * Lets other features put controls in the Book panel.
 */
import { Fill, Slot } from '@wordpress/components';
import type { ReactNode } from 'react';

import type { PickBook } from './use-pick-book';

export interface PanelState {
	/** The names of the fields whose text is invalid. */
	invalidFields: string[];
	pickBook: PickBook;
}

const slotName = ( field: string ) => `flyleaf/after-book-field/${ field }`;

export function AfterFieldSlot( {
	field,
	...state
}: PanelState & { field: string } ) {
	return <Slot name={ slotName( field ) } fillProps={ state } />;
}

export function AfterField( {
	field,
	children,
}: {
	field: string;
	children: ( state: PanelState ) => ReactNode;
} ) {
	return (
		<Fill name={ slotName( field ) }>
			{ ( state ) => children( state as PanelState ) }
		</Fill>
	);
}
