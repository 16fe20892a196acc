import { CheckboxControl, TabPanel } from '@wordpress/components';
import { useMemo, useState } from '@wordpress/element';
import { __, _n, _x, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../../book/model/format';
import {
	BackButton,
	DoneButton,
	Step,
	StepButton,
} from '../../../../library/dialog/step';
import { TickList } from '../../../../library/dialog/tick-list';
import { useTicks } from '../../../../library/dialog/use-ticks';
import { useWork } from '../../../../library/dialog/use-unsaved-work';
import { withCount } from '../../../../library/dialog/with-count';
import { isPost, type Approved, type Finding, type Values } from '../../model';
import { columns, PreviewRow } from './row';

interface Props {
	findings: Finding[];
	onAdopt: ( rows: Approved[] ) => void;
	onBack: () => void;
}

export function Preview( { findings, onAdopt, onBack }: Props ) {
	const tabs = useMemo( () => groupFindings( findings ), [ findings ] );
	const [ checked, toggle ] = useTicks( () =>
		findings.filter( ( { sure } ) => sure )
	);
	const [ edits, setEdits ] = useState( new Map< Finding, Values >() );
	const [ addsGenres, setAddsGenres ] = useState( true );
	const { setIsEdited } = useWork();
	const ticked = findings.filter( ( finding ) => checked.has( finding ) );

	function valuesOf( finding: Finding ): Values {
		const { book, genres } = edits.get( finding ) ?? finding;
		return { book, genres };
	}

	// Correcting a row says that it is wanted.
	function edit( finding: Finding, values: Values ) {
		setEdits( ( others ) => new Map( others ).set( finding, values ) );
		toggle( [ finding ], true );
		setIsEdited( true );
	}

	function approve( finding: Finding ): Approved {
		const { book, genres } = valuesOf( finding );
		return {
			postId: finding.postId,
			book,
			genres: addsGenres ? genres : [],
			makePost: ! isPost( finding ),
		};
	}

	return (
		<Step
			title={ sprintf(
				/* translators: %s: A number of posts. */
				_n(
					'%s post looks like a review',
					'%s posts look like reviews',
					findings.length,
					'flyleaf'
				),
				formatNumber( findings.length )
			) }
			footer={
				<>
					{ findings.some( ( { genres } ) => genres.length ) && (
						<CheckboxControl
							__nextHasNoMarginBottom
							id="flyleaf-adopt-genres"
							className="flyleaf-dialog__aside"
							label={ __(
								'Add their genres as categories',
								'flyleaf'
							) }
							checked={ addsGenres }
							onChange={ setAddsGenres }
						/>
					) }
					<BackButton onClick={ onBack } />
					<StepButton
						variant="primary"
						disabled={ ! checked.size }
						accessibleWhenDisabled
						onClick={ () => onAdopt( ticked.map( approve ) ) }
					>
						{ sprintf(
							/* translators: %s: A number of reviews. */
							_n(
								'Adopt %s review',
								'Adopt %s reviews',
								checked.size,
								'flyleaf'
							),
							formatNumber( checked.size )
						) }
					</StepButton>
				</>
			}
		>
			<p>
				{ __(
					'Tick the reviews, and correct what is wrong.',
					'flyleaf'
				) }
			</p>
			<TabPanel className="flyleaf-dialog__tabs" tabs={ tabs }>
				{ ( tab ) => (
					<TickList
						key={ tab.name }
						label={ tab.title }
						columns={ columns() }
						rows={ ( tab as ( typeof tabs )[ 0 ] ).rows }
						checked={ checked }
						onToggle={ toggle }
						textOf={ searchText }
					>
						{ ( finding ) => (
							<PreviewRow
								finding={ finding }
								values={ valuesOf( finding ) }
								showsGenres={ addsGenres }
								isChecked={ checked.has( finding ) }
								onToggle={ ( isChecked ) =>
									toggle( [ finding ], isChecked )
								}
								onChange={ ( values ) =>
									edit( finding, values )
								}
							/>
						) }
					</TickList>
				) }
			</TabPanel>
		</Step>
	);
}

// Not the corrections, or a row would vanish from a search as it is typed in.
function searchText( { postTitle, book }: Finding ) {
	return [ postTitle, book.title, book.author ].join( ' ' );
}

function groupFindings( all: Finding[] ) {
	const group = ( name: string, label: string, isSure: boolean ) => {
		const rows = all.filter( ( { sure } ) => sure === isSure );
		return { name, title: withCount( label, rows.length ), rows };
	};

	return [
		group( 'certain', _x( 'Certain', 'reviews found', 'flyleaf' ), true ),
		group(
			'doubtful',
			_x( 'Doubtful', 'reviews found', 'flyleaf' ),
			false
		),
	].filter( ( { rows } ) => rows.length );
}

export function NothingFound( props: {
	onBack: () => void;
	onDone: () => void;
} ) {
	return (
		<Step
			title={ __( 'No reviews to adopt', 'flyleaf' ) }
			footer={
				<>
					<BackButton onClick={ props.onBack } />
					<DoneButton onClick={ props.onDone } />
				</>
			}
		>
			<p>
				{ __(
					'No post says anything about a book that is not in your library already. To make any post a review, open it and fill in its Book panel.',
					'flyleaf'
				) }
			</p>
		</Step>
	);
}
