/**
 * Lets the owner pick among covers, for the books that had no sure match.
 */
import { useCallback, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

import { Cover } from '../../../book/editor/cover';
import type { Book } from '../../../book/model/book';
import { formatNumber } from '../../../book/model/format';
import { ErrorNotice } from '../../../library/dialog/error-notice';
import { Loading } from '../../../library/dialog/loading';
import { Step, StepButton } from '../../../library/dialog/step';
import { useFetched } from '../../../library/dialog/use-fetched';
import { fetchChoices, type Filled } from '../../api';
import { thumbnailUrl } from '../../cover';
import { chooseCover } from '../actions';

interface Props {
	ids: number[];
	index: number;
	onNext: ( saved: Filled[] ) => void;
}

export function Choose( { ids, index, onNext }: Props ) {
	const id = ids[ index ];
	const { data, ...loading } = useFetched(
		useCallback( () => fetchChoices( id ), [ id ] )
	);
	const [ chosen, setChosen ] = useState( '' );
	const [ isBusy, setIsBusy ] = useState( false );
	const [ error, setError ] = useState< string >();

	if ( ! data ) {
		return <Loading { ...loading } />;
	}

	async function save( cover: string ) {
		setIsBusy( true );
		const outcome = await chooseCover( { id, cover } );
		setIsBusy( false );
		return outcome.ok
			? onNext( outcome.result )
			: setError( outcome.message );
	}

	const title = data.author
		? sprintf(
				/* translators: 1: A book's title. 2: Its author. */
				__( 'Which is “%1$s” by %2$s?', 'flyleaf' ),
				data.title,
				data.author
			)
		: /* translators: %s: A book's title. */
			sprintf( __( 'Which is “%s”?', 'flyleaf' ), data.title );

	return (
		<Step
			title={ title }
			footer={
				<>
					<StepButton
						disabled={ isBusy }
						variant="tertiary"
						onClick={ () => onNext( [] ) }
					>
						{ __( 'Skip', 'flyleaf' ) }
					</StepButton>
					<StepButton
						disabled={ isBusy }
						variant="secondary"
						onClick={ () => save( '' ) }
					>
						{ __( 'None of these', 'flyleaf' ) }
					</StepButton>
					<StepButton
						variant="primary"
						disabled={ isBusy || ! chosen }
						onClick={ () => save( chosen ) }
					>
						{ __( 'Use this one', 'flyleaf' ) }
					</StepButton>
				</>
			}
		>
			<p>
				{ sprintf(
					/* translators: 1: This book's place in the list. 2: How many books there are. */
					__(
						'%1$s of %2$s. Your choice fills in the cover, and any other empty details.',
						'flyleaf'
					),
					formatNumber( index + 1 ),
					formatNumber( ids.length )
				) }
			</p>
			<div
				className="flyleaf-covers__choices"
				role="radiogroup"
				aria-label={ title }
			>
				{ data.books.map( ( book, number ) => (
					<Choice
						key={ number }
						id={ `flyleaf-cover-choice-${ number }` }
						book={ book }
						onChoose={ setChosen }
					/>
				) ) }
			</div>
			<ErrorNotice message={ error } />
		</Step>
	);
}

function Choice( props: {
	id: string;
	book: Book;
	onChoose: ( cover: string ) => void;
} ) {
	const { title = '', author = '', year, cover_url: url } = props.book;

	return (
		<label htmlFor={ props.id }>
			<span className="flyleaf-library__cover" aria-hidden>
				<Cover
					title={ String( title ) }
					author={ String( author ) }
					url={ thumbnailUrl( props.book ) }
				/>
			</span>
			<input
				id={ props.id }
				type="radio"
				name="flyleaf-cover-choice"
				onChange={ () => props.onChoose( String( url ) ) }
			/>
			<span>
				<strong>{ title }</strong> <span>{ author }</span>{ ' ' }
				<span>{ year }</span>
			</span>
		</label>
	);
}
