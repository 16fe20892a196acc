import { Button } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import { fetchSorts } from '../../actions/shelves';
import { LoadFailure } from '../../dialog/load-failure';
import { NextStep } from '../../dialog/next-step';
import { formatRunDate } from '../../dialog/undo-list';
import { useFetched } from '../../dialog/use-fetched';
import { useTerms } from '../use-terms';

// `onOpen` gets the sort to undo, if that was chosen.
export function ShelvesStep( {
	onOpen,
}: {
	onOpen: ( undoId?: string ) => void;
} ) {
	const shelves = useTerms()?.post_tag.length;
	const { data: sorts, ...loading } = useFetched( fetchSorts );
	const last = sorts?.[ 0 ];

	return (
		<NextStep
			title={ __( 'Sort shelves into genres', 'flyleaf' ) }
			text={ describeShelves( shelves ) }
			button={
				shelves !== 0 && {
					children: __( 'Sort shelves', 'flyleaf' ),
					onClick: () => onOpen(),
				}
			}
		>
			<LoadFailure
				{ ...loading }
				text={ __(
					'Your earlier sorts could not be loaded.',
					'flyleaf'
				) }
			/>
			{ last && (
				<Button
					variant="link"
					isDestructive
					onClick={ () => onOpen( last.sortId ) }
				>
					{ sprintf(
						/* translators: %s: A date and time. */
						__( 'Undo the last sort (%s)', 'flyleaf' ),
						formatRunDate( last.date )
					) }
				</Button>
			) }
		</NextStep>
	);
}

function describeShelves( count?: number ) {
	if ( count === 0 ) {
		return __(
			'Your reviews are on no shelves. Tick some in the Library and choose “Set genres” instead.',
			'flyleaf'
		);
	}
	return (
		count &&
		sprintf(
			/* translators: %s: A number of shelves. */
			_n(
				'You have %s shelf. Make it a genre, or give it a readable name.',
				'You have %s shelves. Choose which are genres, and give the rest readable names.',
				count,
				'flyleaf'
			),
			formatNumber( count )
		)
	);
}
