import { speak } from '@wordpress/a11y';
import { Notice } from '@wordpress/components';
import { useMemo, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

import { Question } from '../../../../library/dialog/question';
import { assignRole, columnOf, roleOf } from '../../../read/columns/mapping';
import { ratingScaleOf } from '../../../read/columns/sheet';
import type { Role } from '../../../read/formats/format';
import type { QuestionProps } from '../../read-file';
import { ColumnRow, RatingScale } from './rows';

export function ColumnsQuestion( { file, onChoose, onBack }: QuestionProps ) {
	const { sheet, choices } = file;
	const [ mapping, setMapping ] = useState(
		choices.mapping ?? sheet.mapping
	);
	const ratingColumn = columnOf( mapping, 'rating' );
	// The owner's own answers, by column. Any other scale is guessed again whenever a column changes.
	const [ scales, setScales ] = useState( {
		[ ratingColumn ]: choices.ratingScale,
	} );
	const ratingScale = scales[ ratingColumn ];
	const guessedScale = useMemo(
		() => ratingScaleOf( sheet, mapping ),
		[ sheet, mapping ]
	);
	// Arrow keys choose every option that they pass. Each starts from here, so other columns get their roles back.
	const beforeRef = useRef( { index: -1, mapping } );

	function assign( index: number, role: Role | null ) {
		if ( beforeRef.current.index !== index ) {
			beforeRef.current = { index, mapping };
		}
		const before = beforeRef.current.mapping;
		const next = assignRole( before, index, role, sheet.mapping );
		setMapping( next );

		const displaced = sheet.columns.find(
			( { index: at } ) =>
				at !== index && roleOf( mapping, at ) && ! roleOf( next, at )
		);
		if ( displaced ) {
			speak(
				sprintf(
					/* translators: %s: A column's name. */
					__( '“%s” is now left out.', 'flyleaf' ),
					displaced.name
				)
			);
		}
	}

	return (
		<Question
			title={ __( 'What is in each column?', 'flyleaf' ) }
			problem={
				columnOf( mapping, 'title' ) < 0
					? __( 'Choose “Book title” for one column.', 'flyleaf' )
					: undefined
			}
			onContinue={ () =>
				onChoose( { ...file, choices: { mapping, ratingScale } } )
			}
			onBack={ onBack }
		>
			<p>
				{ __(
					'Correct anything that Flyleaf has guessed wrongly. A column that you leave out is never sent to your site.',
					'flyleaf'
				) }
			</p>
			{ sheet.mapping.length === 0 && (
				<Notice status="warning" isDismissible={ false }>
					{ __(
						'Flyleaf took the first row for the columns’ names. If it is a book, add a row of names above it, or that book is left out.',
						'flyleaf'
					) }
				</Notice>
			) }
			<ul
				className="flyleaf-dialog__list flyleaf-import__mapping"
				aria-label={ __( 'Columns', 'flyleaf' ) }
			>
				{ sheet.columns.map( ( column ) => (
					<li key={ column.index }>
						<ColumnRow
							column={ column }
							rows={ sheet.rows }
							value={ roleOf( mapping, column.index ) }
							onChange={ ( role ) =>
								assign( column.index, role )
							}
						/>
						{ column.index === ratingColumn && (
							<RatingScale
								rows={ sheet.rows }
								index={ ratingColumn }
								value={ ratingScale ?? guessedScale }
								onChange={ ( scale ) =>
									setScales( {
										...scales,
										[ ratingColumn ]: scale,
									} )
								}
							/>
						) }
					</li>
				) ) }
			</ul>
		</Question>
	);
}
