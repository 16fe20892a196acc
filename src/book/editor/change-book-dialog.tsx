import { Button, CheckboxControl, Flex, Modal } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

import type { Book } from '../model/book';
import { isReadersOwn, isSameName } from '../model/change-book';
import { bookFields } from './fields';

export interface BookChange {
	book: Book;
	postTitle: string;
	found: Book;
	/** Whether the featured image is the old book's cover, and not a banner. */
	hasFeaturedCover: boolean;
}

export type Answer =
	| { action: 'cancel' | 'fill' }
	| { action: 'change'; setsPostTitle: boolean };

interface Props extends BookChange {
	onAnswer: ( answer: Answer ) => void;
}

// Says what another book would replace. Only the writer can tell it from the same book under another name.
export function ChangeBookDialog( props: Props ) {
	const { book, postTitle, found, hasFeaturedCover, onAnswer } = props;
	const offersTitle = !! found.title && found.title !== postTitle;
	const [ setsPostTitle, setSetsPostTitle ] = useState(
		offersTitle &&
			( ! postTitle || isSameName( postTitle, book.title ?? postTitle ) )
	);

	const filled = bookFields.filter( ( { name } ) => name in book );
	const details = filled.filter( ( field ) => ! isReadersOwn( field ) );
	const replaced = details.filter( ( { name } ) => name in found );
	const removed = [
		...details.filter( ( { name } ) => ! ( name in found ) ),
		...( hasFeaturedCover
			? [ { label: __( 'Featured image', 'flyleaf' ) } ]
			: [] ),
	];
	const outcomes = [
		{ outcome: __( 'Replaced', 'flyleaf' ), fields: replaced },
		{ outcome: __( 'Removed', 'flyleaf' ), fields: removed },
		{
			outcome: __( 'Kept', 'flyleaf' ),
			fields: filled.filter( isReadersOwn ),
		},
	].filter( ( { fields } ) => fields.length );

	return (
		<Modal
			title={ __( 'Change the book?', 'flyleaf' ) }
			size="medium"
			onRequestClose={ () => onAnswer( { action: 'cancel' } ) }
		>
			<div className="flyleaf-book-summary">
				<p>
					{ sprintf(
						/* translators: 1: The current book. 2: The book that was found. */
						__(
							'This post is about %1$s. You chose %2$s.',
							'flyleaf'
						),
						describe( { title: postTitle, ...book } ),
						describe( found )
					) }
				</p>
				<dl>
					{ outcomes.map( ( { outcome, fields } ) => (
						<div key={ outcome }>
							<dt>{ outcome }</dt>
							<dd>
								{ fields
									.map( ( { label } ) => label )
									.join( ', ' ) }
							</dd>
						</div>
					) ) }
				</dl>
				{ offersTitle && (
					<CheckboxControl
						__nextHasNoMarginBottom
						label={ sprintf(
							/* translators: %s: A book's title. */
							__( 'Change the post’s title to “%s”', 'flyleaf' ),
							String( found.title )
						) }
						checked={ setsPostTitle }
						onChange={ setSetsPostTitle }
					/>
				) }
				<Flex
					className="flyleaf-book-summary__buttons"
					justify="flex-end"
					wrap
				>
					<Button
						__next40pxDefaultSize
						variant="tertiary"
						onClick={ () => onAnswer( { action: 'cancel' } ) }
					>
						{ __( 'Cancel', 'flyleaf' ) }
					</Button>
					<Button
						__next40pxDefaultSize
						variant="secondary"
						onClick={ () => onAnswer( { action: 'fill' } ) }
					>
						{ __( 'Only fill empty fields', 'flyleaf' ) }
					</Button>
					<Button
						__next40pxDefaultSize
						variant="primary"
						onClick={ () =>
							onAnswer( { action: 'change', setsPostTitle } )
						}
					>
						{ __( 'Change book', 'flyleaf' ) }
					</Button>
				</Flex>
			</div>
		</Modal>
	);
}

function describe( { title, author, isbn }: Book ): string {
	if ( ! title ) {
		return String( author ?? isbn );
	}
	return author
		? sprintf(
				/* translators: 1: A book's title. 2: Its author. */
				__( '“%1$s” by %2$s', 'flyleaf' ),
				String( title ),
				String( author )
			)
		: /* translators: %s: A book's title. */
			sprintf( __( '“%s”', 'flyleaf' ), String( title ) );
}
