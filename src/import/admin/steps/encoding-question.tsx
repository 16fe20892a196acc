import { SelectControl } from '@wordpress/components';
import { useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { encodingLabels, sampleText } from '../../read/csv/encodings';
import type { OpenFile } from '../read-file';
import { Question } from '../../../library/dialog/question';

interface Props {
	file: OpenFile;
	onChoose: ( encoding: string ) => void;
	onBack: () => void;
}

export function EncodingQuestion( { file, onChoose, onBack }: Props ) {
	const [ encoding, setEncoding ] = useState( file.sheet.encoding.name );
	const samples = useMemo(
		() => sampleText( file.bytes, encoding ),
		[ file.bytes, encoding ]
	);

	return (
		<Question
			title={ __( 'Do these letters look right?', 'flyleaf' ) }
			onContinue={ () => onChoose( encoding ) }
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
