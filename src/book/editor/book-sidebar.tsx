/**
 * What the Book details sidebar shows: the post's fields, unless the writer is looking at some other book.
 */
import { Button, createSlotFill } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';

import { readBook } from '../model/book';
import { fieldText } from '../model/format';
import { listsOtherBooks, selectedOtherBook } from './card-blocks';
import { bookFields } from './fields';
import type { Revision } from './revision';
import { goToFields } from './sidebar';

/** Lets the selected Book block put its book in the sidebar. */
export const SelectedBookSlot = createSlotFill( 'flyleaf/selected-book' );

interface Props {
	revision: Revision | null;
	/** The post's own fields. */
	children: ReactNode;
}

export function BookSidebar( { revision, children }: Props ) {
	const otherBook = useSelect( selectedOtherBook, [] );
	const isList = useSelect( listsOtherBooks, [] );

	if ( revision ) {
		return <RevisionDetails { ...revision } />;
	}
	if ( otherBook ) {
		return <OtherBook />;
	}
	return (
		<>
			{ isList && (
				<p className="flyleaf-book-sidebar__note">
					{ __(
						'These details make this post itself a review. To edit a book that it lists, select that book.',
						'flyleaf'
					) }
				</p>
			) }
			{ children }
		</>
	);
}

function OtherBook() {
	const inLoop = (
		<p>
			{ __(
				'Each of these books is edited in its own review.',
				'flyleaf'
			) }
		</p>
	);

	return (
		<div className="flyleaf-book-summary">
			<SelectedBookSlot.Slot>
				{ ( fills ) =>
					( fills as ReactNode[] ).length ? fills : inLoop
				}
			</SelectedBookSlot.Slot>
			<Button variant="link" onClick={ goToFields }>
				{ __( 'Show this post’s own book', 'flyleaf' ) }
			</Button>
		</div>
	);
}

function RevisionDetails( { id, meta }: Revision ) {
	const book = readBook( bookFields, meta );
	const shown = bookFields.filter(
		( field ) => field.type !== 'image' && fieldText( field, book )
	);

	return id ? (
		<div className="flyleaf-book-summary">
			<p>
				{ shown.length
					? __( 'In this revision:', 'flyleaf' )
					: __( 'This revision has no book details.', 'flyleaf' ) }
			</p>
			<dl>
				{ shown.map( ( field ) => (
					<div key={ field.name }>
						<dt>{ field.label }</dt>
						<dd>{ fieldText( field, book ) }</dd>
					</div>
				) ) }
			</dl>
		</div>
	) : null;
}
