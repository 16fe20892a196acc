/**
 * The questions that a file can raise, other than its columns.
 */
import { RadioControl, SelectControl } from '@wordpress/components';
import { useMemo, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

import { Question } from '../../../library/dialog/question';
import { encodingLabels, sampleText } from '../../read/csv/encodings';
import type { DateOrder } from '../../types';
import { reopenFile, type QuestionProps } from '../read-file';

export function EncodingQuestion( { file, onChoose, onBack }: QuestionProps ) {
	const [ encoding, setEncoding ] = useState( file.sheet.encoding.name );
	const samples = useMemo(
		() => sampleText( file.bytes, encoding ),
		[ file.bytes, encoding ]
	);

	return (
		<Question
			title={ __( 'Do these letters look right?', 'flyleaf' ) }
			onContinue={ () => onChoose( reopenFile( file, encoding ) ) }
			onBack={ onBack }
		>
			<p>
				{ __(
					'This file does not say how its letters are stored. If the text below looks wrong, choose another encoding.',
					'flyleaf'
				) }
			</p>
			<SelectControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				id="flyleaf-import-encoding"
				label={ __( 'Encoding', 'flyleaf' ) }
				value={ encoding }
				onChange={ setEncoding }
				options={ Object.entries( encodingLabels() ).map(
					( [ value, label ] ) => ( { value, label } )
				) }
			/>
			<ul
				className="flyleaf-import__samples"
				aria-label={ __( 'Text from your file', 'flyleaf' ) }
				aria-live="polite"
			>
				{ samples.map( ( sample ) => (
					<li key={ sample }>
						<bdi>{ sample }</bdi>
					</li>
				) ) }
			</ul>
		</Question>
	);
}

export function DateQuestion( props: QuestionProps & { example: string } ) {
	const { file, example, onChoose, onBack } = props;
	// No default: accepting a wrong one would misdate every review.
	const [ order, setOrder ] = useState< DateOrder >();
	const choices = { ...file.choices, dateOrder: order };

	return (
		<Question
			title={ __( 'Day or month first?', 'flyleaf' ) }
			canContinue={ !! order }
			onContinue={ () => onChoose( { ...file, choices } ) }
			onBack={ onBack }
		>
			<p>
				{ sprintf(
					/* translators: %s: A date, such as 03/04/2022. */
					__(
						'This file has dates such as %s, which can be read either way.',
						'flyleaf'
					),
					example
				) }
			</p>
			<RadioControl
				id="flyleaf-import-date-order"
				label={ __( 'Order of dates', 'flyleaf' ) }
				hideLabelFromVision
				selected={ order }
				onChange={ ( value ) => setOrder( value as DateOrder ) }
				options={ [
					{
						value: 'dmy',
						label: __( 'Day first: 03/04 is 3 April', 'flyleaf' ),
					},
					{
						value: 'mdy',
						label: __( 'Month first: 03/04 is March 4', 'flyleaf' ),
					},
				] }
			/>
		</Question>
	);
}
