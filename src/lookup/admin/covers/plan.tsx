import { CheckboxControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import { Step, StepButton } from '../../../library/dialog/step';
import { RUN_BATCH_SIZE, type Queues } from '../../api';
import { countPrivate } from './queues';
import { MAX_NAMES, type RunInput } from '../batches';

/** The site waits a second after each answer, which itself takes about one. */
const SECONDS_A_REQUEST = 2;

interface Props {
	queues: Queues;
	onStart: ( input: RunInput ) => void;
	onClose: () => void;
}

// Says what will be sent, before anything is.
export function Plan( { queues, onStart, onClose }: Props ) {
	const [ ticks, setTicks ] = useState( {
		isbn: true,
		name: true,
		// These cost a request each on top of their batches, so they are a run of their own unless the owner says otherwise.
		fallback: ! queues.isbn.length && ! queues.name.length,
	} );
	const [ includePrivate, setIncludePrivate ] = useState( false );
	const privateCount = countPrivate( queues );
	const offered = ( queue: keyof typeof ticks ) => [
		...queues[ queue ],
		...( includePrivate ? queues.private[ queue ] : [] ),
	];
	const ticked = ( queue: keyof typeof ticks ) =>
		ticks[ queue ] ? offered( queue ) : [];
	const isbn = ticked( 'isbn' );
	const name = [ ...ticked( 'name' ), ...ticked( 'fallback' ) ];
	const requests =
		2 * Math.ceil( isbn.length / RUN_BATCH_SIZE ) +
		Math.min( name.length, MAX_NAMES );
	const minutes = Math.ceil( ( requests * SECONDS_A_REQUEST ) / 60 );

	const option = ( queue: keyof typeof ticks, label: string ) =>
		offered( queue ).length > 0 && (
			<li>
				<CheckboxControl
					__nextHasNoMarginBottom
					id={ `flyleaf-covers-${ queue }` }
					label={ label }
					checked={ ticks[ queue ] }
					onChange={ ( isTicked ) =>
						setTicks( { ...ticks, [ queue ]: isTicked } )
					}
				/>
			</li>
		);

	return (
		<Step
			title={ __( 'What is sent to Open Library', 'flyleaf' ) }
			footer={
				<>
					<StepButton variant="tertiary" onClick={ onClose }>
						{ __( 'Cancel', 'flyleaf' ) }
					</StepButton>
					<StepButton
						variant="primary"
						disabled={ ! requests }
						onClick={ () =>
							onStart( { isbn, name, includePrivate } )
						}
					>
						{ __( 'Start', 'flyleaf' ) }
					</StepButton>
				</>
			}
		>
			{ privateCount > 0 && (
				<CheckboxControl
					__nextHasNoMarginBottom
					id="flyleaf-covers-private"
					label={ sprintf(
						/* translators: %s: A number of reviews. */
						_n(
							'Include %s private or password-protected review',
							'Include %s private or password-protected reviews',
							privateCount,
							'flyleaf'
						),
						formatNumber( privateCount )
					) }
					checked={ includePrivate }
					onChange={ setIncludePrivate }
				/>
			) }
			<ul className="flyleaf-covers__sent">
				{ option(
					'isbn',
					sprintf(
						/* translators: %s: A number of books. */
						_n(
							'The ISBN of %s book',
							'The ISBNs of %s books',
							offered( 'isbn' ).length,
							'flyleaf'
						),
						formatNumber( offered( 'isbn' ).length )
					)
				) }
				{ option(
					'name',
					sprintf(
						/* translators: %s: A number of books. */
						_n(
							'The title and author of %s book that has no ISBN',
							'The titles and authors of %s books that have no ISBN',
							offered( 'name' ).length,
							'flyleaf'
						),
						formatNumber( offered( 'name' ).length )
					)
				) }
				{ option(
					'fallback',
					sprintf(
						/* translators: %s: A number of books. */
						_n(
							'The title and author of %s book whose ISBN gave no cover',
							'The titles and authors of %s books whose ISBNs gave no cover',
							offered( 'fallback' ).length,
							'flyleaf'
						),
						formatNumber( offered( 'fallback' ).length )
					)
				) }
			</ul>
			<p>
				{ __(
					'These go to openlibrary.org, with your site’s address and the theme’s name and version. Drafts are included. Your ratings and your writing are never sent.',
					'flyleaf'
				) }
			</p>
			<p>
				{ __(
					'Only empty fields are filled: the cover, the year first published, the author, pages, publisher, series and Goodreads link. Covers are linked, so your readers’ browsers load them from Open Library.',
					'flyleaf'
				) }
			</p>
			<p>
				{ requests > 0 &&
					sprintf(
						/* translators: %d: A number of minutes. */
						_n(
							'It takes about %d minute. You can stop, and go on later from where you were.',
							'It takes about %d minutes. You can stop, and go on later from where you were.',
							minutes,
							'flyleaf'
						),
						minutes
					) }{ ' ' }
				{ name.length > MAX_NAMES &&
					sprintf(
						/* translators: %d: A number of books. */
						__(
							'To spare Open Library, one run searches for at most %d titles.',
							'flyleaf'
						),
						MAX_NAMES
					) }
			</p>
		</Step>
	);
}
