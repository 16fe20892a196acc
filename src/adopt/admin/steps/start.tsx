import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import { ErrorNotice } from '../../../library/dialog/error-notice';
import { Loading } from '../../../library/dialog/loading';
import { Step, StepButton } from '../../../library/dialog/step';
import { UndoList } from '../../../library/dialog/undo-list';
import { useFetched } from '../../../library/dialog/use-fetched';
import { fetchAdoptions, fetchMetaKeys } from '../actions';
import { settings, type Adoption, type Answers, type MetaKey } from '../model';
import { KeyMapping } from './key-mapping';
import { OrderControl } from './questions';

interface Props {
	error?: string;
	onScan: ( answers: Answers ) => void;
	onUndo: ( adoption: Adoption ) => void;
}

export function Start( { error, onScan, onUndo }: Props ) {
	const keys = useFetched( fetchMetaKeys );

	return (
		<>
			<ErrorNotice message={ error } />
			{ keys.data ? (
				<Setup keys={ keys.data } onScan={ onScan } />
			) : (
				<Loading { ...keys } />
			) }
			<UndoList
				title={ __( 'Earlier adoptions', 'flyleaf' ) }
				buttonText={ __( 'Undo this adoption', 'flyleaf' ) }
				fetchRuns={ fetchAdoptions }
				describe={ ( { count }, date ) =>
					sprintf(
						/* translators: 1: A number of reviews. 2: A date and time. */
						_n(
							'%1$s review, %2$s',
							'%1$s reviews, %2$s',
							count,
							'flyleaf'
						),
						formatNumber( count ),
						date
					)
				}
				onUndo={ onUndo }
			/>
		</>
	);
}

function Setup( {
	keys,
	onScan,
}: { keys: MetaKey[] } & Pick< Props, 'onScan' > ) {
	const [ saved ] = useState( () => initialAnswers( keys ) );
	const [ answers, setAnswers ] = useState( saved );

	return (
		<Step
			title={ __(
				'Turn the reviews you have written into a library',
				'flyleaf'
			) }
			footer={
				<StepButton
					variant="primary"
					onClick={ () => onScan( answers ) }
				>
					{ __( 'Find reviews', 'flyleaf' ) }
				</StepButton>
			}
		>
			<p>
				{ __(
					'Flyleaf looks for each book in your titles, your stars and lines such as “Pages: 352”. It also reads Book Review, Book Review Block, Recencio and Jetpack’s ratings, whether they are on or off.',
					'flyleaf'
				) }
			</p>
			<p>
				{ __(
					'You check a preview first. Only empty book fields are filled, your posts keep their words and dates, nobody is notified, and you can undo it.',
					'flyleaf'
				) }
			</p>
			{ keys.length > 0 && (
				<KeyMapping
					keys={ keys }
					mapping={ answers.mapping }
					onChange={ ( mapping ) =>
						setAnswers( { ...answers, mapping } )
					}
				/>
			) }
			{ saved.order && (
				<OrderControl
					order={ answers.order }
					onChange={ ( order ) =>
						setAnswers( { ...answers, order } )
					}
				/>
			) }
		</Step>
	);
}

// What the owner chose last time comes before a guess.
function initialAnswers( keys: MetaKey[] ): Answers {
	const { mapping, order } = settings.answers;

	return {
		order,
		mapping: keys.flatMap(
			( { key, field, scale } ) =>
				mapping.find( ( entry ) => entry.key === key ) ??
				( field ? { key, field, scale } : [] )
		),
	};
}
